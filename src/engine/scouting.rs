//! Routes that are asked for only to learn of roads.
//!
//! The engine offers the fastest ways, but stops can keep a driver on a shorter one. So straight
//! lines between stations are taken for roads, and the engine is sent along those that would pay.

use rustc_hash::FxHashMap;

use super::junctions::{Junctions, Road, path, search};
use super::prospects::{Prospect, Prospects};
use super::sketch::{Effort, mercator};
use super::survey::{Point, Survey};
use super::terms::Terms;

/// A hopeful guess for a road that is not known.
const METRES_PER_SECOND: f32 = 21.0;
/// The lines join one station of each cell of a grid, with this many cells along a stage.
const CELLS: f64 = 45.0;
const LONGEST_LINE_CELLS: f64 = 6.0;
/// What a line costs more for each earlier use of its ends, as a share.
const WEARINESS: f32 = 0.12;
/// The most times that a stage is crossed.
const CROSSINGS: usize = 13;
const VISITS: usize = 100;
/// These keep the address under 8 kB, and the reply small.
const MOST_POINTS: usize = 340;
const MOST_METRES: f32 = 12_000_000.0;

/// The points of the next route to ask for: along shortcuts, and past the best stations, whose
/// side roads are only guessed so far. Which are best is not known until shortcuts have been tried.
pub(super) fn tour(
    survey: &Survey,
    prospects: &Prospects,
    terms: &Terms,
    is_first: bool,
) -> Vec<Point> {
    let crossings = CROSSINGS.min((MOST_METRES / survey.metres()) as usize);
    let unvisited = prospects.ranked.iter().filter(|it| !survey.is_visited(it.station));
    let mut best: Vec<_> = unvisited.take(VISITS).collect();
    best.sort_by(|a, b| a.along.total_cmp(&b.along));
    // From the start, so that the new roads join the known ones.
    let mut tour = vec![Point::Waypoint(0)];
    for (stage, own) in survey.stages.iter().enumerate() {
        let cost = |way| terms.cost(way, prospects.good_price);
        let mut ways: Vec<_> = shortcuts(survey, stage, prospects, cost).take(crossings).collect();
        if !is_first || ways.is_empty() {
            ways.insert(
                0,
                best.iter().filter(|it| it.stage == stage).map(|it| it.station).collect(),
            );
        }
        // To and fro, so that no drive is wasted.
        ways.iter_mut().skip(1).step_by(2).for_each(|way| way.reverse());
        let room = (MOST_POINTS as f32 * own.metres / survey.metres()) as usize;
        tour.extend(ways.concat().into_iter().take(room).map(Point::Station));
    }
    tour.dedup();
    tour
}

/// The ends of the straight lines in the cheapest way through a stage, then in the next, and so on.
fn shortcuts(
    survey: &Survey,
    stage: usize,
    prospects: &Prospects,
    cost: impl Fn(Effort) -> f32,
) -> impl Iterator<Item = Vec<u32>> {
    let own = &survey.stages[stage];
    let size = own.ends[0].metres_to(own.ends[1]).max(own.with_ferries / 2.0);
    let could_shorten = |it: &&Prospect| {
        it.stage == stage && f64::from(it.by_air[0] + it.by_air[1]) <= own.with_ferries
    };
    let cell = (size / CELLS).max(1000.0) / own.ends[0].lat.to_radians().cos();
    let posts = posts(prospects.ranked.iter().filter(could_shorten), cell);
    let ends = survey.waypoint_accesses().skip(stage).take(2);
    let accesses: Vec<_> = ends.chain(posts.iter().map(|it| it.1.access)).collect();
    let Junctions { mut roads, places, .. } = Junctions::new(&survey.sketch, &accesses);

    let first_post = roads.len();
    for (&([x, y], post), &(junction, side_road)) in posts.iter().zip(&places[2..]) {
        let number = roads.len() as u32;
        roads[junction as usize].push(Road::guessed(number, side_road));
        let metres_per_cell = cell * post.at.lat.to_radians().cos();
        let west = posts.partition_point(|it| it.0[0] < x - LONGEST_LINE_CELLS);
        let east = posts.partition_point(|it| it.0[0] <= x + LONGEST_LINE_CELLS);
        let is_visited = survey.is_visited(post.station);
        let line = |(&([other_x, other_y], other), to): (&([f64; 2], &Prospect), u32)| {
            let cells = ((x - other_x).powi(2) + (y - other_y).powi(2)).sqrt();
            let pair = [post.station, other.station].map(Point::Station);
            let is_new = || !(is_visited && survey.is_scouted(pair));
            (cells <= LONGEST_LINE_CELLS && to != number && is_new()).then(|| {
                let metres = (cells * metres_per_cell) as f32;
                Road::guessed(to, Effort::by_road(metres, metres / METRES_PER_SECOND))
            })
        };
        let lines = posts[west..east].iter().zip((first_post + west) as u32..).filter_map(line);
        roads.push(lines.chain([Road::guessed(junction, side_road)]).collect());
    }

    let stations: Vec<_> = posts.iter().map(|it| it.1.station).collect();
    let post = move |junction: u32| (junction as usize).checked_sub(first_post);
    let mut uses: Vec<f32> = stations.iter().map(|&it| f32::from(survey.is_visited(it))).collect();
    std::iter::from_fn(move || {
        let weary = |from: u32, road: &Road| match post(from).zip(post(road.to)) {
            Some((from, to)) => cost(road.effort) * (1.0 + WEARINESS * (uses[from] + uses[to])),
            None => cost(road.effort),
        };
        let reached = search(&roads, places[0].0, places[1].0, weary);
        let way: Vec<_> =
            path(&roads, &reached, places[1].0).iter().filter_map(|it| post(it.0)).collect();
        way.iter().for_each(|&post| uses[post] += 1.0);
        (!way.is_empty()).then(|| way.into_iter().map(|post| stations[post]).collect())
    })
}

/// The cheapest station of each cell, with its position in cells, from west to east. A cell
/// would be `cell_metres` wide at the equator.
fn posts<'a>(
    prospects: impl Iterator<Item = &'a Prospect>,
    cell_metres: f64,
) -> Vec<([f64; 2], &'a Prospect)> {
    let per_radian = 6_371_000.0 / cell_metres;
    let mut cells = FxHashMap::default();
    for prospect in prospects {
        let at = mercator(prospect.at).map(|radians| radians * per_radian);
        let post = cells.entry(at.map(|it| it.floor() as i64)).or_insert((at, prospect));
        if prospect.price < post.1.price {
            *post = (at, prospect);
        }
    }
    let mut posts: Vec<_> = cells.into_values().collect();
    posts.sort_unstable_by(|a, b| a.0[0].total_cmp(&b.0[0]).then(a.1.station.cmp(&b.1.station)));
    posts
}
