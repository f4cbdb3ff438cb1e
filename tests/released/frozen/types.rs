//! Every released type as a program can name it. Most of this checks by compiling.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use refuel::baseline::IntegerProgram;
use refuel::experiment::*;
use refuel::formats::export::ExportFormat;
use refuel::formats::open::{FileKind, MapFile};
use refuel::formats::prices::*;
use refuel::formats::roads::Detail;
use refuel::formats::text::DecimalSigns;
use refuel::formats::{limits, packed};
use refuel::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Each type has these public fields, of these types.
macro_rules! fields {
    ($($type:ty { $($field:ident: $of:ty),* })*) => {
        $($(let _: fn(&$type) -> &$of = |value| &value.$field;)*)*
    };
}

/// Each enum has these variants, and may gain more.
macro_rules! variants {
    ($($type:ident { $($variant:ident),* })*) => { $(let _ = [$($type::$variant),*];)* };
}

/// Each enum has these variants and no others, so a `match` needs no wildcard.
macro_rules! all_variants {
    ($($type:ident { $($variant:ident),* })*) => {
        $(let _ = |value: $type| match value { $($type::$variant => ()),* };)*
    };
}

macro_rules! implement {
    ([$($traits:tt)*] $($type:ty),*) => {{
        fn check<T: $($traits)*>() {}
        $(check::<$type>();)*
    }};
}

#[test]
fn fields_keep_their_types() {
    type Line = Vec<[f64; 2]>;
    fields! {
        Trip { from: Place, to: Place, tank: f64, stops: Option<u32>, fuel: Option<f64>,
            consumption: Option<f64>, reserve: f64, arrive_with: f64, stop_cost: f64,
            distance_cost: f64, via: Vec<Place>, avoid: Vec<String>, prices: BTreeMap<String, f64> }
        Rules { heuristic: Heuristic, keep_heuristic: bool, pruning: bool, fuel_test: bool,
            stops_test: bool, priced_dominance: bool, waiting_labels_prune: bool, bounds: bool,
            label_limit: u32 }
        Plan { cost: f64, objective: f64, path: Vec<String>, stops: Vec<Stop>, km: Option<f64>,
            snap_km: Vec<f64>, start_fuel: f64, burnt: f64, end_fuel: f64, simulated: bool,
            stats: Stats, line: Line, waypoints: Line }
        Stop { id: String, arrive: f64, buy: f64, price: f64, cost: f64, why: Purpose, burnt: f64,
            km: Option<f64>, passed: Option<u32>, name: Option<String>, lat: Option<f64>,
            lon: Option<f64>, stale: bool }
        Stats { generated: u64, expanded: u64, pruned: u64, micros: f64 }
        Infeasible { reason: String, cause: Obstacle, fix: Option<Fix>, gap: Option<Gap>,
            stats: Stats }
        Fix { tank: Option<f64>, fuel: Option<f64>, stops: Option<u32> }
        Gap { from: String, to: String, fuel: f64, km: Option<f64>, line: Line }
        Savings { ordinary: Plan, saving: f64, extra_fuel: f64, extra_km: Option<f64> }
        StopLimitCost { stops: u32, cost: f64, objective: f64 }
        MapInfo { name: String, credit: String, kind: MapKind, coordinates: Coordinates,
            vertices: usize, edges: usize, stations: usize, currency: String,
            source: Option<PriceSource>, price_range: Option<[f64; 2]> }
        VertexInfo { id: String, name: Option<String>, price: Option<f64>, stale: bool }
        TraceEvent { kind: EventKind, reason: Option<PruneReason>, by: Option<u32>, label: Label }
        Label { id: u32, vertex: String, cost: f64, fuel: f64, stops: u32, f: f64,
            parent: Option<u32>, passed: Option<u32> }
        LabelDetail { label: Label, vertex_index: u32, price: Option<f64>, bought: f64, burnt: f64,
            to_goal: Option<f64>, status: LabelStatus, reason: Option<PruneReason>,
            by: Option<u32>, generated_at: u32, closed_at: Option<u32> }
        OpenList { total: usize, labels: Vec<LabelDetail> }
        EventColumns { kind: Vec<u8>, label: Vec<u32>, vertex: Vec<u32>, origin: Vec<u32> }
        IntegerProgram { text: String, binaries: usize }
        Run { trip: u32, method: Method, status: RunStatus, objective: Option<f64>,
            states: Option<u64>, micros: Option<f64>, repeats: u32, reason: Option<String> }
        Setting { map: String, stations: usize, simulated: bool, tank: f64, stops: Option<u32>,
            seed: Option<u32>, trips: Vec<[String; 2]>, redrawn: u32, preparation_micros: f64 }
        Summary { methods: Vec<MethodSummary>, checked: usize, disagreements: Vec<u32> }
        MethodSummary { method: Method, finished: usize, unfinished: usize, micros: Option<Spread>,
            states: Option<Spread>, over_dp: Option<Spread>, over_rfa_noh: Option<Spread>,
            by_rfa_noh_states: Line }
        PriceFile { name: String, choices: Choices }
        Choices { name: Option<String>, lat: Option<String>, lon: Option<String>,
            price: Option<String>, fuel: Option<String>, unit: Option<PriceUnit>,
            currency: Option<String> }
        PriceOptions { fuel: Option<String>, keep_outliers: bool }
        Fuel { id: String, label: String }
        Import { stations: StationList, report: Report }
        Preview { file: usize, name: String, official: bool, header: Vec<String>,
            rows: Vec<Vec<String>>, found: Choices, question: Option<String>,
            doubt: Option<String>, needs: Option<String> }
        Report { fuel: Fuel, fuels: Vec<Fuel>, lists: Vec<ListReport>, skipped: Vec<Skipped> }
        ListReport { file: String, source: String, date: Option<String>, used: usize, stale: usize,
            median: Option<f64>, notes: Vec<String> }
        Skipped { row: u32, reason: String, kind: SkipKind, name: String, file: String }
        Tally { kind: SkipKind, label: String, count: usize }
    }
}

#[test]
fn closed_structs_are_written_as_literals() {
    let text = String::new;
    let (lat, lon, none) = (0_f64, 0_f64, None::<f64>);
    let vertices =
        vec![GraphVertex { id: text(), price: none, x: none, y: none, lat: none, lon: none }];
    let edges = vec![GraphEdge { from: text(), to: text(), fuel: 0_f64, two_way: false }];
    let _ = GraphFile { version: 1_u32, name: Some(text()), vertices, edges };
    let _ = RoadMap {
        name: text(),
        credit: text(),
        points: vec![LatLon { lat, lon }],
        roads: vec![Road {
            from: 0_u32,
            to: 0_u32,
            metres: 0_u32,
            class: RoadClass::Main,
            two_way: true,
        }],
        stations: StationList {
            stations: vec![Station {
                id: text(),
                name: text(),
                lat,
                lon,
                price: 0_f64,
                stale: false,
            }],
            currency: text(),
            source: PriceSource::Real { name: text(), date: Some(text()) },
        },
        towns: vec![Town { name: text(), region: text(), lat, lon, population: 0_u32 }],
    };
    let _ = Units {
        volume: VolumeUnit::Litre,
        distance: DistanceUnit::Mile,
        consumption: ConsumptionUnit::UkMpg,
    };
    let _ = Error { kind: ErrorKind::BadFile, message: text() };
    let _ = Spread { least: 0_f64, lower: 0_f64, median: 0_f64, upper: 0_f64, most: 0_f64 };
    let _ = |setting: Setting, runs: Vec<Run>| Results { setting, runs };
}

#[test]
fn closed_enums_are_matched_without_a_wildcard() {
    all_variants! {
        RoadClass { Main, Secondary, Street, Service, Restricted }
        MapKind { Graph, Road }
        Coordinates { Geo, Plane, None }
        LabelStatus { Waiting, Expanded, Pruned, Solved }
    }
    let _ = |answer: Answer| -> Result<Plan, Infeasible> {
        match answer {
            Answer::Optimal(plan) => Ok(plan),
            Answer::Infeasible(why) => Err(why),
        }
    };
    let _ = |place: Place| -> Result<String, LatLon> {
        match place {
            Place::Named(name) => Ok(name),
            Place::Point(point) => Err(point),
        }
    };
    let _ = |file: MapFile| -> Result<Box<Map>, Box<RoadMap>> {
        match file {
            MapFile::Graph(map) => Ok(map),
            MapFile::Roads(roads) => Err(roads),
        }
    };
    let _ = |source: PriceSource| match source {
        PriceSource::Simulated => None,
        PriceSource::Real { name, date } => Some((name, date)),
    };
}

#[test]
fn open_enums_keep_their_variants() {
    variants! {
        Algorithm { Tuned, Rfa, RfaNoh, RfaCached, Dp, DpNaive }
        Heuristic { None, CheapestPrice, PricesAhead }
        ErrorKind { BadFile, NewerVersion, Ambiguous, UnknownPlace, BadTrip, TooLarge, Unsupported,
            Cancelled }
        Purpose { FillUp, ReachNextStop, ReachGoal }
        Obstacle { NoRoad, StartFuel, Gap, TooFewStops, BrokenRule }
        PruneReason { Dominated, PricedDominance, StopLimit, Bound, DeadEnd }
        VolumeUnit { Litre, UsGallon, ImperialGallon }
        DistanceUnit { Kilometre, Mile }
        ConsumptionUnit { LitresPer100Km, KmPerLitre, UsMpg, UkMpg }
        RunStatus { Optimal, Infeasible, TimeLimit, Refused }
        ExportFormat { Gpx, Geojson, Csv }
        FileKind { Graph, Roads, Prices }
        Detail { AllRoads, MainRoads }
        PriceUnit { Litre, Cents, UsGal, ImpGal }
        SkipKind { BadRow, Closed, MembersOnly, OutOfStock, BadPrice, NoPrice, BadPosition, Outlier,
            Duplicate, OffRoad }
    }
    let _ = [Method::Mip, Method::Own(Algorithm::Rfa)];
    use EventKind::{Expand, Generate, Prune, Revisit, Solve};
    assert_eq!([Generate, Expand, Prune, Solve, Revisit].map(|kind| kind as u8), [0, 1, 2, 3, 4]);
}

#[test]
fn types_keep_their_traits() {
    implement!([Clone + Debug + PartialEq + Serialize + Send + Sync]
        Answer, Plan, Stop, Infeasible, Gap, Savings, MapInfo, VertexInfo, TraceEvent, Label,
        LabelDetail, OpenList, Summary, MethodSummary, Report, ListReport);
    implement!([Clone + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync]
        Trip, Place, GraphFile, GraphVertex, GraphEdge, StationList, Station, Town, Run, Setting,
        Results);
    implement!([Clone + Debug + Eq + Serialize]
        Error, IntegerProgram, Fuel, Preview, Skipped, Tally, Choices, PriceSource);
    implement!([Copy + Debug + PartialEq + Serialize] Stats, Fix, StopLimitCost, Spread, LatLon);
    implement!([Copy + Debug + Eq + Serialize]
        ErrorKind, Purpose, Obstacle, MapKind, Coordinates, EventKind, PruneReason, LabelStatus,
        FileKind, SkipKind);
    implement!([Copy + Debug + Eq + Serialize + DeserializeOwned]
        Algorithm, Heuristic, Rules, Units, VolumeUnit, DistanceUnit, ConsumptionUnit, Method,
        RunStatus, ExportFormat, PriceUnit);
    implement!([DeserializeOwned] LatLon, PriceSource, Choices, PriceOptions);
    implement!([Copy + Debug + Eq] Road, RoadClass, Detail);
    implement!([Clone + Debug + PartialEq] RoadMap, Import, EventColumns);
    implement!([Clone + Debug + Eq] PriceOptions);
    implement!([Default]
        Plan, Stats, Fix, Rules, Algorithm, Units, VolumeUnit, DistanceUnit, ConsumptionUnit,
        LatLon, GraphVertex, GraphEdge, RoadMap, StationList, Station, PriceSource, Town,
        EventColumns, Choices, PriceOptions, ListReport, Detail, DecimalSigns);
    implement!([Ord] RoadClass, VolumeUnit, DistanceUnit, SkipKind);
    implement!([Hash] RoadClass, Algorithm);
    implement!([Display] Algorithm, Method);
    implement!([FromStr<Err = Error>] Algorithm, Units);
    implement!([std::error::Error + Send + Sync + 'static] Error);
    implement!([Debug + Send + Sync] Map, MapFile, Planner, Experiment, PriceFile);
    implement!([Clone] Planner, PriceFile);
    implement!([Iterator<Item = TraceEvent> + Debug + Send] Search);
    implement!([for<'a> From<&'a str> + From<String> + From<LatLon>] Place);
    implement!([From<Algorithm>] Method);
}

#[test]
fn constants_keep_their_types() {
    use limits::*;
    let _: [u64; 4] = [MAX_FILE_BYTES, MAX_STREAM_BYTES, MAX_UNPACKED_STREAM_BYTES, MAX_EXPANSION];
    let _: [usize; 6] =
        [MAX_NESTING, MAX_ROAD_POINTS, MAX_STATIONS, MAX_ROWS, MAX_COLUMNS, MAX_PARTS];
    let _: [u32; 2] = [GraphFile::VERSION, packed::VERSION];
    let _: [f64; 2] = [MAX_SPUR_METRES, Trip::DEFAULT_CONSUMPTION];
    let _: ((f64, f64), usize) = (Trip::CONSUMPTION_RANGE, Trip::MOST_VIA_POINTS);
    let _: ([u32; 6], [&str; 4]) = (PAPER_SIZES, maps::BUILT_IN_NAMES);
    let _: (&[Algorithm], u64, &str) = (Algorithm::ALL, maps::simulate::USUAL_SEED, TEMPLATE);
    const _: LatLon = LatLon::new(0.0, 0.0);
    const _: (&str, Option<Rules>) = (Algorithm::Rfa.name(), Algorithm::Rfa.rules());
    const _: (f64, &str) = (VolumeUnit::Litre.litres(), VolumeUnit::Litre.symbol());
    const _: (f64, &str) = (DistanceUnit::Mile.km(), DistanceUnit::Mile.symbol());
    const _: u32 = RoadClass::Main.fuel_percent();
}
