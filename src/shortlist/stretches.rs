//! A rough order of all stations: the best of each stretch of the way, then each second best.

use crate::model::amount::FAR;
use crate::model::sorting::sort_compactly;
use crate::problem::Problem;

/// A list holds about this many stations of each stretch.
const PER_STRETCH: usize = 3;
/// A station is on the way if it adds no more than this share to its stage.
const FARTHEST_DETOUR: f64 = 0.15;

pub(super) struct Candidate {
    pub pump: u32,
    pub is_on_the_way: bool,
    /// What half a tank costs there, with the detour.
    cost: f64,
}

/// Every pump that the trip can pass, once for each stage in which it can.
pub(super) fn ranked(problem: &Problem, count: usize) -> Vec<Candidate> {
    let (atlas, course) = (&problem.atlas, &problem.course);
    if course.rest(0) >= FAR {
        return Vec::new();
    }
    let stretch_count = count.min(atlas.map.pumps.len()).div_ceil(PER_STRETCH).max(1);
    let mut stretches: Vec<Vec<Candidate>> = (0..stretch_count).map(|_| Vec::new()).collect();
    let purchase = problem.tank.min(problem.fuel_for(course.rest(0)) + problem.extra) as f64 / 2.0;
    for stage in 0..course.stages() {
        let (length, before) = (course.length(stage), course.rest(0) - course.rest(stage));
        for (pump, [there, onward]) in (0..).zip(problem.ways_through_pumps(stage)) {
            let through = there + onward;
            if through >= FAR || !problem.prices.sells(pump) {
                continue;
            }
            let (detour, price) = ((through - length).max(0), problem.prices.of(pump));
            let along = before as f64 + length as f64 * there as f64 / through.max(1) as f64;
            let stretch = (along / course.rest(0).max(1) as f64 * stretch_count as f64) as usize;
            stretches[stretch.min(stretch_count - 1)].push(Candidate {
                pump,
                is_on_the_way: detour as f64 <= FARTHEST_DETOUR * length as f64,
                cost: purchase * price as f64
                    + problem.fuel_for(detour) as f64 * (price + problem.distance_cost) as f64,
            });
        }
    }
    let mut all: Vec<(usize, Candidate)> = Vec::new();
    for mut stretch in stretches {
        sort_compactly(&mut stretch, |a, b| a.cost.total_cmp(&b.cost));
        all.extend(stretch.into_iter().enumerate());
    }
    sort_compactly(&mut all, |a, b| a.0.cmp(&b.0).then(a.1.cost.total_cmp(&b.1.cost)));
    all.into_iter().map(|(_, candidate)| candidate).collect()
}
