//! The engine's way from one place to the next.

use crate::model::{Crossing, LatLon};
use crate::problem::{Drawn, Leg};

#[derive(Clone, Debug, Default)]
pub(super) struct Drive {
    pub leg: Leg,
    pub line: Vec<LatLon>,
    /// From each point of the line to the next.
    pub seconds: Vec<f32>,
    pub ferries: Vec<Ferry>,
}

/// A ferry or a car train.
#[derive(Clone, Debug)]
pub(super) struct Ferry {
    pub name: String,
    pub metres: u32,
    /// Where it begins and ends in the drive's line.
    pub points: [usize; 2],
}

impl Drive {
    /// The number of the ferry that carries the vehicle on from this point of the line.
    pub fn ferry_after(&self, point: usize) -> Option<usize> {
        self.ferries.iter().position(|ferry| (ferry.points[0]..ferry.points[1]).contains(&point))
    }

    /// Lengthens the line, and the last ferry if this goes on with it.
    pub fn extend_to(&mut self, point: LatLon, seconds: f32, ferry: Option<&str>) {
        if let Some((name, &last)) = ferry.zip(self.line.last()) {
            self.add_ferry(
                name,
                last.metres_to(point) as u32,
                [self.line.len() - 1, self.line.len()],
            );
        }
        self.line.push(point);
        self.seconds.push(seconds);
    }

    /// Ferries that follow each other without a road between count as one.
    pub fn add_ferry(&mut self, name: &str, metres: u32, points: [usize; 2]) {
        self.leg.ferried = self.leg.ferried.saturating_add(metres);
        match self.ferries.last_mut().filter(|before| before.points[1] == points[0]) {
            Some(before) => {
                (before.points[1], before.metres) =
                    (points[1], before.metres.saturating_add(metres));
            }
            None => self.ferries.push(Ferry { name: name.to_owned(), metres, points }),
        }
    }

    pub fn drawn(&self) -> Drawn {
        let crossing = |&Ferry { ref name, metres, points: [first, last] }: &Ferry| {
            let before = self.line[..=first].windows(2).map(|ends| ends[0].metres_to(ends[1]));
            Crossing {
                name: name.clone(),
                km: f64::from(metres) / 1000.0,
                after_km: before.sum::<f64>() / 1000.0,
                from: self.line[first],
                to: self.line[last],
            }
        };
        Drawn { line: self.line.clone(), crossings: self.ferries.iter().map(crossing).collect() }
    }
}
