//! Plans, searches and experiments, as a program would ask for them.

use refuel::experiment::{self, Experiment, Results, Run};
use refuel::*;

fn figure() -> Result<(Planner, Trip)> {
    let planner = Planner::new(maps::built_in("figure-1").expect("a built-in map")?);
    Ok((planner, Trip::new("A", String::from("F"), 5.0).with_stops(3).with_fuel(0.0)))
}

fn cost(answer: Result<Answer>) -> Option<f64> {
    answer.unwrap().plan().map(|plan: &Plan| plan.cost)
}

#[test]
fn plans() -> Result<()> {
    let (planner, trip) = figure()?;
    planner.warm_up();
    assert_eq!(trip.check(planner.map().kind())?, 0_f64);
    let answer: Answer = planner.plan(&trip)?;
    let (plan, stats): (&Plan, &Stats) = (answer.plan().unwrap(), answer.stats());
    assert_eq!(plan.path, ["A", "C", "E", "F"]);
    assert_eq!((plan.stops[0].buy, plan.burnt, stats.generated > 0), (5.0, 11.0, true));
    for name in ["tuned", "rfa", "rfa-noh", "rfa-cached", "dp", "dp-naive"] {
        let algorithm: Algorithm = name.parse()?;
        assert_eq!((algorithm.name(), algorithm.to_string().as_str()), (name, name));
        assert_eq!(cost(planner.plan_with(&trip, algorithm)), Some(18.0));
    }
    let mut rules: Rules = Algorithm::Rfa.search_rules()?;
    rules.heuristic = Heuristic::None;
    assert_eq!(cost(planner.plan_with_rules(&trip, rules)), Some(18.0));

    let savings: Option<Savings> = planner.savings(&trip)?;
    assert!(savings.is_some_and(|found| found.saving == found.ordinary.cost - 18.0));
    assert_eq!(planner.fewest_stops(&trip)?, Some(3_u32));
    let costs: Vec<StopLimitCost> = planner.cost_by_stops(&trip)?.collect::<Result<_>>()?;
    assert_eq!((costs[0].stops, costs[0].cost), (3, 18.0));
    assert!(baseline::integer_program(&planner, &trip)?.text.contains("Minimize"));
    Ok(())
}

#[test]
fn refusals() -> Result<()> {
    let (planner, trip) = figure()?;
    let Answer::Infeasible(why) = planner.plan(&trip.with_stops(Some(2)))? else {
        panic!("two stops are too few");
    };
    assert_eq!((why.cause, why.fix.and_then(|fix| fix.stops)), (Obstacle::TooFewStops, Some(3)));
    let kind = |trip| planner.plan(&trip).unwrap_err().kind;
    assert_eq!(kind(Trip::new("A", "nowhere", 5.0)), ErrorKind::UnknownPlace);
    assert_eq!(kind(Trip::new("A", "F", -1.0)), ErrorKind::BadTrip);
    let own = [Error::bad_file("x"), Error::bad_trip("x"), Error::too_large(String::from("x"))];
    assert_eq!(own[0], Error::new(ErrorKind::BadFile, "x"));
    assert_eq!(own[1].clone().about(7).to_string(), "7: x");
    Ok(())
}

#[test]
fn a_search_step_by_step() -> Result<()> {
    let (planner, trip) = figure()?;
    let mut search: Search = planner.search(&trip, Rules::PAPER)?;
    let first: TraceEvent = search.next().unwrap();
    assert_eq!((first.kind, first.label.vertex.as_str()), (EventKind::Generate, "A"));
    assert_eq!((search.open_list(0, 10).total, search.is_done()), (1, false));
    assert_eq!((search.advance(2), search.position()), (2_usize, 3_usize));
    assert!(search.run_for(60_000.0) && search.failure().is_none());

    let events: usize = search.recorded();
    assert_eq!((search.seek(events), search.event(0)), (events, Some(first)));
    assert_eq!(search.event_columns(0..events).kind.len(), events);
    let last = search.event(events - 1).unwrap();
    assert_eq!((last.kind, last.label.cost), (EventKind::Solve, 18.0));
    let id = last.label.id;
    assert_eq!(search.label(id).unwrap().status, LabelStatus::Solved);
    assert_eq!(search.ancestry(id).len(), 4);
    assert_eq!(search.children(None), [0_u32]);
    let (line, path): (Vec<[f64; 2]>, Vec<u32>) = search.label_route(id);
    assert_eq!((line.len(), path), (4, vec![0, 2, 4, 5]));
    let frontier: Vec<LabelDetail> = search.frontier(0);
    assert_eq!((search.labels_at(0), frontier.len()), (vec![0_u32], 1));
    assert_eq!(search.waypoints(), [[2.0, 0.0], [2.0, 7.0]]);
    assert_eq!((search.map_info().vertices, search.stats().expanded > 0), (6, true));
    assert_eq!(cost(search.answer().cloned()), Some(18.0));
    assert_eq!(cost(search.finish()), Some(18.0));

    let mut cancelled = planner.search(&trip, Rules::TUNED)?;
    cancelled.cancel();
    assert_eq!(cancelled.finish().unwrap_err().kind, ErrorKind::Cancelled);
    Ok(())
}

#[test]
fn towns_and_units() -> Result<()> {
    let roads: RoadMap = maps::built_in_roads("us").expect("a built-in map")?;
    let denver: &Town = maps::towns::find(&roads.towns, "Denver").unwrap();
    assert_eq!(maps::towns::search(&roads.towns, "denv", 1), [denver]);
    let centre = LatLon::new(denver.lat, denver.lon);
    assert_eq!(maps::towns::nearest(&roads.towns, centre), Some(denver));
    assert!(centre.is_valid() && centre.metres_to(centre) == 0.0);

    let planner = Planner::new(Map::from_roads(roads)?);
    let towns: &[Town] = planner.map().towns();
    assert!(towns.len() > 1000);
    let units: Units = "us".parse()?;
    assert!((units.consumption.convert(32.0) - 7.35).abs() < 0.01);
    let trip = units.metric_trip(&Trip::new(centre, "Chicago", 13.0));
    assert_eq!(trip.tank, 13.0 * VolumeUnit::UsGallon.litres());
    let answer = planner.plan(&trip)?;
    let plan = answer.plan().unwrap();
    assert!(plan.simulated && (1500.0..1900.0).contains(&plan.km.unwrap()));
    assert!(units.plan(plan).burnt < plan.burnt / 3.0);
    assert_eq!(units.answer(&answer).plan(), Some(&units.plan(plan)));
    Ok(())
}

#[test]
fn experiments() -> Result<()> {
    let (planner, trip) = figure()?;
    assert_eq!(experiment::random_graph(8, 1)?.vertices.len(), 8);
    assert_eq!(Experiment::on_random_graph(8, 2, 1)?.setting().trips.len(), 2);
    assert_eq!(Experiment::on_map(&planner, &trip, 2, 1)?.setting().seed, Some(1));
    let one = Experiment::on_trip(&planner, &trip)?;
    assert!(one.integer_program(0)?.binaries > 0);
    let runs = vec![one.measure(0, Algorithm::Rfa, 0.0)?, one.measure(0, Algorithm::Dp, 0.0)?];
    assert!(runs.iter().all(|run: &Run| run.is_finished() && run.objective == Some(18.0)));
    assert!(experiment::summarise(&runs).disagreements.is_empty());
    let table = experiment::to_csv(&[Results { setting: one.setting().clone(), runs }])?;
    assert_eq!(table.lines().count(), 3);
    Ok(())
}
