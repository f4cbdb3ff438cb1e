//! Files are told by their content, and refused clearly when damaged or past a limit.

use std::io::{Read, Seek, SeekFrom};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use refuel::ErrorKind;
use refuel::formats::limits::{MAX_COLUMNS, MAX_FILE_BYTES, MAX_NESTING, MAX_PARTS, MAX_STATIONS};
use refuel::formats::open::{self, FileKind};

use super::*;

#[test]
fn files_are_told_apart_by_content() {
    let feature =
        |geometry: &str| format!(r#"{{"features": [{{"geometry": {{"type": "{geometry}"}}}}]}}"#);
    for (content, kind) in [
        (br#"{"version": 1, "edges": [], "vertices": []}"#.to_vec(), FileKind::Graph),
        (b"distance,Cost,index_from,index_to\n1,1,1,2".to_vec(), FileKind::Graph),
        (fixture("town.osm.pbf"), FileKind::Roads),
        (zip(&[("x.bin", &fixture("town.osm"))]), FileKind::Roads),
        (feature("MultiLineString").into(), FileKind::Roads),
        (feature("Point").into(), FileKind::Prices),
        (fixture("own.xlsx"), FileKind::Prices),
        (b"[Draft] edges\nlat,lon,price".to_vec(), FileKind::Prices),
    ] {
        assert_eq!(
            open::kind(Cursor::new(&content)),
            Ok(kind),
            "{}",
            String::from_utf8_lossy(&content)
        );
    }
}

#[test]
fn the_wrong_kind_of_file_is_named() {
    assert_refused(read(&[fixture("town.osm")]), "a map, not a price list");
    assert_refused(open::map(prices::TEMPLATE.as_bytes()), "not a map");
    assert_refused(read(&["<!DOCTYPE html><html><body>Busy"]), "web page");
    assert_refused(read(&[" \n"]), "empty");
    assert_refused(read(&["[]"]), "no stations");
    assert_refused(read(&["```json\n[{\"lat\": 48}]\n```"]), "JSON allows no comment");
    assert_refused(open::map(b"// mine\n{\"version\": 1}"), "JSON allows no comment");
    assert_refused(open::map(b"BZh91AY&SY"), "bzip2");
    assert_refused(open::map(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), "known format");
}

#[test]
fn a_cut_off_file_is_never_taken_for_a_whole_one() {
    let xml = fixture("town.osm");
    let overpass = br#"{"elements": [{"type": "node", "id": 1}, {"type": "node", "id": 2}]}"#;
    for whole in
        [gzip(&xml), zip(&[("town.osm", &xml)]), fixture("town.osm.pbf"), xml, overpass.into()]
    {
        for end in [whole.len() / 2, whole.len() - 3] {
            assert_refused(open::map(&whole[..end]), "cut off");
        }
    }
    assert_refused(read(&[r#"[{"lat": 48, "lon": 2, "price": 1.6}, {"lat": 4"#]), "cut off");
}

#[test]
fn a_damaged_workbook_is_refused() {
    let whole = fixture("spain.xls");
    for end in (8..whole.len() - 512).step_by(100) {
        assert_refused(read(&[&whole[..end]]), "cut off");
    }
    let number = |at: usize| usize::from(whole[at]);
    let (table, directory) = (512 * (number(76) + 1), number(48));
    let mut circular = whole.clone();
    circular[table + 4 * directory..][..4].copy_from_slice(&whole[48..52]);
    assert_refused(read(&[circular]), "circle");

    let texts = br#"<sst uniqueCount="999999999999999999"/>"#;
    let boastful = zip(&[("xl/workbook.xml", b"<workbook/>"), ("xl/sharedStrings.xml", texts)]);
    assert_refused(read(&[boastful]), "claims more texts");
}

/// A file that claims a size, and must be refused before it is read through.
struct Vast(Cursor<&'static [u8]>);

impl Read for Vast {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for Vast {
    fn seek(&mut self, to: SeekFrom) -> std::io::Result<u64> {
        if to == SeekFrom::End(0) { Ok(MAX_FILE_BYTES + 1) } else { self.0.seek(to) }
    }
}

#[test]
fn each_limit_refuses_and_says_which() {
    let spaces = [b"<osm>".as_slice(), &vec![b' '; 20 << 20]].concat();
    let deep = MAX_NESTING + 1;
    let lists = Vec::from_iter((0..=MAX_PARTS).map(|at| format!(r#""list {at}": [{{"id": 1}}]"#)));
    let fields: String = (0..900).map(|at| format!(r#""f{at}": 1,"#)).collect();
    let record = format!(r#"[{{{fields} "prices": [{}{{}}]}}]"#, r#"{"price": 1},"#.repeat(1200));
    let many: String = (0..=MAX_STATIONS).map(|id| format!("{id},1,1,1\n")).collect();
    for (result, cause) in [
        (prices::read("vast", Vast(Cursor::new(b"lat,lon")), |_| {}).map(drop), "1 GiB"),
        (read(&[gzip(&vec![b'a'; 20 << 20])]).map(drop), "200 times its size"),
        (open::map(&spaces).map(drop), "16 MiB"),
        (open::map(format!("<osm>{}", "<a>".repeat(deep)).as_bytes()).map(drop), "nesting"),
        (read(&["[".repeat(deep)]).map(drop), "nesting"),
        (read(&[format!("<list>{}", "<a>".repeat(deep))]).map(drop), "nesting"),
        (read(&[format!("{{{}}}", lists.join(","))]).map(drop), "lists in the file"),
        (read(&[record]).map(drop), "cells in one record"),
        (read(&["a,".repeat(MAX_COLUMNS + 1)]).map(drop), "columns"),
        (import_fuel(&[format!("id,lat,lon,diesel\n{many}")], "diesel").map(drop), "stations"),
    ] {
        assert_eq!(result.as_ref().unwrap_err().kind, ErrorKind::TooLarge, "{cause}");
        assert_refused(result, cause);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_name_survives_quoting(name in "[a-zé][a-z ,;|\"]{0,12}[a-z]", separator in "[,;|\t]") {
        let quoted = format!("\"{}\"", name.replace('"', "\"\""));
        let rows = [["name", "lat", "lon", "price"], [&quoted, "48", "2", "1.5"], ["b", "49", "2", "1.6"]];
        let import = diesel(rows.map(|row| row.join(&separator)).join("\n"));
        let tidy = name.split_whitespace().collect::<Vec<_>>().join(" ");
        prop_assert_eq!(stations(&import), [(&*tidy, 48.0, 2.0, 1.5), ("b", 49.0, 2.0, 1.6)]);
    }
}
