//! The formats in which maps and points are downloaded. `tests/fixtures/generate.py` wrote the files.

use std::io::{Read, Write};

use flate2::Compression;
use geocascade::Map;
use geocascade::io::{Columns, Error, ErrorKind, Input, MapFile, ParquetWriter, Table, ValueKind};
use rand::prelude::*;

use crate::files::{input, map, mutated};

const ZONES_LAYER: &str = "zones\"; DROP TABLE wells; --";

const TOPOJSON: &str = r#"{"objects":{"zones":{"type":"GeometryCollection","geometries":[
    {"type":"Polygon","arcs":[[0,1],[-3]],"properties":{"name":"Ærø","people":6000,"share":0.5}},
    {"type":null,"properties":{"name":"none","people":0,"share":null}},
    {"type":"MultiPolygon","arcs":[[[3]],[[4]]],"properties":{"name":"Fyn","people":-5,"share":2.25}}]}},
    "arcs":[[[2,0],[0,9],[18,0]],[[20,9],[0,-9],[-18,0]],[[4,1],[0,1],[2,0],[0,-1],[-2,0]],
            [[22,0],[0,9],[18,0],[0,-9],[-18,0]],[[42,0],[0,1],[2,0],[0,-1],[-2,0]]],
    "transform":{"scale":[0.5,1],"translate":[-1,0]},"type":"Topology",
    "crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::3857"}}}"#;

const ESRI_JSON: &str = r#"{"spatialReference":{"wkid":102100,"latestWkid":3857},"features":[
    {"attributes":{"name":"Ærø","people":6000,"share":0.5},
     "geometry":{"rings":[[[0,0],[0,9],[9,9],[9,0],[0,0]],[[1,1],[2,1],[2,2],[1,2],[1,1]]]}},
    {"attributes":{"name":"none","people":0,"share":null}},
    {"attributes":{"name":"Fyn","people":-5,"share":2.25},
     "geometry":{"rings":[[[10,0],[10,9],[19,9],[19,0],[10,0]],[[20,0],[20,1],[21,1],[21,0],[20,0]]]}}]}"#;

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn geopackage() -> Vec<u8> {
    let mut bytes = Vec::new();
    flate2::read::GzDecoder::new(&fixture("two.gpkg.gz")[..]).read_to_end(&mut bytes).unwrap();
    bytes
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (name, bytes) in members {
        let (mut entry, config) = archive.new_file(name).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(bytes).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

/// The same map in each format, with the layer to ask for.
fn maps() -> Vec<(Vec<u8>, Option<&'static str>)> {
    let files = ["zones.zip", "zones.fgb", "zones.parquet", "zones-geoarrow.parquet"].map(fixture);
    let others = [TOPOJSON.into(), ESRI_JSON.into(), gzip(TOPOJSON.as_bytes())];
    let plain = files.into_iter().chain(others).map(|bytes| (bytes, None));
    plain.chain([(geopackage(), Some(ZONES_LAYER))]).collect()
}

fn read_map(input: Input, layer: Option<&str>) -> Result<MapFile, Error> {
    MapFile::read(layer.into_iter().fold(input, Input::layer))
}

/// The numbers, and each row as a JSON list.
fn read_table(input: Input) -> Result<(Vec<f64>, Vec<String>), Error> {
    let (mut table, mut numbers, mut texts) =
        (Table::open(input, &Columns::points())?, vec![], vec![]);
    while let Some(rows) = table.next_rows()? {
        numbers.extend(rows.numbers());
        let json = |row| Vec::from_iter(rows.values(row).map(|it| it.to_json())).join(",");
        texts.extend((0..rows.len()).map(json));
    }
    Ok((numbers, texts))
}

#[test]
fn every_format_gives_the_same_map_with_typed_properties() {
    let square =
        |x: f64, side: f64| [[x, 0.0], [x, side], [x + side, side], [x + side, 0.0], [x, 0.0]];
    let mut right = Map::new();
    right
        .push_polygon([
            square(0.0, 9.0),
            [[1.0, 1.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0], [1.0, 1.0]],
        ])
        .unwrap();
    right.push_multipolygon([[square(10.0, 9.0)], [square(20.0, 1.0)]]).unwrap();
    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    for (bytes, layer) in maps() {
        std::fs::write(&path, &bytes).unwrap();
        let inputs =
            [Input::open(&path).unwrap(), input(&bytes), input(zip(&[("../a/b", &bytes)]))];
        for file in inputs.map(|input| read_map(input, layer).unwrap()) {
            let edges = |map: &Map, number| Vec::from_iter(map.polygon(number).unwrap().edges());
            assert_eq!(
                [0, 1, 2].map(|i| edges(file.map(), i)),
                [edges(&right, 0), vec![], edges(&right, 1)]
            );
            assert_eq!(file.property_names(), ["name", "people", "share"]);
            assert_eq!(
                file.property_kinds(),
                [ValueKind::Text, ValueKind::Integer, ValueKind::Float]
            );
            assert_eq!(
                [file.property(0, "name"), file.property(2, "people")],
                [Some("Ærø"), Some("-5")]
            );
            assert_eq!(file.property(2, "share").unwrap().parse(), Ok(2.25));
            assert!(
                file.crs().is_some_and(|crs| crs.contains("3857") || crs.contains("Web_Mercator"))
            );
            assert_eq!(file.warnings(), [""; 0]);
        }
    }
}

#[test]
fn several_layers_are_listed() {
    let wkt = b"POLYGON ((0 0, 1 0, 0 1))";
    let archive = zip(&[("a/roads.wkt", b""), ("a/wells.wkt", wkt), ("notes.txt", b"")]);
    let topology = TOPOJSON.replace(r#"{"zones""#, r#"{"wells":{"type":null},"zones""#);
    for bytes in [geopackage(), archive, topology.into()] {
        for layer in [None, Some("wells\" OR 1 --")] {
            let error = read_map(input(&bytes), layer).unwrap_err();
            assert!(
                error.kind() == ErrorKind::Layer && error.to_string().contains("wells"),
                "{error}"
            );
        }
        assert!(read_map(input(&bytes), Some("Wells")).unwrap().map().len() < 3);
    }
    assert_eq!(read_map(input(wkt), Some("wells")).unwrap_err().kind(), ErrorKind::Layer);
}

#[test]
fn points_come_from_any_format() {
    let csv = b"x,y,depth\n5,5,7\n15.5,5,8\n";
    let in_pieces = [gzip(&csv[..12]), gzip(&csv[12..])].concat();
    let files = [fixture("wells.parquet"), fixture("wells.fgb"), in_pieces, zip(&[("a.csv", csv)])];
    for input in files.map(input).into_iter().chain([input(geopackage()).layer("wells")]) {
        let mut points = read_table(input).unwrap().0.as_chunks::<2>().0.to_vec();
        // FlatGeobuf's index puts the features in its own order.
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        assert_eq!(points, [[5.0, 5.0], [15.5, 5.0]]);
    }
}

const VISITS: [&str; 3] = [
    r#"5.0,5.0,1,"a,b","2024-02-29T12:30:01.5Z","1969-12-31",-0.05,[{"k":1,"v":["x",null]},null]"#,
    "15.5,5.0,2,null,null,null,12.30,[]",
    r#"null,5.0,18446744073709551615,"a,b",null,null,null,null"#,
];

#[test]
fn parquet_keeps_its_types_when_read_and_written() {
    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    for codec in ["snappy", "zstd", "gzip"] {
        let bytes = fixture(&format!("visits-{codec}.parquet"));
        let (numbers, rows) = read_table(input(&bytes)).unwrap();
        assert!(numbers[..4] == [5.0, 5.0, 15.5, 5.0] && numbers[4].is_nan());
        assert_eq!(rows, VISITS);

        let mut table = Table::open(input(&bytes), &Columns::points()).unwrap();
        let added = [("zone", ValueKind::Integer), ("note", ValueKind::Text)];
        let mut writer =
            ParquetWriter::new(std::fs::File::create(&path).unwrap(), Some(&table), &added)
                .unwrap();
        let rows = table.next_rows().unwrap().unwrap();
        [2, 0, 0, 1]
            .iter()
            .for_each(|&row| writer.write_row(Some((&rows, row)), ["7", ""]).unwrap());
        writer.finish().unwrap();
        let copied = read_table(Input::open(&path).unwrap()).unwrap().1;
        assert_eq!(copied, [2, 0, 0, 1].map(|row| format!("{},7,null", VISITS[row])));
    }
}

#[test]
fn long_parquet_is_written_and_read_in_pieces() {
    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let columns = [("x", ValueKind::Float), ("y", ValueKind::Integer), ("note", ValueKind::Text)];
    let mut writer =
        ParquetWriter::new(std::fs::File::create(&path).unwrap(), None, &columns).unwrap();
    let note = "n".repeat(4_000);
    (0..10_000).for_each(|i| writer.write_row(None, [&i.to_string(), "1", &note]).unwrap());
    assert!(path.metadata().unwrap().len() > 4, "a row group has been written");
    writer.finish().unwrap();
    let mut table = Table::open(Input::open(&path).unwrap(), &Columns::points()).unwrap();
    let batches = Vec::from_iter(std::iter::from_fn(|| table.next_rows().unwrap()));
    let xs = batches.iter().flat_map(|rows| rows.numbers().iter().step_by(2).copied());
    assert!(batches.len() > 1 && xs.eq((0..10_000).map(f64::from)));

    let mut writer = ParquetWriter::new(std::io::sink(), None, &columns).unwrap();
    assert!(writer.write_row(None, ["1", "one", ""]).is_err() && writer.finish().is_err());
}

#[test]
fn an_archive_that_inflates_too_far_is_refused() {
    let spaces = [gzip(b"{"), gzip(&vec![b' '; 1 << 20]).repeat(4_000)].concat();
    // The size in the archive's index is enough to refuse it.
    let mut claims_much = zip(&[("a.wkt", b"POINT (1 2)")]);
    let entry = claims_much.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    claims_much[entry + 27] = 0x7f;
    for bytes in [gzip(&spaces), claims_much] {
        assert_eq!(map(bytes).unwrap_err().kind(), ErrorKind::TooLarge);
    }
    let nested = (0..4).fold(b"POINT (1 2)".to_vec(), |bytes, _| gzip(&bytes));
    assert!(map(nested).unwrap_err().to_string().contains("nested"));
}

#[test]
fn a_file_cannot_ask_for_endless_work() {
    let arc = ["[0,0]"; 5_000].join(",");
    let uses = ["0"; 5_000].join(",");
    let topology = format!(
        r#"{{"type":"Topology","arcs":[[{arc}]],"objects":{{"a":{{"type":"Polygon","arcs":[[{uses}]]}}}}}}"#
    );
    assert_eq!(map(topology).unwrap_err().kind(), ErrorKind::TooLarge);

    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    for condition in ["1", "0"] {
        std::fs::write(&path, geopackage()).unwrap();
        let endless = format!(
            "DROP TABLE wells; CREATE VIEW wells AS WITH RECURSIVE n(i) AS \
             (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT NULL AS geom FROM n WHERE i > 0 = {condition}"
        );
        rusqlite::Connection::open(&path).unwrap().execute_batch(&endless).unwrap();
        assert_eq!(
            read_map(Input::open(&path).unwrap(), Some("wells")).unwrap_err().kind(),
            ErrorKind::TooLarge
        );
    }
}

#[test]
fn a_damaged_file_is_read_or_refused_by_name() {
    let mut rng = StdRng::seed_from_u64(10);
    let wkb =
        b"n,geom\na,010600000001000000010300000001000000010000000000000000002440000000000000F03F"
            .to_vec();
    let is_named = |error: &Error| {
        assert!(
            error.file().starts_with("sample") && !error.to_string().contains("inconsistent"),
            "{error}"
        )
    };
    for (bytes, layer) in maps().into_iter().chain([(wkb, None)]) {
        let errors =
            (0..400).filter_map(|_| read_map(input(mutated(&bytes, &mut rng)), layer).err());
        assert!(errors.inspect(is_named).count() > 40);
    }
    for name in ["visits-snappy.parquet", "visits-zstd.parquet", "visits-gzip.parquet", "wells.fgb"]
    {
        let bytes = fixture(name);
        let errors = (0..600).filter_map(|_| read_table(input(mutated(&bytes, &mut rng))).err());
        assert!(errors.inspect(is_named).count() > 60);
    }
}

#[test]
fn a_binary_file_that_is_cut_short_is_always_refused() {
    for (bytes, layer) in maps() {
        for len in (1..bytes.len()).step_by(bytes.len() / 150) {
            assert!(read_map(input(&bytes[..len]), layer).is_err(), "{len} of {}", bytes.len());
        }
    }
}
