use crate::model::amount::{brief, objection};
use crate::model::{Error, Result, Trip};
use crate::network::MapKind;

impl Trip {
    /// Refuses impossible numbers, as planning does, and gives the start fuel on this kind of map.
    pub fn check(&self, kind: MapKind) -> Result<f64> {
        let usual_fuel = if kind == MapKind::Road { self.tank / 4.0 } else { 0.0 };
        let fuel = self.fuel.unwrap_or(usual_fuel);
        let in_tank = [
            ("the start fuel", fuel),
            ("the reserve", self.reserve),
            ("the fuel on arrival", self.arrive_with),
        ];
        let others = [
            ("the tank", self.tank),
            ("the stop cost", self.stop_cost),
            ("the distance cost", self.distance_cost),
            ("the time cost", self.time_cost),
            ("the consumption", self.consumption.unwrap_or(0.0)),
        ];
        for (name, value) in others.into_iter().chain(in_tank) {
            if let Some(problem) = objection(value) {
                return Err(Error::bad_trip(format!("{name} {problem}")));
            }
        }
        if self.tank == 0.0 {
            return Err(Error::bad_trip("the tank is 0, and must hold something"));
        }
        if let Some((name, value)) = in_tank.into_iter().find(|(_, value)| *value > self.tank) {
            let (value, tank) = (brief(value), brief(self.tank));
            return Err(Error::bad_trip(format!(
                "{name} ({value}) is more than the tank holds ({tank})"
            )));
        }
        let (least, most) = Trip::CONSUMPTION_RANGE;
        let consumption = self.consumption.filter(|_| kind == MapKind::Road);
        if let Some(absurd) = consumption.filter(|litres| !(least..=most).contains(litres)) {
            return Err(Error::bad_trip(format!(
                "the consumption ({} L/100 km) must be from {least} to {most} L/100 km",
                brief(absurd)
            )));
        }
        if self.shortlist == Some(0) {
            return Err(Error::bad_trip("the shortlist is 0, and must hold a station"));
        }
        if self.via.len() > Trip::MOST_VIA_POINTS {
            let (count, most) = (self.via.len(), Trip::MOST_VIA_POINTS);
            return Err(Error::too_large(format!(
                "the trip has {count} via points; the limit is {most}"
            )));
        }
        Ok(fuel)
    }
}
