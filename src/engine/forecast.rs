//! Plans on estimated legs. They only go forward, so each takes a single pass.

use super::junctions::{Junctions, time};
use super::prospects::Prospect;
use super::sketch::Effort;
use super::survey::Survey;
use super::terms::Terms;

/// The start is place 0, the stations follow in the order passed, and the goal comes last.
pub(super) struct Forecast {
    stations: Vec<Prospect>,
    /// From each place to those after it.
    legs: Vec<Vec<Effort>>,
}

pub(super) struct Guess {
    pub objective: f32,
    /// Numbers for [`Forecast::station`].
    pub stops: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Arrival {
    fuel: f32,
    /// All paid so far, as if the fuel in the tank were sold back here.
    net: f32,
    /// The place before, and the number of the arrival there.
    before: (u32, u32),
}

impl Forecast {
    pub fn new(survey: &Survey, prospects: &[Prospect]) -> Self {
        let mut stations = prospects.to_vec();
        stations.sort_by(|a, b| a.stage.cmp(&b.stage).then(a.along.total_cmp(&b.along)));
        let waypoints = survey.stages.len() + 1;
        let accesses = survey.waypoint_accesses().chain(stations.iter().map(|it| it.access));
        let junctions = Junctions::new(&survey.sketch, &accesses.collect::<Vec<_>>());
        let points = survey.points(&stations.iter().map(|it| it.station).collect::<Vec<_>>());
        let is_tabled: Vec<_> = points.iter().map(|&point| survey.is_tabled(point)).collect();
        let row = |from: usize| {
            let mut efforts = junctions.efforts(from, time);
            for to in (0..points.len()).filter(|&to| is_tabled[from] && is_tabled[to]) {
                efforts[to] = survey.effort([points[from], points[to]]).unwrap_or(efforts[to]);
            }
            efforts
        };
        let rows: Vec<_> = (0..points.len()).map(row).collect();

        // Each as its stage, and its row.
        let between = stations.iter().map(|it| it.stage).zip(waypoints..);
        let places: Vec<_> =
            [(0, 0)].into_iter().chain(between).chain([(waypoints - 2, waypoints - 1)]).collect();
        let leg = |(first, from): (usize, usize), (last, to): (usize, usize)| {
            let passed = (first + 1..=last).chain([to]);
            passed.fold((from, Effort::default()), |(at, sum), next| (next, sum + rows[at][next])).1
        };
        let onward = |at: usize| places[at + 1..].iter().map(|&to| leg(places[at], to)).collect();
        Self { legs: (0..places.len()).map(onward).collect(), stations }
    }

    pub fn size(&self) -> usize {
        self.legs.len()
    }

    pub fn station(&self, place: usize) -> u32 {
        self.stations[place - 1].station
    }

    /// The best plan whose stops fill up or buy just enough, whatever their number. A stop at a
    /// place is charged its handicap, which the objective leaves out.
    pub fn best(&self, terms: &Terms, handicaps: &[f32]) -> Option<Guess> {
        let goal = self.size() - 1;
        let prices = self.stations.iter().map(|it| it.price);
        let prices: Vec<f32> = [0.0].into_iter().chain(prices).chain([0.0]).collect();
        // At each place, those with more fuel have paid less.
        let mut arrivals = vec![Vec::<Arrival>::new(); self.size()];
        let first_range = self.first_range(terms);
        for (&leg, to) in self.legs[0].iter().zip(1..) {
            if leg.metres <= if to == goal { terms.fuel - terms.arrive_with } else { first_range } {
                let fuel = terms.fuel - leg.metres;
                let net = terms.cost(leg, 0.0) - fuel * prices[to];
                admit(&mut arrivals[to], Arrival { fuel, net, before: (0, 0) });
            }
        }
        for from in 1..goal {
            let (done, ahead) = arrivals.split_at_mut(from + 1);
            let (here, price) = (&done[from], prices[from]);
            let stop_cost = terms.stop_cost + handicaps[from];
            for ((&leg, there), to) in self.legs[from].iter().zip(ahead).zip(from + 1..) {
                let needed = leg.metres + if to == goal { terms.arrive_with } else { 0.0 };
                if needed > terms.tank {
                    continue;
                }
                let leaving = if prices[to] > price { terms.tank } else { needed };
                let Some(best) = here.iter().rposition(|it| it.fuel < leaving) else { continue };
                let paid = here[best].net + stop_cost + leaving * price + terms.cost(leg, 0.0);
                let (fuel, before) = (leaving - needed, (from as u32, best as u32));
                admit(there, Arrival { fuel, net: paid - fuel * prices[to], before });
            }
        }
        let last = arrivals[goal].last()?;
        let before = |&(place, at): &(u32, u32)| {
            (place > 0).then(|| arrivals[place as usize][at as usize].before)
        };
        let places = std::iter::successors(Some(last.before), before).map(|it| it.0 as usize);
        let stops: Vec<_> = places.filter(|&place| place > 0).collect();
        Some(Guess {
            objective: last.net - stops.iter().map(|&at| handicaps[at]).sum::<f32>(),
            stops,
        })
    }

    /// A driver who starts on the reserve may burn half of it, or all for the nearest station.
    fn first_range(&self, terms: &Terms) -> f32 {
        if terms.fuel > 0.0 {
            return terms.fuel;
        }
        let nearest = self.legs[0].iter().map(|leg| leg.metres).fold(f32::INFINITY, f32::min);
        let all = terms.fuel + terms.reserve;
        nearest.max(all / 2.0).min(all)
    }
}

/// Keeps an arrival unless one with no more fuel has paid no more.
fn admit(arrivals: &mut Vec<Arrival>, new: Arrival) {
    let at = arrivals.partition_point(|it| it.fuel <= new.fuel);
    if at == 0 || new.net < arrivals[at - 1].net {
        arrivals.insert(at, new);
        arrivals.retain(|it| it.fuel < new.fuel || it.net <= new.net);
    }
}
