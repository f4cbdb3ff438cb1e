use super::{Export, Landmark, antimeridian, landmarks, station_notes, stop_name, waypoint_name};

pub(super) fn write(export: &Export) -> String {
    let (plan, currency) = (export.plan, &export.map.currency);
    let time = plan.minutes.map(|it| format!(" {it:.0} min of driving.")).unwrap_or_default();
    let (prices, credit) = (export.prices(), &export.map.credit);
    let about = format!("Fuel for {:.2} {currency}.{time} {prices}. {credit}", plan.cost);
    let mut lines = vec![
        r#"<?xml version="1.0" encoding="UTF-8"?>"#.to_owned(),
        r#"<gpx version="1.1" creator="Refuel" xmlns="http://www.topografix.com/GPX/1/1">"#
            .to_owned(),
        format!("  <metadata><name>Refuel plan</name><desc>{}</desc></metadata>", text(&about)),
    ];
    let landmarks = landmarks(plan);
    let stops = landmarks.iter().filter(|(landmark, _)| matches!(landmark, Landmark::Stop(..)));
    lines.extend(
        stops.map(|(stop, at)| format!("  <wpt {}>{}</wpt>", point(*at), describe(export, stop))),
    );
    lines.push("  <rte>\n    <name>Refuel stops</name>".to_owned());
    for (landmark, at) in &landmarks {
        lines.push(format!("    <rtept {}>{}</rtept>", point(*at), describe(export, landmark)));
    }
    lines.push("  </rte>\n  <trk>\n    <name>Refuel route</name>".to_owned());
    for part in antimeridian::split(&plan.line) {
        lines.push("    <trkseg>".to_owned());
        lines.extend(part.into_iter().map(|at| format!("      <trkpt {}/>", point(at))));
        lines.push("    </trkseg>".to_owned());
    }
    lines.push("  </trk>\n</gpx>\n".to_owned());
    lines.join("\n")
}

fn describe(export: &Export, landmark: &Landmark) -> String {
    match *landmark {
        Landmark::Waypoint(number) => {
            format!("<name>{}</name>", waypoint_name(export.plan, number))
        }
        Landmark::Stop(number, stop) => {
            let (unit, currency) = (export.fuel_unit(), &export.map.currency);
            let (buy, price, cost, prices) = (stop.buy, stop.price, stop.cost, export.prices());
            let time = stop.minutes.map(|it| format!(" After {it:.0} min.")).unwrap_or_default();
            let purchase = format!(
                "Buy {buy:.2} {unit} at {price:.3} and pay {cost:.2} {currency}.{time} {prices}."
            );
            let (name, purchase) = (text(stop_name(stop)), text(&purchase));
            let notes = Some(station_notes(stop).join(", ")).filter(|notes| !notes.is_empty());
            let notes =
                notes.map(|notes| format!("<cmt>{}</cmt>", text(&notes))).unwrap_or_default();
            let link = export.navigation(stop).map(|to| format!(r#"<link href="{}"/>"#, text(&to)));
            let link = link.unwrap_or_default();
            format!(
                "<name>{number}. {name}</name>{notes}<desc>{purchase}</desc>{link}<sym>Gas Station</sym>"
            )
        }
    }
}

fn point([lat, lon]: [f64; 2]) -> String {
    // GPX allows a longitude of -180, but not of 180.
    let lon = lon.min(179.999_999);
    format!(r#"lat="{lat:.6}" lon="{lon:.6}""#)
}

/// XML has no way to write most control characters, even escaped.
fn text(raw: &str) -> String {
    let allowed = |c: &char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let printable: String = raw.trim().chars().map(|c| if allowed(&c) { c } else { ' ' }).collect();
    quick_xml::escape::escape(&printable).into_owned()
}
