//! A planner over the stations in one of the engine's tables.

use std::sync::Arc;

use super::stock::Stock;
use super::survey::{Point, Survey};
use crate::gazetteer::towns;
use crate::model::{Answer, Plan, Result, Road, RoadClass, RoadMap, StationList, Trip};
use crate::network::Map;
use crate::planner::Planner;
use crate::problem::Table;

const CREDIT: &str = "Routes by OSRM, © OpenStreetMap contributors (ODbL)";

/// Which of a survey's legs a plan may use.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usable {
    All,
    Checked,
}

/// The planner of the table that has the best plan for a trip, or else of the latest.
pub(super) fn best(
    stock: &Stock,
    survey: &Arc<Survey>,
    trip: &Trip,
    usable: Usable,
) -> Result<(Planner, Answer)> {
    let solve = |stations: &[u32]| {
        let planner = planner(stock, survey, stations, trip, usable)?;
        planner.plan(trip).map(|answer| (planner, answer))
    };
    let objective = |answer: &Answer| answer.plan().map_or(f64::INFINITY, |plan| plan.objective);
    let mut tables = survey.tables.iter().rev();
    let mut best = solve(tables.next().map_or(&[], Vec::as_slice))?;
    for table in tables {
        let other = solve(table)?;
        // Of equals the earlier, since a table of runners-up serves other vehicles less well.
        if other.1.plan().is_some() && objective(&other.1) <= objective(&best.1) {
            best = other;
        }
    }
    Ok(best)
}

fn planner(
    stock: &Stock,
    survey: &Arc<Survey>,
    stations: &[u32],
    trip: &Trip,
    usable: Usable,
) -> Result<Planner> {
    let map = map(stock, survey, stations)?;
    let listed = map.stations().map_or(&[][..], |list| &list.stations);
    let in_order: Vec<_> = listed.iter().filter_map(|station| stock.number(&station.id)).collect();
    let points = survey.points(&in_order);
    let pairs = points.iter().flat_map(|&from| points.iter().map(move |&to| [from, to]));
    let is_usable = |ends| usable == Usable::All || survey.is_checked(ends);
    let legs = pairs.map(|ends| survey.leg(ends).filter(|_| is_usable(ends))).collect();
    let table = Table {
        places: trip.places().cloned().collect(),
        moved_metres: survey.moved_metres.clone(),
        size: points.len(),
        legs,
        draw: Box::new(survey.draughtsman(stock, points)),
    };
    Ok(Planner::on_table(map, table))
}

/// The waypoints and the stops of a plan, in the order driven.
pub(super) fn points_of(stock: &Stock, survey: &Survey, plan: &Plan) -> Vec<Point> {
    let mut points = Vec::new();
    for waypoint in 0..survey.waypoints.len() as u32 {
        let stops = plan.stops.iter().filter(|stop| stop.passed.unwrap_or(0) == waypoint);
        points.push(Point::Waypoint(waypoint));
        points.extend(stops.filter_map(|stop| stock.number(&stop.id)).map(Point::Station));
    }
    points
}

/// The waypoints joined by the engine's own route, and the stations without any road.
fn map(stock: &Stock, survey: &Survey, numbers: &[u32]) -> Result<Map> {
    let (whole, stages) = (stock.map(), &survey.stages);
    let ends = stages.iter().map(|stage| stage.ends[1]);
    let road = |from: u32| {
        let leg = survey.leg([from, from + 1].map(Point::Waypoint)).unwrap_or_default();
        Road { from, to: from + 1, metres: leg.burning(), class: RoadClass::Main, two_way: false }
    };
    let stations: Vec<_> = numbers.iter().map(|&number| stock.station(number).clone()).collect();
    let details =
        stations.iter().filter_map(|it| Some((it.id.clone(), whole.details(&it.id)?.clone())));
    let details = details.collect();
    let info = whole.info();
    let nearest_towns = survey.waypoints.iter().filter_map(|&at| towns::nearest(whole.towns(), at));
    let map = Map::with_loose_stations(RoadMap {
        name: info.name,
        credit: CREDIT.to_owned(),
        points: [stages[0].ends[0]].into_iter().chain(ends).collect(),
        roads: (0..stages.len() as u32).map(road).collect(),
        stations: StationList {
            stations,
            currency: info.currency,
            source: info.source.unwrap_or_default(),
        },
        towns: nearest_towns.cloned().collect(),
    })?;
    Ok(map.with_details(details))
}
