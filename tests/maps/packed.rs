use std::io::Write;

use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};
use refuel::formats::packed;
use refuel::formats::roads::Unusable;
use refuel::{
    ErrorKind, LatLon, Planner, PriceSource, Road, RoadClass, RoadMap, Station, StationList, Town,
    Trip,
};

use crate::roads::US;

/// Written by version 1. Never replace it: a later version adds a file beside it.
const VERSION_1: &[u8] = include_bytes!("frozen/version-1.refuel");
const VERSION_2: &[u8] = include_bytes!("frozen/version-2.refuel");
const VERSION_3: &[u8] = include_bytes!("frozen/version-3.refuel");

/// The sample with columns long enough for the arithmetic code to learn from, and texts that repeat.
fn longer_sample() -> RoadMap {
    let mut map = sample();
    for at in 4..150 {
        map.points.push(LatLon::new(f64::from(at * at % 97) / 1000.0, f64::from(at) / 1000.0));
        map.roads.push(Road { from: at, to: at - 1 - at % 3, metres: 7 * at, ..map.roads[0] });
    }
    map.towns = [&map.towns[..]; 3].concat();
    map
}

/// The map, written in each way and read again.
fn round_trips(map: &RoadMap) -> [RoadMap; 2] {
    [packed::write(map), packed::write_dense(&map.clone().into())]
        .map(|bytes| packed::read(&bytes.unwrap()).unwrap())
}

fn sample() -> RoadMap {
    let road = |from, to, metres, class, two_way| Road { from, to, metres, class, two_way };
    let station = |id: &str, name: &str, price, stale| Station {
        id: id.into(),
        name: name.into(),
        lat: 42.5071,
        lon: 1.5219,
        price,
        stale,
    };
    let points = [(42.506_301_7, 1.521_835_5), (42.51, 1.53), (-33.9, 151.2), (90.0, -180.0)];
    RoadMap {
        name: "Sample".into(),
        credit: "© nobody".into(),
        points: points.map(|(lat, lon)| LatLon::new(lat, lon)).to_vec(),
        roads: vec![
            road(0, 1, 812, RoadClass::Main, true),
            road(1, 0, 0, RoadClass::Secondary, false),
            road(1, 2, 17_000_000, RoadClass::Street, true),
            road(3, 2, u32::MAX, RoadClass::Service, false),
            road(3, 3, 5, RoadClass::Restricted, true),
        ],
        stations: StationList {
            stations: vec![
                station("n7", "Estació <b>", 1.319, false),
                station("w2", "", 0.0, true),
            ],
            currency: "EUR".into(),
            source: PriceSource::Real { name: "A list".into(), date: Some("2026-01-31".into()) },
        },
        towns: vec![Town {
            name: "Sant Julià".into(),
            region: "Andorra".into(),
            lat: 42.464,
            lon: 1.491,
            population: 8022,
        }],
    }
}

/// A file with a sound header and checksum around any body.
fn file_around(body: &[u8]) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(body).unwrap();
    let (deflated, mut crc) = (encoder.finish().unwrap(), Crc::new());
    crc.update(body);
    let fields = [1, deflated.len() as u32, body.len() as u32, crc.sum()].map(u32::to_le_bytes);
    [&VERSION_1[..8], fields.as_flattened(), &deflated].concat()
}

#[test]
fn the_frozen_version_1_still_reads() {
    assert_eq!(packed::read(VERSION_1).unwrap(), sample());
}

#[test]
fn the_frozen_version_2_still_reads() {
    let mut streets = packed::read_streets(VERSION_2).unwrap();
    streets.choose_fuel("diesel");
    let left_out: Vec<_> = streets.left_out.iter().map(|it| (it.name.as_str(), it.kind)).collect();
    assert_eq!(left_out, [("Depot", Unusable::Private), ("Gas", Unusable::LacksFuel)]);
    // The station is nearer to the motorway, and yet a mere 133 m from the end of the lane.
    let trip = Trip::new("47.998,2.3", "node/10", 50.0);
    let answer = Planner::new(streets.into_map().unwrap()).plan(&trip).unwrap();
    assert_eq!(answer.plan().unwrap().km, Some(0.133));
}

#[test]
fn the_frozen_version_3_still_reads() {
    assert_eq!(packed::read(VERSION_3).unwrap(), longer_sample());
}

#[test]
fn a_map_that_needs_no_later_version_is_written_as_the_first() {
    assert_eq!(packed::write_streets(&sample().into()).unwrap()[8..12], [1, 0, 0, 0]);
}

#[test]
fn a_map_comes_back_as_it_was() {
    for map in [&sample(), &RoadMap::default(), &US] {
        assert!(round_trips(map).iter().all(|again| again == map));
    }
}

#[test]
fn a_map_that_deflates_to_almost_nothing_still_reads() {
    let map = RoadMap { name: " ".repeat(3_000_000), ..sample() };
    assert!(round_trips(&map).iter().all(|again| *again == map));
}

#[test]
fn a_file_cut_off_anywhere_says_so() {
    for length in 2..VERSION_1.len() {
        let error = packed::read(&VERSION_1[..length]).unwrap_err();
        assert!(error.message.contains("cut off"), "{length}: {error}");
    }
}

#[test]
fn a_changed_bit_never_gives_another_map() {
    for (file, whole) in [(VERSION_1, sample()), (VERSION_3, longer_sample())] {
        // Each read of version 3 sets up its odds, so only some of its bits are tried.
        for bit in (0..8 * file.len()).step_by(if file == VERSION_1 { 1 } else { 13 }) {
            let mut bytes = file.to_vec();
            bytes[bit / 8] ^= 1 << (bit % 8);
            assert!(packed::read(&bytes).ok().is_none_or(|map| map == whole), "bit {bit}");
        }
    }
}

#[test]
fn a_newer_version_is_named() {
    let error = packed::read(&[&VERSION_1[..8], &[4, 0, 0, 0]].concat()).unwrap_err();
    assert_eq!(error.kind, ErrorKind::NewerVersion);
    assert!(error.message.contains("version 4"), "{error}");
}

#[test]
fn false_sizes_are_refused_before_memory_is_taken() {
    let titles = [&[1, 0, 0, 0, 18, 0, 0][..], b"simulated"].concat();
    let many_points = [&titles[..], &[0xff, 0xff, 0xff, 0x07, 1]].concat();
    assert!(
        packed::read(&file_around(&many_points))
            .unwrap_err()
            .message
            .contains("less than it claims")
    );

    let mut huge = VERSION_1.to_vec();
    huge[16..20].fill(0xff);
    assert_eq!(packed::read(&huge).unwrap_err().kind, ErrorKind::TooLarge);
    assert_eq!(
        packed::read(&file_around(&vec![0; 8 << 20])).unwrap_err().kind,
        ErrorKind::TooLarge
    );
}

#[test]
fn a_map_that_could_not_be_read_back_is_not_written() {
    type Spoil = fn(&mut RoadMap);
    let faults: [(Spoil, &str); 3] = [
        (|map| map.points[0].lat = f64::NAN, "not on the Earth"),
        (|map| map.roads[0].to = 4, "missing point"),
        (|map| map.stations.stations[0].price = -1.0, "price -1"),
    ];
    for (spoil, cause) in faults {
        let mut map = sample();
        spoil(&mut map);
        assert!(packed::write(&map).unwrap_err().message.contains(cause), "{cause}");
    }
}
