//! From rows to edges: which columns give their ends, their fuel and their direction.

use rustc_hash::FxHashMap;

use super::Graph;
use super::draft::{Direction, Draft, UNWEIGHTED};
use super::sheet::{Sheet, key};
use super::vertices::{self, is_price};
use crate::formats::text::parse_number;
use crate::model::amount::objection;
use crate::model::{Error, ErrorKind, GraphVertex, Result};
use crate::network::IndexedEdge;

/// What the first end and the second are called. A short name counts only beside a noun.
const END_NAMES: [&str; 2] = [
    "source src from origin start tail u origem origen origine von départ",
    "target tgt dst dest destination to end head v destino destinazione nach arrivée",
];
const SHORT_END_NAMES: [&str; 2] = ["1 a i", "2 b j"];
const NOUNS: &str = "id node vertex city town place location station airport name index";
/// How the name of the column of fuel may start, the likeliest first.
const WEIGHT_NAMES: &str = "fuel weight dist length km mile cost peso poids gewicht value";

/// The columns that give the two ends of an edge.
pub(super) fn find_ends(names: &[String]) -> Option<[usize; 2]> {
    let find = |end| names.iter().position(|name| end_named(&key(name)) == Some(end));
    Some([find(0)?, find(1)?])
}

fn end_named(key: &str) -> Option<usize> {
    let without_nouns = NOUNS.split(' ').fold(key, |rest, noun| {
        rest.strip_prefix(noun).or_else(|| rest.strip_suffix(noun)).unwrap_or(rest)
    });
    let has = |names: &str| names.split(' ').any(|name| name == without_nouns);
    (0..2).find(|&end| has(END_NAMES[end]) || without_nouns != key && has(SHORT_END_NAMES[end]))
}

/// Builds a graph. Without rows of nodes, its vertices are those that the edges name.
pub(super) fn build(
    mut draft: Draft,
    nodes: &Sheet,
    edges: &Sheet,
    direction: Direction,
) -> Result<Graph> {
    let Some(ends) = find_ends(&edges.names) else { return draft.finish() };
    draft.vertices = vertices::read(nodes)?;
    let pairs = resolve_ends(&mut draft.vertices, nodes, edges, ends)?;
    let weight = weight_column(edges, ends)?;
    let fuels = match weight {
        Some(column) => fuels(edges, column, &mut draft.notes)?,
        None => {
            draft.notes.push(UNWEIGHTED.to_owned());
            vec![1.0; pairs.len()]
        }
    };
    let edge = |([from, to], fuel): ([u32; 2], _)| IndexedEdge { from, to, fuel, two_way: false };
    draft.edges = pairs.into_iter().zip(fuels).map(edge).collect();
    direct(&mut draft, edges, direction)?;
    if nodes.rows.is_empty() {
        price_ends(&mut draft, edges, weight)?;
    }
    draft.notes.extend(vertices::prefer_labels(nodes, &mut draft.vertices));
    draft.finish()
}

fn fuels(edges: &Sheet, column: usize, notes: &mut Vec<String>) -> Result<Vec<f64>> {
    let (name, fuels) = (&edges.names[column], edges.numbers(Some(column))?);
    notes.push(format!("each edge burns its \"{name:.40}\""));
    // Graph libraries leave out a weight of 1.
    let usual = (key(name) == "weight" && !edges.is_text()).then_some(1.0);
    if let missing @ 1.. = fuels.iter().filter(|fuel| fuel.is_none()).count() {
        notes.push(format!("an edge without one burns 1 ({missing} of {})", fuels.len()));
    }
    let checked = edges.rows.iter().zip(fuels).map(|(row, fuel)| {
        let refuse = |problem: String| edges.refuse(row, &problem);
        let fuel = fuel.or(usual).ok_or_else(|| refuse(format!("it has no {name:.40}")))?;
        objection(fuel).map_or(Ok(fuel), |why| Err(refuse(format!("the {name:.40} {why}"))))
    });
    checked.collect()
}

/// An end names a node by its id or, as in older files for D3, by its label or its place.
fn resolve_ends(
    vertices: &mut Vec<GraphVertex>,
    nodes: &Sheet,
    edges: &Sheet,
    ends: [usize; 2],
) -> Result<Vec<[u32; 2]>> {
    let pairs = |vertex: &mut dyn FnMut(&str) -> Option<u32>| -> Result<Vec<[u32; 2]>> {
        let pairs = edges.rows.iter().map(|row| {
            let [from, to] = ends.map(|column| {
                let missing =
                    || edges.refuse(row, &format!("it has no {:.40}", edges.names[column]));
                let id = row.id(column).ok_or_else(missing)?;
                vertex(id).ok_or_else(|| edges.refuse(row, &format!("\"{id:.40}\" is no node")))
            });
            Ok([from?, to?])
        });
        pairs.collect()
    };
    let mut index: FxHashMap<String, u32> =
        vertices.iter().map(|vertex| vertex.id.clone()).zip(0..).collect();
    if vertices.is_empty() {
        return pairs(&mut |id| {
            Some(*index.entry(id.to_owned()).or_insert_with(|| {
                vertices.push(GraphVertex { id: id.to_owned(), ..GraphVertex::default() });
                vertices.len() as u32 - 1
            }))
        });
    }
    pairs(&mut |id| index.get(id).copied()).or_else(|error| {
        let column = nodes.find(&vertices::LABEL_KEYS);
        let labelled = nodes.rows.iter().zip(0..);
        let labels: FxHashMap<&str, u32> =
            labelled.filter_map(|(row, at)| Some((row.get(column?)?, at))).collect();
        // Among numbered nodes, a number that is no id is a mistake and not a place.
        let are_numbered = index.keys().any(|id| id.parse::<u32>().is_ok());
        let is_place = |&at: &u32| !are_numbered && (at as usize) < vertices.len();
        pairs(&mut |id| labels.get(id).copied())
            .or_else(|_| pairs(&mut |id| id.parse().ok().filter(is_place)))
            .map_err(|_| error)
    })
}

pub(super) fn is_weight(name: &str) -> bool {
    WEIGHT_NAMES.split(' ').any(|start| key(name).starts_with(start))
}

fn weight_column(edges: &Sheet, ends: [usize; 2]) -> Result<Option<usize>> {
    let keys: Vec<String> = edges.names.iter().map(|name| key(name)).collect();
    let may_be = |&column: &usize| {
        let is_other = ["", "id", "key", "edgeid", "index", "unnamed0"].contains(&&*keys[column]);
        !ends.contains(&column) && !is_other && two_way_if_true(&keys[column]).is_none()
    };
    let (prices, others): (Vec<_>, Vec<_>) =
        (0..keys.len()).filter(may_be).partition(|&column| is_price(&keys[column]));
    let has_digits = |column| edges.cells(column).any(|cell| cell.contains(char::is_numeric));
    let named = WEIGHT_NAMES.split(' ').find_map(|start| {
        let exact = others.iter().filter(|&&column| keys[column] == start);
        let longer = others.iter().filter(|&&column| keys[column].starts_with(start));
        exact.chain(longer).copied().find(|&column| has_digits(column))
    });
    let is_numeric = |&column: &usize| {
        2 * edges.cells(column).filter_map(parse_number).count() > edges.rows.len()
    };
    if named.is_some() {
        return Ok(named);
    }
    match others.into_iter().filter(is_numeric).collect::<Vec<_>>()[..] {
        // With nothing else to weigh an edge by, a price is that of the edge.
        [] => Ok(prices.into_iter().find(|&column| keys[column] == "price")),
        [only] => Ok(Some(only)),
        [one, other, ..] => Err(Error::new(
            ErrorKind::Ambiguous,
            format!(
                "an edge may burn its \"{:.40}\" or its \"{:.40}\": rename the right one to \"weight\"",
                edges.names[one], edges.names[other]
            ),
        )),
    }
}

/// For a column that gives the direction, whether a yes in it means two-way.
fn two_way_if_true(key: &str) -> Option<bool> {
    match key {
        "twoway" | "bidirectional" | "undirected" | "bothways" => Some(true),
        "oneway" | "directed" | "isdirected" | "isdirect" => Some(false),
        _ => None,
    }
}

fn direct(draft: &mut Draft, edges: &Sheet, direction: Direction) -> Result<()> {
    let mut columns = edges.names.iter().zip(0..);
    let flags = columns.find_map(|(name, column)| Some((column, two_way_if_true(&key(name))?)));
    // Gephi writes Directed or Undirected under Type.
    let is_kind = |&column: &usize| edges.cells(column).any(|cell| key(cell).ends_with("directed"));
    let kinds = || Some((edges.find(&["type"]).filter(is_kind)?, false));
    let Some((column, if_true)) = flags.or_else(kinds) else {
        draft.direct(direction);
        return Ok(());
    };
    let if_blank = if let Direction::Stated { two_way } = direction { two_way } else { !if_true };
    for (edge, row) in draft.edges.iter_mut().zip(&edges.rows) {
        edge.two_way = match row.id(column).map(key).as_deref() {
            None => if_blank,
            Some("undirected" | "mutual") => true,
            Some("directed") => false,
            Some("true" | "yes" | "y" | "1" | "x") => if_true,
            Some("false" | "no" | "n" | "0") => !if_true,
            Some(other) => {
                let name = &edges.names[column];
                return Err(
                    edges.refuse(row, &format!("{name:.40} is \"{other:.40}\", not yes or no"))
                );
            }
        };
    }
    Ok(())
}

/// An edge may give the price at either end. A plain `price` is that at its start.
fn price_ends(draft: &mut Draft, edges: &Sheet, weight: Option<usize>) -> Result<()> {
    for (column, name) in edges.names.iter().enumerate() {
        if !is_price(name) || Some(column) == weight {
            continue;
        }
        let is_at_end =
            end_named(key(name).replace("price", "").trim_start_matches("at")) == Some(1);
        let end = if is_at_end { "end" } else { "start" };
        draft.notes.push(format!("\"{name:.40}\" is the price at the {end} of each edge"));
        let priced = draft.edges.iter().zip(&edges.rows).zip(edges.numbers(Some(column))?);
        for ((edge, row), price) in priced.filter_map(|(edge, price)| Some((edge, price?))) {
            let vertex = &mut draft.vertices[if is_at_end { edge.to } else { edge.from } as usize];
            let known = *vertex.price.get_or_insert(price);
            if known != price {
                let problem = format!("\"{:.40}\" has two prices, {known} and {price}", vertex.id);
                return Err(edges.refuse(row, &problem));
            }
        }
    }
    Ok(())
}
