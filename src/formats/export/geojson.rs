use serde_json::{Value, json};

use super::{Export, Landmark, antimeridian, landmarks, station, stop_name, tenths, waypoint_name};
use crate::model::amount::tidy;

pub(super) fn write(export: &Export) -> String {
    let plan = export.plan;
    let mut route = json!({
        "kind": "route",
        "cost": plan.cost,
        "currency": export.map.currency,
        "distance": export.distance(plan.km),
        "distanceUnit": export.distance_unit(),
        "prices": export.prices(),
        "simulated": plan.simulated,
        "credit": export.map.credit,
    });
    if let Some(minutes) = tenths(plan.minutes) {
        route["minutes"] = minutes.into();
    }
    let points = landmarks(plan).into_iter().map(|(landmark, at)| {
        feature(
            json!({"type": "Point", "coordinates": position(at)}),
            properties(export, &landmark),
        )
    });
    let features: Vec<_> = [feature(line(&plan.line), route)].into_iter().chain(points).collect();
    format!("{}\n", json!({"type": "FeatureCollection", "features": features}))
}

fn properties(export: &Export, landmark: &Landmark) -> Value {
    match *landmark {
        Landmark::Waypoint(number) => {
            json!({"kind": "waypoint", "name": waypoint_name(export.plan, number)})
        }
        Landmark::Stop(number, stop) => {
            let mut properties = json!(station::details(stop));
            let purchase = json!({
                "kind": "stop",
                "stop": number,
                "id": stop.id,
                "name": stop_name(stop),
                "arrive": stop.arrive,
                "buy": stop.buy,
                "fuelUnit": export.fuel_unit(),
                "price": export.price(stop),
                "cost": stop.cost,
                "currency": export.map.currency,
                "prices": export.prices(),
                "simulated": export.plan.simulated,
            });
            if let (Some(all), Value::Object(purchase)) = (properties.as_object_mut(), purchase) {
                all.extend(purchase);
                let times =
                    ["minutes", "detour", "detourMinutes"].into_iter().zip(export.times(stop));
                all.extend(times.filter_map(|(name, it)| Some((name.to_owned(), it?.into()))));
                all.extend(stop.stale.then(|| ("stale".to_owned(), true.into())));
                all.extend(export.navigation(stop).map(|to| ("navigate".to_owned(), to.into())));
            }
            properties
        }
    }
}

fn feature(geometry: Value, properties: Value) -> Value {
    json!({"type": "Feature", "geometry": geometry, "properties": properties})
}

/// A line needs two positions, even on the spot.
fn line(points: &[[f64; 2]]) -> Value {
    let part = |part: &Vec<[f64; 2]>| -> Vec<_> {
        part.iter().cycle().take(part.len().max(2)).map(|&at| position(at)).collect()
    };
    let parts: Vec<_> = antimeridian::split(points).iter().map(part).collect();
    match &parts[..] {
        [only] => json!({"type": "LineString", "coordinates": only}),
        _ => json!({"type": "MultiLineString", "coordinates": parts}),
    }
}

fn position([lat, lon]: [f64; 2]) -> [f64; 2] {
    [tidy(lon), tidy(lat)]
}
