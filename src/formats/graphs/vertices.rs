//! From rows to vertices: their ids, prices and positions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::edge_list::Lines;
use super::sheet::{Sheet, key};
use crate::formats::text::parse_number;
use crate::model::{Error, GraphVertex, Result};

const ID_KEYS: [&str; 9] =
    ["id", "key", "nodeid", "vertexid", "node", "vertex", "name", "label", "city"];
pub(super) const LABEL_KEYS: [&str; 3] = ["name", "label", "maintext"];

/// A vertex for each row. Without a column of ids, they are numbered from 0.
pub(super) fn read(sheet: &Sheet) -> Result<Vec<GraphVertex>> {
    let ids = sheet.find(&ID_KEYS);
    let prices = sheet.numbers(price_column(sheet))?;
    let keys: [&[&str]; 4] = [&["x"], &["y"], &["lat", "latitude"], &["lon", "lng", "longitude"]];
    let [x, y, lat, lon] = keys.map(|keys| sheet.numbers(sheet.find(keys)));
    let (x, y, lat, lon) = (x?, y?, lat?, lon?);
    let vertices = sheet.rows.iter().enumerate().map(|(at, row)| {
        let id = match ids {
            Some(ids) => row.id(ids).ok_or_else(|| sheet.refuse(row, "it has no id"))?.to_owned(),
            None => at.to_string(),
        };
        Ok(GraphVertex { id, price: prices[at], x: x[at], y: y[at], lat: lat[at], lon: lon[at] })
    });
    vertices.collect()
}

pub(super) fn is_price(name: &str) -> bool {
    let key = key(name);
    ["price", "prix", "preis", "precio", "prezzo", "preço"].iter().any(|word| key.contains(word))
}

fn price_column(sheet: &Sheet) -> Option<usize> {
    let named = || sheet.names.iter().position(|name| is_price(name));
    sheet.find(&["price"]).or_else(named).or_else(|| sheet.find(&["cost", "fuelcost", "gascost"]))
}

/// Programs such as igraph and yEd number the nodes `n0`, `n1`, and keep their names apart.
pub(super) fn prefer_labels(sheet: &Sheet, vertices: &mut [GraphVertex]) -> Option<String> {
    let is_made_up = |id: &str| id.strip_prefix('n').is_some_and(|n| n.parse::<u32>().is_ok());
    let column = sheet.find(&LABEL_KEYS)?;
    let labels: FxHashSet<&str> = sheet.cells(column).collect();
    if labels.len() < vertices.len() || !vertices.iter().all(|vertex| is_made_up(&vertex.id)) {
        return None;
    }
    for (vertex, label) in vertices.iter_mut().zip(sheet.cells(column)) {
        vertex.id = label.split_whitespace().collect::<Vec<_>>().join(" ");
    }
    Some(format!("vertices go by their \"{:.40}\"", sheet.names[column]))
}

/// Gives vertices the prices of a table in place of their own, and any positions in it.
pub(super) fn apply_table(text: &str, vertices: &mut [GraphVertex]) -> Result<()> {
    let lines = Lines::split(text)?;
    let is_heading = |cell: &String| is_price(cell) || key(cell) == "cost";
    let mut sheet = match lines.find_header(|cells| cells.iter().any(is_heading)) {
        Some(header) => lines.sheet_under(header)?,
        None if lines
            .cells()
            .all(|cells| matches!(cells, [_, price] if parse_number(price).is_some())) =>
        {
            lines.sheet_from(0, &["id", "price"])?
        }
        None => return Err(Error::bad_file("a graph's prices need the columns id and price")),
    };
    if sheet.find(&ID_KEYS).is_none() {
        "id".clone_into(&mut sheet.names[0]);
    }
    let index: FxHashMap<String, usize> =
        vertices.iter().map(|vertex| vertex.id.clone()).zip(0..).collect();
    vertices.iter_mut().for_each(|vertex| vertex.price = None);
    for (row, listed) in sheet.rows.iter().zip(read(&sheet)?) {
        let refuse = |problem| sheet.refuse(row, &format!("\"{:.40}\" {problem}", listed.id));
        let &at = index.get(&listed.id).ok_or_else(|| refuse("is no vertex of the graph"))?;
        let vertex = &mut vertices[at];
        if vertex.price.is_some() && vertex.price != listed.price {
            return Err(refuse("has two prices"));
        }
        if listed.x.or(listed.lat).is_some() {
            *vertex = listed;
        } else {
            vertex.price = listed.price;
        }
    }
    Ok(())
}
