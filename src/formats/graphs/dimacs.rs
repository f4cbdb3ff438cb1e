//! The DIMACS formats: `p sp` with directed arcs, and `p edge` with undirected edges.

use rustc_hash::FxHashMap;

use super::Graph;
use super::draft::{Draft, UNWEIGHTED};
use crate::formats::limits::check_count;
use crate::formats::text::{DecimalSigns, parse_number};
use crate::model::amount::objection;
use crate::model::{Error, GraphVertex, Result};
use crate::network::IndexedEdge;
use crate::network::graph::MAX_VERTICES;

/// Whether the first line that is no comment states a problem.
pub(super) fn recognises(head: &str) -> bool {
    const LONG_PREAMBLE: usize = 20;
    match statements(head).next() {
        Some((_, words)) => {
            matches!(words[..], ["p" | "P", _, .., size] if size.parse::<u64>().is_ok())
        }
        None => head.lines().filter(|line| line.starts_with("c ")).count() > LONG_PREAMBLE,
    }
}

/// The words of each line that is neither blank nor a comment, with its number.
fn statements(text: &str) -> impl Iterator<Item = (u64, Vec<&str>)> {
    const MOST_WORDS: usize = 8;
    let lines = (1..).zip(text.lines().flat_map(|line| line.split('\r')));
    let is_comment = |line: &str| line.trim_start().starts_with(['c', 'C', '#', '%']);
    lines
        .filter(move |(_, line)| !line.trim().is_empty() && !is_comment(line))
        .map(|(number, line)| (number, line.split_whitespace().take(MOST_WORDS).collect()))
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    /// The vertices that the file states that it has.
    size: u32,
    index: FxHashMap<u32, u32>,
    /// Whether the edges so far have weights.
    is_weighted: Option<bool>,
    signs: DecimalSigns,
}

pub(super) fn read(text: &str) -> Result<Graph> {
    let mut lines = statements(text);
    let (size, edges) = problem(&lines.next().unwrap_or_default().1)?;
    let mut reader = Reader { size, ..Reader::default() };
    for (line, words) in lines {
        reader.add(&words, line).map_err(|error| error.about(format_args!("line {line}")))?;
    }
    reader.signs.check(b' ')?;
    let found = reader.draft.edges.len();
    // Some files count an undirected edge twice.
    if found < edges && !(2 * found == edges && reader.draft.edges.iter().all(|it| it.two_way)) {
        let problem = format!("the file is cut off: it has {found} of its {edges} edges");
        return Err(Error::bad_file(problem));
    }
    // Vertices without edges are kept, unless a small file would fill the memory with them.
    for number in (1..=size).take_while(|_| size as usize <= text.len()) {
        reader.vertex(number);
    }
    if reader.is_weighted == Some(false) {
        reader.draft.notes.push(UNWEIGHTED.to_owned());
    }
    reader.draft.finish()
}

/// The numbers of vertices and of edges.
fn problem(words: &[&str]) -> Result<(u32, usize)> {
    let unclear = || Error::bad_file("a DIMACS graph starts with a line such as \"p sp 3 2\"");
    let ["p" | "P", kind, .., vertices, edges] = words else { return Err(unclear()) };
    match kind.to_ascii_lowercase().as_str() {
        "aux" => Err(Error::bad_file("this DIMACS file has no edges: open the .gr file")),
        "max" | "min" | "asn" | "cnf" | "wcnf" => Err(Error::bad_file(format!(
            "this DIMACS file is a \"{kind}\" problem, whose numbers are no lengths"
        ))),
        _ => {
            let vertices: usize = vertices.parse().map_err(|_| unclear())?;
            check_count(vertices, MAX_VERTICES, "vertices")?;
            Ok((vertices as u32, edges.parse().map_err(|_| unclear())?))
        }
    }
}

impl Reader {
    fn add(&mut self, words: &[&str], line: u64) -> Result<()> {
        match *words {
            ["a" | "A", from, to, ref weight @ ..] => {
                self.add_edge([from, to], weight, false, line)
            }
            ["e" | "E", from, to, ref weight @ ..] => self.add_edge([from, to], weight, true, line),
            ["v" | "V", id, x, y] => {
                let vertex = self.named(id)? as usize;
                let vertex = &mut self.draft.vertices[vertex];
                (vertex.x, vertex.y) = (Some(number(x)?), Some(number(y)?));
                Ok(())
            }
            // Sources, sinks and the weights of vertices belong to other problems.
            ["n" | "s" | "t" | "N" | "S" | "T", ..] => Ok(()),
            [from, to] if from.starts_with(char::is_numeric) => {
                self.add_edge([from, to], &[], true, line)
            }
            _ => Err(Error::bad_file("an arc is written \"a FROM TO WEIGHT\"")),
        }
    }

    fn add_edge(&mut self, ends: [&str; 2], rest: &[&str], two_way: bool, line: u64) -> Result<()> {
        let weight = rest.first();
        if *self.is_weighted.get_or_insert(weight.is_some()) != weight.is_some() {
            return Err(Error::bad_file("some edges have a weight and some have none"));
        }
        weight.into_iter().for_each(|weight| self.signs.see(weight, line));
        let fuel = weight.map_or(Ok(1.0), |weight| number(weight))?;
        if let Some(problem) = objection(fuel) {
            return Err(Error::bad_file(format!("the weight {problem}")));
        }
        let (from, to) = (self.named(ends[0])?, self.named(ends[1])?);
        self.draft.edges.push(IndexedEdge { from, to, fuel, two_way });
        check_count(self.draft.edges.len(), 2 * MAX_VERTICES, "edges")
    }

    /// Some files number their vertices from 0.
    fn named(&mut self, id: &str) -> Result<u32> {
        match id.parse() {
            Ok(number) if number <= self.size => Ok(self.vertex(number)),
            _ => Err(Error::bad_file(format!(
                "\"{id:.40}\" is not one of the {} vertices",
                self.size
            ))),
        }
    }

    fn vertex(&mut self, number: u32) -> u32 {
        let vertices = &mut self.draft.vertices;
        *self.index.entry(number).or_insert_with(|| {
            vertices.push(GraphVertex { id: number.to_string(), ..GraphVertex::default() });
            vertices.len() as u32 - 1
        })
    }
}

fn number(word: &str) -> Result<f64> {
    parse_number(word).ok_or_else(|| Error::bad_file(format!("\"{word:.40}\" is not a number")))
}
