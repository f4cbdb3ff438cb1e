//! The units that people use. Trips and plans on road maps are in litres and km.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::model::amount::tidy;
use crate::model::{Error, Plan, Result, Trip};

const KM_PER_MILE: f64 = 1.609_344;

/// A unit of fuel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum VolumeUnit {
    /// The litre.
    #[default]
    #[serde(rename = "l")]
    Litre,
    /// The US gallon.
    #[serde(rename = "us-gal")]
    UsGallon,
    /// The imperial gallon.
    #[serde(rename = "imp-gal")]
    ImperialGallon,
}

impl VolumeUnit {
    /// Its size in litres.
    pub const fn litres(self) -> f64 {
        match self {
            Self::Litre => 1.0,
            Self::UsGallon => 3.785_411_784,
            Self::ImperialGallon => 4.546_09,
        }
    }

    /// What follows a number.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Litre => "L",
            Self::UsGallon => "gal",
            Self::ImperialGallon => "imp gal",
        }
    }
}

/// A unit of distance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum DistanceUnit {
    /// The kilometre.
    #[default]
    #[serde(rename = "km")]
    Kilometre,
    /// The mile.
    #[serde(rename = "mi")]
    Mile,
}

impl DistanceUnit {
    /// Its size in km.
    pub const fn km(self) -> f64 {
        match self {
            Self::Kilometre => 1.0,
            Self::Mile => KM_PER_MILE,
        }
    }

    /// What follows a number.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Kilometre => "km",
            Self::Mile => "mi",
        }
    }
}

/// A way to state how much a vehicle burns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum ConsumptionUnit {
    /// Litres per 100 km.
    #[default]
    #[serde(rename = "l/100km")]
    LitresPer100Km,
    /// Kilometres per litre.
    #[serde(rename = "km/l")]
    KmPerLitre,
    /// Miles per US gallon.
    #[serde(rename = "us-mpg")]
    UsMpg,
    /// Miles per imperial gallon.
    #[serde(rename = "uk-mpg")]
    UkMpg,
}

impl ConsumptionUnit {
    /// Turns a value in this unit into L/100 km, and one in L/100 km into this unit.
    pub fn convert(self, value: f64) -> f64 {
        match self {
            Self::LitresPer100Km => value,
            Self::KmPerLitre => 100.0 / value,
            Self::UsMpg => 100.0 * VolumeUnit::UsGallon.litres() / KM_PER_MILE / value,
            Self::UkMpg => 100.0 * VolumeUnit::ImperialGallon.litres() / KM_PER_MILE / value,
        }
    }
}

/// Any mix of units. The default is litres, km and L/100 km.
///
/// ```
/// use refuel::{DistanceUnit, Units, VolumeUnit};
///
/// let units: Units = "us,km".parse()?;
/// assert_eq!((units.volume, units.distance), (VolumeUnit::UsGallon, DistanceUnit::Kilometre));
/// # Ok::<(), refuel::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Units {
    /// For fuel, and for what prices are per.
    pub volume: VolumeUnit,
    /// For distances, and for what the distance cost is per.
    pub distance: DistanceUnit,
    /// For consumption.
    pub consumption: ConsumptionUnit,
}

impl Units {
    /// A trip whose numbers are in these units, in litres and km.
    pub fn metric_trip(self, trip: &Trip) -> Trip {
        let litres = self.volume.litres();
        Trip {
            tank: trip.tank * litres,
            fuel: trip.fuel.map(|fuel| fuel * litres),
            reserve: trip.reserve * litres,
            arrive_with: trip.arrive_with * litres,
            consumption: trip.consumption.map(|value| self.consumption.convert(value)),
            distance_cost: trip.distance_cost / self.distance.km(),
            prices: trip.prices.iter().map(|(id, price)| (id.clone(), price / litres)).collect(),
            ..trip.clone()
        }
    }

    /// A plan with its fuel and prices in these units. Fields named `km` stay in km.
    pub fn plan(self, plan: &Plan) -> Plan {
        let mut plan = plan.clone();
        let stops = plan.stops.iter_mut().flat_map(|stop| {
            stop.price = tidy(stop.price * self.volume.litres());
            [&mut stop.arrive, &mut stop.buy, &mut stop.burnt]
        });
        for litres in stops.chain([&mut plan.start_fuel, &mut plan.burnt, &mut plan.end_fuel]) {
            *litres = tidy(*litres / self.volume.litres());
        }
        plan
    }
}

/// Reads `metric`, `us`, `uk` or `imperial`, single units, or several of these joined by commas.
impl FromStr for Units {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        use {ConsumptionUnit as Per, DistanceUnit::*, VolumeUnit::*};
        let system = |volume, distance, consumption| Self { volume, distance, consumption };
        text.split(',').try_fold(Self::default(), |units, word| {
            Ok(match word.to_lowercase().replace(' ', "").as_str() {
                "metric" => Self::default(),
                "us" => system(UsGallon, Mile, Per::UsMpg),
                "uk" => system(Litre, Mile, Per::UkMpg),
                "imperial" => system(ImperialGallon, Mile, Per::UkMpg),
                "l" => Self { volume: Litre, ..units },
                "us-gal" => Self { volume: UsGallon, ..units },
                "imp-gal" => Self { volume: ImperialGallon, ..units },
                "km" => Self { distance: Kilometre, ..units },
                "mi" => Self { distance: Mile, ..units },
                "l/100km" => Self { consumption: Per::LitresPer100Km, ..units },
                "km/l" => Self { consumption: Per::KmPerLitre, ..units },
                "us-mpg" => Self { consumption: Per::UsMpg, ..units },
                "uk-mpg" => Self { consumption: Per::UkMpg, ..units },
                _ => {
                    return Err(Error::bad_trip(format!(
                        "unknown unit \"{word}\": use metric, us, uk or imperial, or any of l, \
                         us-gal, imp-gal, km, mi, l/100km, km/l, us-mpg and uk-mpg joined by commas"
                    )));
                }
            })
        })
    }
}
