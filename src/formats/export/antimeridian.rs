//! A line that crosses longitude 180 must be cut there, or maps draw it round the world.

/// The parts of a line of `[lat, lon]`. Each ends on the antimeridian where the next begins.
pub(super) fn split(line: &[[f64; 2]]) -> Vec<Vec<[f64; 2]>> {
    let mut parts = vec![Vec::from_iter(line.first().copied())];
    for step in line.windows(2) {
        let ([lat, lon], [next_lat, next_lon]) = (step[0], step[1]);
        if (lon - next_lon).abs() > 180.0 {
            let edge = 180f64.copysign(lon);
            let (before, after) = ((edge - lon).abs(), (edge + next_lon).abs());
            let share = if before > 0.0 { before / (before + after) } else { 0.0 };
            let crossing = lat + (next_lat - lat) * share;
            push(&mut parts, [crossing, edge]);
            parts.push(vec![[crossing, -edge]]);
        }
        push(&mut parts, step[1]);
    }
    // A line that only touches the antimeridian leaves a lone point on its far side.
    if parts.iter().any(|part| part.len() > 1) {
        parts.retain(|part| part.len() > 1);
    }
    parts
}

/// A point on the antimeridian is not added twice.
fn push(parts: &mut [Vec<[f64; 2]>], point: [f64; 2]) {
    let Some(part) = parts.last_mut() else { return };
    if point[1].abs() < 180.0 || part.last() != Some(&point) {
        part.push(point);
    }
}
