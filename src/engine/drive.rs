//! The engine's way from one place to the next.

use crate::model::{Crossing, LatLon};
use crate::problem::{Drawn, Leg};

#[derive(Clone, Debug, Default)]
pub(super) struct Drive {
    pub leg: Leg,
    /// Never empty.
    pub line: Vec<LatLon>,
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
    /// Whether the piece of the line after this point is crossed without driving.
    pub fn is_ferried(&self, point: usize) -> bool {
        self.ferries.iter().any(|ferry| (ferry.points[0]..ferry.points[1]).contains(&point))
    }

    /// The ferries between two points of the line, whichever comes first.
    pub fn ferries_between(&self, a: usize, b: usize) -> impl Iterator<Item = &Ferry> {
        let within =
            move |ferry: &&Ferry| a.min(b) <= ferry.points[0] && ferry.points[1] <= a.max(b);
        self.ferries.iter().filter(within)
    }

    /// The line from one of its points to another, forward or backward.
    pub fn drawn(&self, from: usize, to: usize) -> Drawn {
        let mut line = self.line[from.min(to)..=from.max(to)].to_vec();
        let crossing = |ferry: &Ferry| {
            let [near, far] =
                if from <= to { ferry.points } else { [ferry.points[1], ferry.points[0]] };
            let before = &self.line[from.min(near)..=from.max(near)];
            Crossing {
                name: ferry.name.clone(),
                km: f64::from(ferry.metres) / 1000.0,
                after_km: before.windows(2).map(|ends| ends[0].metres_to(ends[1])).sum::<f64>()
                    / 1000.0,
                from: self.line[near],
                to: self.line[far],
            }
        };
        let mut crossings: Vec<_> = self.ferries_between(from, to).map(crossing).collect();
        if from > to {
            line.reverse();
            crossings.reverse();
        }
        Drawn { line, crossings }
    }
}
