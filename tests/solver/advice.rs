use std::collections::HashMap;

use refuel::{Answer, Fix, Obstacle, Trip};

use crate::known_answers::named;
use crate::random::{self, case, large_planner, planner, seeds};
use crate::{brute_force, driver};

pub fn apply(trip: &Trip, fix: Fix) -> Trip {
    let mut fixed = trip.clone();
    fixed.tank = fix.tank.unwrap_or(trip.tank);
    (fixed.fuel, fixed.stops) = (fix.fuel.or(trip.fuel), fix.stops.or(trip.stops));
    fixed
}

#[test]
fn each_fix_is_the_smallest_that_works() {
    let mut causes = HashMap::new();
    for mut rng in seeds(1200) {
        let graph = random::graph(&mut rng, 14);
        let planner = if rng.u32(..4) == 0 { large_planner(&graph) } else { planner(&graph) };
        let trip = random::trip(&mut rng, &graph);
        let Answer::Infeasible(why) = planner.plan(&trip).unwrap() else { continue };
        *causes.entry(format!("{:?}", why.cause)).or_insert(0) += 1;
        let works = |trip: &Trip| brute_force::solve(&graph, trip).is_some();
        let case = format!("{why:?} on {}", case(&graph, &trip));
        let Some(fix) = why.fix else {
            let mut roomy = trip.clone().with_stops(None).with_fuel(400.0);
            (roomy.tank, roomy.avoid) =
                (400.0, graph.vertices.iter().map(|it| it.id.clone()).collect());
            assert!(why.cause == Obstacle::NoRoad && !works(&roomy), "{case}");
            continue;
        };
        let fixed = apply(&trip, fix);
        assert!(works(&fixed), "{case}");
        if let Some(stops) = fix.stops {
            assert!(!works(&fixed.clone().with_stops(stops - 1)), "{case}");
        }
        let unlimited = fixed.with_stops(None);
        if let Some(fuel) = fix.fuel {
            assert!(!works(&unlimited.clone().with_fuel(fuel - 1.0)), "{case}");
        }
        if let Some(tank) = fix.tank {
            let mut smaller = unlimited;
            (smaller.tank, smaller.fuel) = (tank - 1.0, fix.fuel.map(|_| tank - 1.0).or(trip.fuel));
            assert!(!works(&smaller), "{case}");
        }
        assert_eq!(why.gap.is_some(), why.cause != Obstacle::TooFewStops, "{case}");
        if let (Obstacle::Gap, Some(gap), Some(tank)) = (why.cause, &why.gap, fix.tank) {
            let kept = [trip.reserve, trip.reserve.max(trip.arrive_with)];
            assert!(kept.contains(&(tank - gap.fuel)), "{case}");
        }
    }
    assert!(causes.len() == 4 && causes.values().all(|&count| count > 20), "{causes:?}");
}

#[test]
fn the_reason_names_the_cause_and_the_fix() {
    let reason = |name| match planner(&named(name).map).plan(&named(name).trip).unwrap() {
        Answer::Infeasible(why) => why.reason,
        Answer::Optimal(plan) => panic!("{plan:?}"),
    };
    assert_eq!(
        reason("figure-1-two-stops"),
        "the stop limit allows too few stops: the trip needs 3 stops"
    );
    assert_eq!(
        reason("junctions-sell-nothing"),
        "a gap between stations is longer than the range of the tank (the way from s to t burns 8): \
         the trip needs a tank of 8"
    );
}

#[test]
fn the_ordinary_driver_of_the_first_figure_pays_28() {
    let figure = named("figure-1");
    let savings = planner(&figure.map).savings(&figure.trip).unwrap().unwrap();
    assert_eq!(savings.ordinary.path, ["A", "B", "D", "F"]);
    assert_eq!((savings.ordinary.cost, savings.saving, savings.extra_fuel), (28.0, 10.0, 1.0));
}

#[test]
fn the_ordinary_driver_is_a_fair_rival() {
    let mut savers = 0;
    for mut rng in seeds(1000) {
        let graph = random::graph(&mut rng, 16);
        let planner = if rng.u32(..4) == 0 { large_planner(&graph) } else { planner(&graph) };
        let trip = random::trip(&mut rng, &graph).with_stops(None);
        let (answer, savings) = (planner.plan(&trip).unwrap(), planner.savings(&trip).unwrap());
        assert_eq!(answer.plan().is_some(), savings.is_some(), "{}", case(&graph, &trip));
        let Some((plan, savings)) = answer.plan().zip(savings) else { continue };
        let ordinary = &savings.ordinary;
        assert_eq!(driver::drive(&graph, &trip, ordinary), Ok(()), "{}", case(&graph, &trip));
        assert_eq!((ordinary.start_fuel, ordinary.end_fuel), (plan.start_fuel, plan.end_fuel));
        assert!(ordinary.objective >= plan.objective);
        assert!(
            ordinary.stops.iter().rev().skip(1).all(|stop| stop.arrive + stop.buy == trip.tank)
        );
        savers += u32::from(savings.saving > 0.0);
    }
    assert!(savers > 50);
}

#[test]
fn the_cost_against_stops_runs_from_the_fewest_to_the_best() {
    for mut rng in seeds(300) {
        let graph = random::graph(&mut rng, 16);
        let trip = random::trip(&mut rng, &graph);
        let costs: Vec<_> =
            planner(&graph).cost_by_stops(&trip).unwrap().map(Result::unwrap).collect();
        let best =
            |stops| brute_force::solve(&graph, &trip.clone().with_stops(stops)).map(|best| best.0);
        assert_eq!(costs.last().map(|last| last.objective), best(None));
        for cost in &costs {
            assert_eq!(Some(cost.objective), best(Some(cost.stops)));
        }
        if let Some(fewer) = costs.first().and_then(|first| first.stops.checked_sub(1)) {
            assert_eq!(best(Some(fewer)), None);
        }
    }
}

#[test]
fn the_net_saving_splits_into_better_stops_and_another_road() {
    let (mut by_stops, mut by_road) = (0, 0);
    for mut rng in seeds(1000) {
        let graph = random::graph(&mut rng, 16);
        let planner = if rng.u32(..4) == 0 { large_planner(&graph) } else { planner(&graph) };
        let trip = random::trip(&mut rng, &graph);
        let Some(savings) = planner.savings(&trip).unwrap() else { continue };
        let saved = |trip: &Trip| {
            brute_force::solve(&graph, trip).map(|best| savings.ordinary.objective - best.0)
        };
        let mut confined = trip.clone();
        let ids = graph.vertices.iter().map(|vertex| vertex.id.clone());
        confined.avoid.extend(ids.filter(|id| !savings.ordinary.path.contains(id)));
        let found = (Some(savings.net), savings.same_road);
        assert_eq!(found, (saved(&trip), saved(&confined)), "{}", case(&graph, &trip));
        by_stops += u32::from(savings.same_road > Some(0.0));
        by_road += u32::from(savings.same_road.is_some_and(|part| part < savings.net));
    }
    assert!(by_stops > 20 && by_road > 20, "{by_stops} and {by_road}");
}
