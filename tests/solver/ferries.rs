use std::sync::LazyLock;

use refuel::{Algorithm, Plan, Planner, Trip, maps};

static EUROPE: LazyLock<Planner> =
    LazyLock::new(|| Planner::new(maps::built_in("europe").unwrap().unwrap()));

fn plan(trip: &Trip) -> Plan {
    let answer = EUROPE.plan(trip).unwrap();
    answer.plan().unwrap_or_else(|| panic!("{trip:?}: {answer:?}")).clone()
}

fn crossings(plan: &Plan) -> Vec<&str> {
    plan.crossings.iter().map(|crossing| crossing.name.as_str()).collect()
}

#[test]
fn a_trip_over_the_sea_takes_its_crossings_and_burns_nothing_on_them() {
    let trips: [(&str, &str, &[&str]); 9] = [
        ("London", "Grenoble", &["Channel Tunnel"]),
        ("Paris", "Dublin", &["Channel Tunnel", "Holyhead–Dublin ferry"]),
        ("Belfast", "Glasgow", &["Cairnryan–Belfast ferry"]),
        ("Cork", "Cardiff", &["Fishguard–Rosslare ferry"]),
        ("Palermo", "Rome", &["Villa San Giovanni–Messina ferry"]),
        ("Rome", "Cagliari", &["Civitavecchia–Olbia ferry"]),
        ("Florence", "Ajaccio", &["Livorno–Bastia ferry"]),
        ("Ajaccio", "Sassari", &["Bonifacio–Santa Teresa ferry"]),
        ("Riga", "Tampere", &["Helsinki–Tallinn ferry"]),
    ];
    for (from, to, expected) in trips {
        let plan = plan(&Trip::new(from, to, 45.0));
        assert_eq!(crossings(&plan), expected, "{from} to {to}");
        let carried: f64 = plan.crossings.iter().map(|crossing| crossing.km).sum();
        assert!((plan.burnt - 0.07 * (plan.km.unwrap() - carried)).abs() < 0.01, "{from} to {to}");
        for crossing in &plan.crossings {
            let ends = [crossing.from, crossing.to].map(|end| [end.lat, end.lon]);
            assert!(plan.line.windows(2).any(|piece| piece == ends));
        }
    }
}

#[test]
fn a_crossing_is_no_shortcut_and_no_way_to_cheaper_fuel() {
    let trips = [
        ("Nice", "Rome"),
        ("Toulon", "Livorno"),
        ("Swansea", "Stranraer"),
        ("Calais", "Lille"),
        ("Berlin", "Oulu"),
        ("Tallinn", "Riga"),
    ];
    for (from, to) in trips {
        let plan = plan(&Trip::new(from, to, 45.0));
        assert_eq!(crossings(&plan), [""; 0], "{from} to {to}");
    }
}

#[test]
fn ports_do_not_count_as_via_points_and_every_method_agrees() {
    let mut trip = Trip::new("Manchester", "Manchester", 30.0);
    trip.via = vec!["Lyon".into()];
    let best = plan(&trip);
    assert_eq!(crossings(&best), ["Channel Tunnel"; 2]);
    assert_eq!(best.waypoints.len(), 3);
    let mut passed: Vec<_> = best.stops.iter().map(|stop| stop.passed).collect();
    passed.dedup();
    assert_eq!(passed, [Some(0), Some(1)]);
    for algorithm in [Algorithm::Rfa, Algorithm::Dp] {
        let answer = EUROPE.plan_with(&trip.clone().with_shortlist(40), algorithm).unwrap();
        assert_eq!(answer.plan().unwrap().objective, best.objective);
    }
    assert!(EUROPE.savings(&trip).unwrap().unwrap().saving >= 0.0);
}
