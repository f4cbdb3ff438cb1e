use serde::{Deserialize, Serialize};

/// What a driver needs in order to find a station and to trust its price. All of it is optional.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StationDetails {
    /// The name on the sign.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub brand: Option<String>,
    /// The street and number.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub address: Option<String>,
    /// The town that it is in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub town: Option<String>,
    /// The day on which its price was reported, in ISO 8601.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// Whether it was placed by its town, for want of a position.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub approximate: bool,
    /// Whether its price is so far below its neighbours' that it may be a mistake.
    #[serde(default, rename = "unusuallyLow", skip_serializing_if = "std::ops::Not::not")]
    pub unusually_low: bool,
}
