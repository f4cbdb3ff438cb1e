use crate::model::LatLon;

/// The points of a line in Google's encoding with six decimals, unless it is damaged.
pub(super) fn decode(text: &str) -> Option<Vec<LatLon>> {
    let mut bytes = text.bytes().peekable();
    let (mut points, mut millionths) = (Vec::new(), [0i64; 2]);
    while bytes.peek().is_some() {
        for angle in &mut millionths {
            *angle += difference(&mut bytes)?;
        }
        let point = LatLon::new(millionths[0] as f64 / 1e6, millionths[1] as f64 / 1e6);
        points.push(point.is_valid().then_some(point)?);
    }
    Some(points)
}

/// Five bits a letter, the lowest first. The sixth says that more follow.
fn difference(bytes: &mut impl Iterator<Item = u8>) -> Option<i64> {
    let mut zigzag = 0;
    for shift in (0..35).step_by(5) {
        let bits = i64::from(bytes.next()?.checked_sub(b'?')?);
        zigzag |= (bits & 31) << shift;
        if bits < 32 {
            return Some((zigzag >> 1) ^ -(zigzag & 1));
        }
    }
    None
}
