//! Plans on estimated legs. They only go forward, so each takes a single pass.

use std::cmp::Reverse;
use std::iter::successors;

use super::junctions::{Junctions, time};
use super::prospects::Prospect;
use super::sketch::Effort;
use super::survey::Survey;
use super::terms::Terms;

/// The start is place 0, the stations follow in the order passed, and the goal comes last.
pub(super) struct Forecast {
    stations: Vec<Prospect>,
    /// For the fuel of one metre at each place. It is worth nothing at the ends.
    prices: Vec<f32>,
    /// To each place.
    first_legs: Vec<Effort>,
    /// To each place from the cheaper stations before it, the longest first: a driver has filled up.
    from_cheaper: Vec<Vec<(usize, Effort)>>,
    /// From each place to the later stations that are no dearer, the shortest first.
    to_cheaper: Vec<Vec<(usize, Effort)>>,
    /// From each place.
    last_legs: Vec<Effort>,
}

pub(super) struct Guess {
    pub objective: f32,
    /// Numbers for [`Forecast::station`].
    pub stops: Vec<usize>,
}

/// A way to arrive at a place.
#[derive(Clone, Copy)]
struct Visit {
    fuel: f32,
    /// All paid so far, as if the fuel in the tank were sold back here.
    net: f32,
    place: usize,
    /// The number of the visit before, unless that was the start.
    before: Option<usize>,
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
        let goal = places.len() - 1;
        let prices = stations.iter().map(|it| it.price);
        let prices: Vec<f32> = [0.0].into_iter().chain(prices).chain([0.0]).collect();
        let [mut from_cheaper, mut to_cheaper] = [(); 2].map(|()| vec![Vec::new(); goal]);
        for (from, to) in (1..goal).flat_map(|from| (from + 1..goal).map(move |to| (from, to))) {
            let leg = leg(places[from], places[to]);
            if prices[from] < prices[to] {
                from_cheaper[to].push((from, leg));
            } else {
                to_cheaper[from].push((to, leg));
            }
        }
        let length = |(_, leg): &(usize, Effort)| leg.metres.to_bits();
        from_cheaper.iter_mut().for_each(|it| it.sort_unstable_by_key(|it| Reverse(length(it))));
        to_cheaper.iter_mut().for_each(|it| it.sort_unstable_by_key(length));
        let first_legs = places.iter().map(|&to| leg(places[0], to)).collect();
        let last_legs = places.iter().map(|&from| leg(from, places[goal])).collect();
        Self { stations, prices, first_legs, from_cheaper, to_cheaper, last_legs }
    }

    pub fn size(&self) -> usize {
        self.prices.len()
    }

    pub fn station(&self, place: usize) -> u32 {
        self.stations[place - 1].station
    }

    /// The best plan whose stops fill up or buy just enough, whatever their number. A stop at a
    /// place is charged its handicap, which the objective leaves out.
    pub fn best(&self, terms: &Terms, handicaps: &[f32]) -> Option<Guess> {
        let (goal, first_range) = (self.size() - 1, self.first_range(terms));
        let never = |place| Visit { fuel: 0.0, net: f32::INFINITY, place, before: None };
        let first = |place: usize, range: f32| {
            let leg = self.first_legs[place];
            let fuel = terms.fuel - leg.metres;
            let net = terms.cost(leg, 0.0) - fuel * self.prices[place];
            if leg.metres <= range { Visit { fuel, net, ..never(place) } } else { never(place) }
        };
        // For each place, the best arrival on the reserve, and the best departure with a full tank.
        let mut dry: Vec<_> = (0..=goal).map(never).collect();
        dry[goal] = first(goal, terms.fuel - terms.arrive_with);
        let mut full = vec![(f32::INFINITY, None); goal];
        let (mut visits, mut here) = (Vec::new(), Vec::new());
        for place in 1..goal {
            let price = self.prices[place];
            here.clear();
            here.push(dry[place]);
            let (cheaper, mut least) = (&self.from_cheaper[place], dry[place].net);
            let too_far = cheaper.partition_point(|(_, leg)| leg.metres > terms.tank);
            for &(from, leg) in &cheaper[too_far..] {
                let ((paid, before), fuel) = (full[from], terms.tank - leg.metres);
                let net = paid + terms.cost(leg, 0.0) - fuel * price;
                if net < least {
                    here.push(Visit { fuel, net, place, before });
                    least = net;
                }
            }
            let first = first(place, first_range);
            here.insert(here.partition_point(|it| it.fuel < first.fuel), first);

            // The best arrival with less than some fuel, asked for ever larger amounts.
            let (mut passed, mut best) = (0, (f32::INFINITY, None));
            let stop_cost = terms.stop_cost + handicaps[place];
            let mut leave_with = |fuel: f32| {
                while let Some(visit) = here.get(passed).filter(|it| it.fuel < fuel) {
                    if visit.net < best.0 {
                        best = (visit.net, Some(visits.len() + passed));
                    }
                    passed += 1;
                }
                (best.0 + stop_cost + fuel * price, best.1)
            };
            let (last, onward) = (self.last_legs[place], &self.to_cheaper[place]);
            let last = (goal, Effort { metres: last.metres + terms.arrive_with, ..last });
            let (nearer, farther) =
                onward.split_at(onward.partition_point(|(_, leg)| leg.metres < last.1.metres));
            let legs = nearer.iter().chain([&last]).chain(farther);
            for &(to, leg) in legs.take_while(|(_, leg)| leg.metres <= terms.tank) {
                let (paid, before) = leave_with(leg.metres);
                let net =
                    paid + terms.cost(if to == goal { self.last_legs[place] } else { leg }, 0.0);
                if net < dry[to].net {
                    dry[to] = Visit { net, before, ..dry[to] };
                }
            }
            full[place] = leave_with(terms.tank);
            visits.extend_from_slice(&here);
        }
        let before = |visit: &Visit| visit.before.map(|at| visits[at]);
        let stops: Vec<_> = successors(before(&dry[goal]), before).map(|it| it.place).collect();
        let objective = dry[goal].net - stops.iter().map(|&at| handicaps[at]).sum::<f32>();
        objective.is_finite().then_some(Guess { objective, stops })
    }

    /// A driver who starts on the reserve may burn half of it, or all for the nearest station.
    fn first_range(&self, terms: &Terms) -> f32 {
        if terms.fuel > 0.0 {
            return terms.fuel;
        }
        let nearest =
            self.first_legs[1..].iter().map(|leg| leg.metres).fold(f32::INFINITY, f32::min);
        let all = terms.fuel + terms.reserve;
        nearest.max(all / 2.0).min(all)
    }
}
