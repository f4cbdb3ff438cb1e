//! The kinds of trip that are timed. Unless they say otherwise, they are for the page's small car.

use refuel::{LatLon, Place, Trip};

#[derive(Clone, Copy)]
pub struct Kind {
    via: usize,
    is_round: bool,
    change: fn(&mut Trip),
}

/// Those of the listed trips.
pub const USUAL_KINDS: [(&str, Kind); 5] = [
    ("One way", Kind::via(0)),
    ("Motorbike", Kind::via(0).with(|trip| vehicle(trip, [15.0, 8.0, 2.0], 4.5))),
    ("20 a stop", Kind::via(0).with(|trip| trip.stop_cost = 20.0)),
    ("Round trip", Kind { is_round: true, ..Kind::via(1) }),
    ("Three via points", Kind::via(3)),
];

pub const ODD_KINDS: [(&str, Kind); 8] = [
    ("One way, free stops", Kind::via(0).with(|trip| trip.stop_cost = 0.0)),
    (
        "One way, no fuel at the start",
        Kind::via(0).with(|trip| vehicle(trip, [45.0, 0.0, 0.0], 6.5)),
    ),
    ("Three via points, free stops", Kind::via(3).with(|trip| trip.stop_cost = 0.0)),
    ("Three via points, 20 a stop", Kind::via(3).with(|trip| trip.stop_cost = 20.0)),
    ("Three via points, 0.20 a km", Kind::via(3).with(|trip| trip.distance_cost = 0.2)),
    (
        "Three via points, a range of 15 km",
        Kind::via(3).with(|trip| vehicle(trip, [1.0, 1.0, 0.0], 6.5)),
    ),
    (
        "Three via points, a range of 60 km",
        Kind::via(3).with(|trip| vehicle(trip, [3.0, 3.0, 0.0], 5.0)),
    ),
    (
        "Three via points, a range of 3,300 km",
        Kind::via(3).with(|trip| vehicle(trip, [1000.0, 50.0, 5.0], 30.0)),
    ),
];

fn vehicle(trip: &mut Trip, [tank, fuel, reserve]: [f64; 3], consumption: f64) {
    (trip.tank, trip.fuel, trip.reserve) = (tank, Some(fuel), reserve);
    trip.consumption = Some(consumption);
}

impl Kind {
    pub const fn via(count: usize) -> Self {
        Self { via: count, is_round: false, change: |_| {} }
    }

    const fn with(self, change: fn(&mut Trip)) -> Self {
        Self { change, ..self }
    }

    pub fn includes(self, trip: &Trip) -> bool {
        let own = self.between(trip.from.clone(), trip.to.clone());
        (self.via, own.tank, own.stop_cost) == (trip.via.len(), trip.tank, trip.stop_cost)
    }

    /// Without the via points.
    pub fn between(self, from: Place, to: Place) -> Trip {
        let mut trip = Trip::new(from, to, 0.0);
        vehicle(&mut trip, [45.0, 22.5, 5.0], 6.5);
        trip.stop_cost = 2.0;
        (self.change)(&mut trip);
        trip
    }

    /// Seeded trips among these towns.
    pub fn trips(self, towns: &[LatLon], count: usize) -> Vec<Trip> {
        let (mut rng, mut towns) = (fastrand::Rng::with_seed(1), towns.to_vec());
        let trip = |_| {
            rng.shuffle(&mut towns);
            let to = towns[usize::from(!self.is_round)];
            let mut trip = self.between(towns[0].into(), to.into());
            trip.via = towns[2..][..self.via].iter().map(|&town| town.into()).collect();
            trip
        };
        (0..count).map(trip).collect()
    }
}
