//! The tables that version 2 adds, in order: roadsides, the fuels that stations lack, and the
//! stations that are left out.

use super::columns::{Reader, Writer, narrow, out_of_range};
use crate::formats::limits::MAX_STATIONS;
use crate::formats::roads::{LeftOut, StreetMap, Unusable};
use crate::model::Result;
use crate::network::Roadside;

/// Each is stored as its place in its list, so new ones go at the end.
const ROADSIDES: [Roadside; 3] = [Roadside::Open, Roadside::Motorway, Roadside::None];
const REASONS: [Unusable; 4] =
    [Unusable::Closed, Unusable::Private, Unusable::NotForCars, Unusable::LacksFuel];
const MOST_FUELS: usize = 32;

pub(super) fn write(out: &mut Writer, map: &StreetMap) -> Result<()> {
    out.count(map.roadsides.len(), "roadsides", map.roads.roads.len())?;
    out.numbers(map.roadsides.iter().map(|side| place(&ROADSIDES, side)));

    let fuels: Vec<String> = map.lacks.values().map(|fuels| fuels.join(" ")).collect();
    out.count(map.lacks.len(), "stations", MAX_STATIONS)?;
    out.texts(map.lacks.keys().map(String::as_str));
    out.texts(fuels.iter().map(String::as_str));

    out.count(map.left_out.len(), "stations", MAX_STATIONS)?;
    out.texts(map.left_out.iter().map(|station| station.id.as_str()));
    out.texts(map.left_out.iter().map(|station| station.name.as_str()));
    out.numbers(map.left_out.iter().map(|station| place(&REASONS, &station.kind)));
    Ok(())
}

pub(super) fn read(input: &mut Reader, map: &mut StreetMap) -> Result<()> {
    let count = input.count("roadsides", map.roads.roads.len())?;
    map.roadsides = read_among(input, count, &ROADSIDES)?;

    let count = input.count("stations", MAX_STATIONS)?;
    let (ids, fuels) = (input.texts(count)?, input.texts(count)?);
    let each = |fuels: &String| fuels.split(' ').take(MOST_FUELS).map(str::to_owned).collect();
    map.lacks = ids.into_iter().zip(fuels.iter().map(each)).collect();

    let count = input.count("stations", MAX_STATIONS)?;
    let named = input.texts(count)?.into_iter().zip(input.texts(count)?);
    let stations = named.zip(read_among(input, count, &REASONS)?);
    map.left_out = stations.map(|((id, name), kind)| LeftOut::new(id, name, kind)).collect();
    Ok(())
}

fn place<T: PartialEq>(all: &[T], one: &T) -> i64 {
    all.iter().take_while(|&known| known != one).count() as i64
}

fn read_among<T: Copy>(input: &mut Reader, count: usize, all: &[T]) -> Result<Vec<T>> {
    let at = |place| all.get(narrow::<_, usize>(place)?).copied().ok_or_else(out_of_range);
    input.numbers(count)?.into_iter().map(at).collect()
}
