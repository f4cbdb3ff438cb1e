//! An edge a line: a table with or without a heading, or what NetworkX and textbooks write.

use rustc_hash::FxHashSet;

use super::Graph;
use super::draft::{Direction, Draft};
use super::edges::{self, find_ends, is_weight};
use super::sheet::{Sheet, key};
use super::vertices::is_price;
use crate::formats::limits::{MAX_COLUMNS, MAX_ROWS, check_count};
use crate::formats::text::{clean_cell, line_at, parse_number, sniff_separator};
use crate::model::{Error, Result};

const MOST_TITLE_LINES: usize = 20;
const SEPARATORS: [char; 4] = [',', ';', '|', '\t'];
const PLACE_KEYS: &str = "lat latitude lon lng longitude coordinates address town city brand";
const BY_PLACE: [&str; 3] = ["source", "target", "weight"];

/// The lines of a text that are neither blank nor comments, with their numbers, cut into cells.
pub(super) struct Lines {
    lines: Vec<(u64, Vec<String>)>,
    separator: u8,
    /// Whether a comment calls the graph undirected, or else directed.
    two_way: Option<bool>,
}

/// Whether a text begins like an edge list, and not like a price list.
pub(in crate::formats) fn recognises(head: &str) -> bool {
    let Ok(lines) = Lines::of_head(head) else { return false };
    match (lines.named_header(), lines.unnamed_start()) {
        (Some(header), _) => !lines.has_key(header, PLACE_KEYS),
        (None, Some(start)) => {
            let sources: FxHashSet<_> = lines.cells().skip(start).map(|cells| &cells[0]).collect();
            lines.cells().skip(start).any(|cells| sources.contains(&cells[1]))
                && !lines.is_headed_as_vertices()
        }
        (None, None) => false,
    }
}

/// Whether a text is mostly weighted edges, for when it is known to be a map.
pub(in crate::formats) fn resembles(head: &str) -> bool {
    Lines::of_head(head).is_ok_and(|lines| {
        let edges = lines.cells().filter(|cells| is_edge(cells, 3)).count();
        edges > 0 && 2 * edges >= lines.lines.len() && !lines.is_headed_as_vertices()
    })
}

pub(super) fn read(text: &str) -> Result<Graph> {
    let (lines, mut draft) = (Lines::split(text)?, Draft::default());
    let sheet = match (lines.named_header(), lines.unnamed_start()) {
        (Some(header), _) => lines.sheet_under(header)?,
        (None, start) => {
            let start = start.ok_or_else(|| lines.misfit())?;
            draft.notes.push(format!(
                "from line {} on, a line is an edge: its start, its end and any weight",
                lines.lines[start].0
            ));
            lines.sheet_from(start, &BY_PLACE)?
        }
    };
    let unstated =
        Direction::Unstated(["a first line \"# directed\"", "a first line \"# undirected\""]);
    let direction = lines.two_way.map_or(unstated, |two_way| Direction::Stated { two_way });
    drop(lines);
    edges::build(draft, &Sheet::new("line"), &sheet, direction)
}

impl Lines {
    /// The last line of the start of a long text may be cut short.
    fn of_head(head: &str) -> Result<Self> {
        const LONG: usize = 2000;
        Self::split(
            head.rfind(['\n', '\r']).filter(|&end| end > LONG).map_or(head, |end| &head[..end]),
        )
    }

    pub fn split(text: &str) -> Result<Self> {
        let (mut body, mut two_way, mut has_begun) = (String::new(), None, false);
        for line in text.lines().flat_map(|line| line.split('\r')) {
            let rest =
                clean_cell(line).strip_prefix(['#', '%']).or_else(|| line.strip_prefix("//"));
            // Further down, #1 may be the name of a vertex.
            let rest = rest.filter(|rest| !has_begun || !rest.starts_with(char::is_alphanumeric));
            match rest.or_else(|| line.strip_prefix("```")) {
                Some(comment) if !has_begun => two_way = two_way.or(stated_two_way(comment)),
                Some(_) => {}
                None => {
                    has_begun |= !line.trim().is_empty();
                    body.push_str(line);
                }
            }
            body.push('\n');
        }
        let mut lines = Self { lines: Vec::new(), separator: b' ', two_way };
        if is_spaced(&body) {
            body.lines().zip(1..).try_for_each(|(line, number)| lines.add(number, words(line)))?;
        } else {
            lines.add_delimited(&body)?;
        }
        Ok(lines)
    }

    fn add_delimited(&mut self, text: &str) -> Result<()> {
        let body;
        (self.separator, body) = sniff_separator(text);
        let skipped = text[..text.len() - body.len()].lines().count() as u64;
        let mut reader = csv::ReaderBuilder::new();
        let reader = reader.delimiter(self.separator).has_headers(false).flexible(true);
        reader.from_reader(body.as_bytes()).records().try_for_each(|record| {
            let record = record.map_err(|cause| Error::bad_file(format!("bad CSV: {cause}")))?;
            self.add(record.position().map_or(0, |at| line_at(body, at)) + skipped, record.iter())
        })
    }

    fn add<'a>(&mut self, number: u64, cells: impl Iterator<Item = &'a str>) -> Result<()> {
        let mut cells: Vec<_> = cells.take(MAX_COLUMNS + 1).map(clean_cell).collect();
        check_count(cells.len(), MAX_COLUMNS, "columns")?;
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if !cells.is_empty() {
            self.lines.push((number, cells.into_iter().map(str::to_owned).collect()));
        }
        check_count(self.lines.len(), MAX_ROWS, "rows")
    }

    pub fn cells(&self) -> impl Iterator<Item = &[String]> {
        self.lines.iter().map(|(_, cells)| cells.as_slice())
    }

    pub fn find_header(&self, is_header: impl Fn(&[String]) -> bool) -> Option<usize> {
        let has_no_number =
            |cells: &[String]| cells.iter().all(|cell| parse_number(cell).is_none());
        self.cells()
            .take(MOST_TITLE_LINES)
            .position(|cells| is_header(cells) && has_no_number(cells))
    }

    fn has_key(&self, line: usize, keys: &str) -> bool {
        self.lines[line].1.iter().any(|cell| keys.split(' ').any(|name| name == key(cell)))
    }

    fn is_headed_as_vertices(&self) -> bool {
        self.has_key(0, PLACE_KEYS)
            || self.has_key(0, "id name") && self.has_key(0, "x y cost diesel petrol")
            || self.lines[0].1.iter().any(|cell| is_price(cell))
    }

    fn named_header(&self) -> Option<usize> {
        self.find_header(|cells| find_ends(cells).is_some())
    }

    /// The first edge of a list whose columns go by their places: after any title, any heading
    /// in other words, and the numbers of vertices and edges.
    fn unnamed_start(&self) -> Option<usize> {
        let width = self.cells().last()?.len();
        let edges = self.lines.iter().rev().take_while(|(_, cells)| is_edge(cells, width)).count();
        let start = self.lines.len() - edges;
        let ids: FxHashSet<_> = self.cells().skip(start).flat_map(|it| it.iter().take(2)).collect();
        // A faulty edge, or one above it, must not pass for a title.
        let is_whole = self.cells().take(start).all(|cells| match cells {
            [_] => true,
            [_, size] if width > 2 && count(size) == Some(edges) => true,
            [.., last] if is_weight(last) => true,
            _ => cells.iter().all(|cell| parse_number(cell).is_none() && !ids.contains(cell)),
        });
        let headings = self.cells().take(start).filter(|cells| cells.len() >= width).count();
        let is_plain = edges > 0 && start <= MOST_TITLE_LINES && is_whole && headings < 2;
        is_plain.then(|| start + usize::from(self.states_size(start)))
    }

    /// Whether a line that looks like an edge gives the numbers of vertices and of edges.
    fn states_size(&self, line: usize) -> bool {
        let (cells, rest) = (&self.lines[line].1, &self.lines[line + 1..]);
        let ids = || rest.iter().flat_map(|(_, cells)| &cells[..2]).collect::<FxHashSet<_>>();
        // Matrix Market gives the number of vertices twice.
        cells.last().and_then(|edges| count(edges)) == Some(rest.len())
            && !rest.is_empty()
            && (cells.len() == 2 || cells[0] == cells[1])
            && count(&cells[0]).is_some_and(|vertices| vertices >= ids().len())
    }

    /// Names the first line that is not like the edges around it.
    fn misfit(&self) -> Error {
        let widths = self.cells().take(2 * MOST_TITLE_LINES).map(<[String]>::len);
        let width = if widths.filter(|&width| width > 2).count() > 1 { 3 } else { 2 };
        let is_title =
            |cells: &[String]| cells.len() == 1 || cells.last().is_some_and(|it| is_weight(it));
        let mut lines = self.lines.iter().skip_while(|(_, cells)| is_title(cells));
        let line = lines.find(|(_, cells)| !is_edge(cells, width));
        let shape = if width == 3 { "two vertices and a weight" } else { "two vertices" };
        Error::bad_file(format!("line {}: an edge is {shape}", line.map_or(1, |line| line.0)))
    }

    pub fn sheet_under(&self, header: usize) -> Result<Sheet> {
        let names: Vec<&str> = self.lines[header].1.iter().map(String::as_str).collect();
        self.sheet_from(header + 1, &names)
    }

    pub fn sheet_from(&self, start: usize, names: &[&str]) -> Result<Sheet> {
        let mut sheet = Sheet::new("line");
        sheet.separator = self.separator;
        names.iter().try_for_each(|name| sheet.column(name).map(drop))?;
        for (number, cells) in &self.lines[start..] {
            if cells.len() > names.len() {
                let problem = format!("line {number}: it has more cells than there are columns");
                return Err(Error::bad_file(problem));
            }
            sheet.start_row(*number)?;
            for (name, cell) in names.iter().zip(cells) {
                match python_fields(cell) {
                    Some(mut fields) => fields.try_for_each(|(name, it)| sheet.put(name, it))?,
                    None => sheet.put(name, cell)?,
                }
            }
        }
        Ok(sheet)
    }
}

fn stated_two_way(comment: &str) -> Option<bool> {
    comment.to_lowercase().split(|c: char| !c.is_alphabetic()).find_map(|word| match word {
        "undirected" | "symmetric" => Some(true),
        "directed" | "digraph" => Some(false),
        _ => None,
    })
}

/// Whether spaces part the cells. A comma may still stand in a weight, or in a title.
fn is_spaced(body: &str) -> bool {
    let mut lines = body.lines().filter(|line| !line.trim().is_empty()).take(2 * MOST_TITLE_LINES);
    let has_separator = |line: &str| {
        let (line, cells) = (line.trim(), words(line).collect::<Vec<_>>());
        let is_spaced_edge =
            is_edge(&cells, 3) && !cells[..2].iter().any(|id| id.contains(SEPARATORS));
        line.contains('\t') || line.contains(SEPARATORS) && !is_spaced_edge
    };
    let first = lines.next().is_some_and(has_separator);
    let (with, without): (Vec<_>, Vec<_>) = lines.partition(|line| has_separator(line));
    usize::from(first) + 2 * with.len() <= 2 * without.len()
}

/// The words of a line. What stands in quotes or in braces is one word.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut rest = line;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let end = match rest.chars().next()? {
            '{' => None,
            '"' => rest[1..].find('"').map(|at| at + 2),
            _ => rest.find(char::is_whitespace),
        };
        let word;
        (word, rest) = rest.split_at(end.unwrap_or(rest.len()));
        Some(word)
    })
}

/// Coordinates are no ids.
fn is_edge(cells: &[impl AsRef<str>], width: usize) -> bool {
    let is_id =
        |cell: &str| !cell.is_empty() && parse_number(cell).is_none_or(|n| n.fract() == 0.0);
    let is_amount = |cell: &str| parse_number(cell).is_some() || python_fields(cell).is_some();
    (2..=3).contains(&width)
        && cells.len() == width
        && cells[..2].iter().all(|cell| is_id(cell.as_ref()))
        && cells[2..].iter().all(|cell| is_amount(cell.as_ref()))
}

fn count(cell: &str) -> Option<usize> {
    cell.parse().ok()
}

/// NetworkX writes an edge's data as `{'weight': 2}`.
fn python_fields(cell: &str) -> Option<impl Iterator<Item = (&str, &str)>> {
    let fields = cell.strip_prefix('{')?.strip_suffix('}')?.split(',');
    let pairs = fields.filter_map(|field| field.split_once(':'));
    Some(pairs.map(|(name, value)| (clean_cell(name), clean_cell(value))))
}
