//! Maps in each format, whole and damaged.

use std::io::Cursor;

use geocascade::Map;
use geocascade::io::{Error, ErrorKind, Input, MapFile};
use rand::prelude::*;
use shapefile::dbase::{FieldValue, Record, TableWriterBuilder};
use shapefile::{Point, Polygon, PolygonRing};

pub fn input(bytes: impl AsRef<[u8]>) -> Input {
    Input::from_reader("sample", Cursor::new(bytes.as_ref().to_vec()))
}

pub fn map(bytes: impl AsRef<[u8]>) -> Result<MapFile, Error> {
    MapFile::read(input(bytes))
}

const TRIANGLE: [[f64; 2]; 4] = [[0.0, 0.0], [0.1, 4.0], [4.0, 0.0], [0.0, 0.0]];
const GEOMETRY: &str = r#"{"type":"Polygon","coordinates":[[[0,0],[0.1,4],[4,0],[0,0]]]}"#;
const WKT: &str = "POLYGON ((0 0, 0.1 4, 4 0, 0 0))";

fn feature(properties: &str, geometry: &str) -> String {
    format!(r#"{{"type":"Feature","properties":{properties},"geometry":{geometry}}}"#)
}

fn collection(features: &[String]) -> String {
    format!("{{\"features\":[\n{}\n],\"type\":\"FeatureCollection\"}}", features.join(",\n"))
}

/// Writes two triangles named `Ærø` and `Fyn`, and returns the folder that has `map.shp`.
fn shapefile() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let table = TableWriterBuilder::new().add_character_field("name".try_into().unwrap(), 9);
    let mut writer = shapefile::Writer::from_path(folder.path().join("map.shp"), table).unwrap();
    for name in ["Ærø", "Fyn"] {
        let mut record = Record::default();
        record.insert("name".into(), FieldValue::Character(Some(name.into())));
        let ring = PolygonRing::Outer(TRIANGLE.map(|[x, y]| Point::new(x, y)).into());
        writer.write_shape_and_record(&Polygon::new(ring), &record).unwrap();
    }
    folder
}

/// The same two triangles in each format that is text.
fn texts() -> Vec<String> {
    let named = feature(r#"{"name":"Ærø"}"#, GEOMETRY);
    let with_z = r#"{"type":"MultiPolygon","coordinates":[[[[0,0,1],[0.1,4,1],[4,0,1],[0,0,1]]]]}"#;
    let nested = format!(r#"{{"type":"GeometryCollection","geometries":[{GEOMETRY}]}}"#);
    vec![
        collection(&[named.clone(), named.clone()]),
        collection(&[feature("null", with_z), feature("[]", &nested)]),
        format!("{named}\n{GEOMETRY}\n"),
        format!("\u{1e}{named}\n\u{1e}{named}\n"),
        format!("\u{feff}[{named},{named}]"),
        format!("{WKT}\r\n\r\nSRID=4326;{}", WKT.to_lowercase()),
        "POLYGON Z ((0 0 1, 0.1 4 1,\n 4 0 1, 0 0 1))\nMULTIPOLYGON(((0 0 1,0.1 4 1,4 0 1,0 0 1)))"
            .into(),
        format!("name,wkt\nÆrø,\"{WKT}\"\nFyn,\"{WKT}\"\n"),
        format!("Islands\nWKT;name\n{WKT};Ærø\n{WKT};Fyn"),
        "# mesh\nv 0 0 7\nv 0.1 4 7\nv 4 0 7\nvn 0 0 1\ng a\nf 1 2 3 1\nf -3/1/1 2//1 \\\n-1 1\n"
            .into(),
    ]
}

#[test]
fn every_format_gives_the_same_map() {
    let right = Map::from_rings([TRIANGLE; 2]).unwrap();
    for text in texts() {
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for file in [map(&text).unwrap(), map(utf16).unwrap()] {
            assert_eq!(file.map(), &right, "{text}");
            assert_eq!(file.property(0, "name"), text.contains("Ærø").then_some("Ærø"));
        }
    }
    let file = MapFile::read(Input::open(shapefile().path().join("map.shp")).unwrap()).unwrap();
    assert_eq!((file.map(), file.property(0, "name")), (&right, Some("Ærø")));
}

#[test]
fn features_with_no_area_keep_their_numbers() {
    let geometries = [
        "null",
        r#"{"type":"Point","coordinates":[1,2]}"#,
        r#"{"type":"LineString","coordinates":[[1,2],[3,4]]}"#,
        r#"{"type":"MultiPolygon","coordinates":[[],[[]]]}"#,
        GEOMETRY,
    ];
    let wkt = format!("id,shape\n0,\n1,POINT (1 2)\n2,POLYGON EMPTY\n3,POINT EMPTY\n4,\"{WKT}\"");
    for text in [collection(&geometries.map(|it| feature("{}", it))), wkt] {
        let file = map(text).unwrap();
        assert!(file.map().polygons().map(|it| it.edges().count()).eq([0, 0, 0, 0, 3]));
    }
}

#[test]
fn properties_keep_their_text() {
    let properties = r#"{"b":12345678901234567890.10,"a":"x\"é","c":null,"d":[1]}"#;
    let text = format!(r#"{{"id":"06001","type":"Feature","properties":{properties}}}"#);
    let file = map(text).unwrap();
    assert_eq!(file.property_names(), ["b", "a", "c", "d", "id"]);
    let values = file.property_names().iter().map(|name| file.property(0, name).unwrap());
    assert!(values.eq(["12345678901234567890.10", "x\"é", "", "[1]", "06001"]));
}

#[test]
fn a_fault_is_reported_with_its_place() {
    let good = feature("{}", GEOMETRY);
    let with_bad = |from, to| collection(&[good.clone(), good.replace(from, to)]);
    let cases = [
        (with_bad("0.1", "\"a\""), 3, Some(1), "expected f64"),
        (with_bad("0.1,", ""), 3, Some(1), "fewer than two"),
        (with_bad("0.1", "1e999"), 3, Some(1), "out of range"),
        (with_bad("Polygon", "Circle"), 3, Some(1), "Circle"),
        (with_bad("", "")[..150].to_owned(), 3, None, "ends in the middle"),
        (r#"{"type":"Topology"}"#.to_owned(), 1, Some(0), "TopoJSON"),
        (format!("{WKT}\n{WKT} {WKT}"), 2, Some(1), "follows the geometry"),
        (format!("{WKT}\n\n{}", &WKT[..20]), 3, Some(1), "is not WKT"),
        ("GEOMETRYCOLLECTION(".repeat(100_000), 1, Some(0), "nest"),
        (format!("name,wkt\r\na,\"{WKT}\"\r\nb,\"POLY"), 3, None, "never closed"),
        ("v 0 0\nv 1 1\nf 1 2 3".to_owned(), 3, None, "2 vertices"),
        ("x,y\n1,2".to_owned(), 1, None, "not GeoJSON"),
        (String::new(), 1, None, "empty"),
    ];
    for (text, line, feature, cause) in cases {
        let error = map(&text).unwrap_err();
        let place = (error.kind(), error.file(), error.line(), error.feature());
        assert_eq!(place, (ErrorKind::Malformed, "sample", Some(line), feature), "{error}");
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn edges_that_jump_the_antimeridian_draw_a_warning() {
    let warnings = |text: &str| map(text).unwrap().warnings().to_vec();
    let across = warnings(&format!("{WKT}\nPOLYGON ((179 0, -179 0, -179 1, 179 1))"));
    assert!(across[0].contains("2 edges jump the antimeridian, the first in polygon 1"));
    assert!(warnings("POLYGON ((-180 -90, 180 -90, 0 -70))").is_empty());
    assert!(warnings("POLYGON ((-500 0, 500 0, 0 70))").is_empty());
}

/// Truncates, overwrites, deletes or repeats some bytes.
pub fn mutated(bytes: &[u8], rng: &mut StdRng) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    let at = rng.random_range(0..bytes.len());
    let end = (at + rng.random_range(1..9)).min(bytes.len());
    match rng.random_range(0..5) {
        0 => bytes.truncate(at),
        1 => rng.fill(&mut bytes[at..end]),
        2 => bytes[at] = *b"\"\n\r,;()[]{}-.\0\xff\x7f".choose(rng).unwrap(),
        3 => drop(bytes.drain(at..end)),
        _ => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
    }
    bytes
}

pub fn assert_placed(error: &Error) {
    let message = error.to_string();
    let place = message.strip_prefix(error.file()).filter(|_| !error.file().is_empty());
    assert!(place.is_some_and(|place| place.starts_with(", ")), "{message}");
}

#[test]
fn damaged_text_is_read_or_refused_with_a_place() {
    let mut rng = StdRng::seed_from_u64(6);
    for text in texts() {
        let errors = (0..1_500).filter_map(|_| map(mutated(text.as_bytes(), &mut rng)).err());
        assert!(errors.inspect(assert_placed).count() > 100);
    }
}

#[test]
fn a_damaged_shapefile_is_read_or_refused_with_a_place() {
    let (mut rng, folder) = (StdRng::seed_from_u64(7), shapefile());
    let read = || MapFile::read(Input::open(folder.path().join("map.shp")).unwrap());
    for name in ["map.shp", "map.shx", "map.dbf"] {
        let path = folder.path().join(name);
        let whole = std::fs::read(&path).unwrap();
        let errors = (0..1_500).filter_map(|_| {
            std::fs::write(&path, mutated(&whole, &mut rng)).unwrap();
            read().err()
        });
        assert!(errors.inspect(assert_placed).count() > 100);
        // Only the last byte of a .dbf file, an end mark, may be missing.
        for len in 0..whole.len() - 1 {
            std::fs::write(&path, &whole[..len]).unwrap();
            assert_placed(&read().unwrap_err());
        }
        std::fs::write(&path, whole).unwrap();
    }
}
