//! Text files with the oddities that databases, spreadsheets and scripts leave in them.

use geocascade::io::{Columns, ErrorKind, Input, Table};

use crate::files::{input, map};

const SQUARE: &str = "POLYGON ((0 0, 0 9, 9 9, 9 0, 0 0))";
/// `SRID=4326;POINT (5 15)` as PostGIS writes it, and `POINT Z (5 15 0)` as big-endian ISO WKB.
const EWKB: &str = "0101000020E610000000000000000014400000000000002E40";
const ISO_WKB: &str = "00000003e94014000000000000402e0000000000000000000000000000";

/// The numbers, the fields with bars between, and the warnings.
fn read_from(input: Input, columns: &Columns) -> (Vec<f64>, Vec<String>, String) {
    let mut table = Table::open(input, columns).unwrap();
    let (mut numbers, mut texts) = (Vec::new(), Vec::new());
    while let Some(rows) = table.next_rows().unwrap() {
        numbers.extend(rows.numbers());
        texts.extend((0..rows.len()).map(|i| Vec::from_iter(rows.fields(i)).join("|")));
    }
    (numbers, texts, table.warnings().join("\n"))
}

fn read(text: impl AsRef<[u8]>) -> (Vec<f64>, Vec<String>, String) {
    read_from(input(text), &Columns::points())
}

fn edge_counts(text: &str) -> Vec<usize> {
    map(text).unwrap().map().polygons().map(|it| it.edges().count()).collect()
}

#[test]
fn a_stray_quote_does_not_swallow_rows() {
    for notes in [
        ["\"Old mill", "pond", "by 6\" pipe"],
        ["\"Old mill", "pond", "6\""],
        ["a", "\"b", "c"],
        ["\"a\" b", "c", "\"d"],
    ] {
        for (end, repeats) in [("\n", 1), ("\r\n", 9_000)] {
            let rows = Vec::from_iter(
                notes.iter().cycle().take(3 * repeats).map(|note| format!("1|{note}|2")),
            );
            let text = format!("x|note|y{end}{}", rows.join(end)).replace('|', "\t");
            assert!(read(text).1 == rows, "{notes:?}");
        }
    }
    let (_, rows, warnings) = read("n,x,y\n\"Old mill,1,2\npond,3,4\n6\" pipe,5,6\n");
    assert!(rows.len() == 3 && warnings.contains("quote on line 2 is not closed"), "{warnings}");
    let (_, rows, warnings) = read("n,x,y\n\"Old mill,1,2\npipe 6\",5,6\n");
    assert!(rows.len() == 1 && warnings.contains("line 2 join several lines"), "{warnings}");
    let (_, rows, warnings) = read("x\ty\tn\n1\t2\t\"a\nb\"\n3\t4\t\"c\td\"\n");
    assert_eq!((rows, &warnings[..]), (vec!["1|2|a\nb".into(), "3|4|c\td".into()], ""));
}

#[test]
fn a_row_without_a_geometry_keeps_its_number() {
    for missing in
        ["NULL", "NA", "\\N", "None", "nan", "", "lost in 1998", "#VALUE!", "CURVEPOLYGON EMPTY"]
    {
        for header in ["name,WKT\n", "Zones,\nname,outline\n", ",area\n"] {
            let text =
                format!("{header}a,{missing}\nb,\"{SQUARE}\"\nc,{missing}\nd,\"{SQUARE}\"\n");
            assert_eq!(edge_counts(&text), [0, 4, 0, 4], "{text}");
            assert_eq!(map(text).unwrap().warnings().len(), usize::from(missing.len() > 4));
        }
    }
    assert_eq!(edge_counts(&format!("a;NULL\nb;{SQUARE}")), [0, 4]);
    assert_eq!(edge_counts(&format!("{SQUARE}\ta\nNA\tb")), [4, 0]);
    assert_eq!(edge_counts(&format!("NULL\n{SQUARE}\nNA")), [0, 4, 0]);
    assert_eq!(edge_counts(&format!("wkt\n\"\"\n\"{SQUARE}\"")), [0, 4]);
    let late = format!("id,geom\n{}2,\"{SQUARE}\"", "1,NULL\n".repeat(600));
    assert_eq!(edge_counts(&late)[599..], [0, 4]);
}

#[test]
fn json_may_have_numbers_that_are_not_finite() {
    let text = r#"{"properties":{"a":NaN,"b":-Infinity,"c":[Infinity,{"d":1}],"e":"\ud83d\ude00\ud83d"},
                   "geometry":{"coordinates":[[[0,0,NaN],[1,0,null],[0,1]]],"type":"Polygon"},"type":"Feature"}"#;
    let file = map(text).unwrap();
    let json = file.property_names().iter().map(|name| file.value(0, name).unwrap().to_json());
    assert!(json.eq(["null", "null", r#"[null,{"d":1}]"#, "\"😀\u{fffd}\""]));
    assert_eq!((file.property(0, "a"), file.map().edge_count()), (Some("NaN"), 3));
}

#[test]
fn points_may_be_in_one_column() {
    for point in ["POINT (5 15)", "\"SRID=4326;Point Z(5 15 1)\"", EWKB, &format!("\\x{ISO_WKB}")] {
        let (numbers, rows, warnings) =
            read(format!("count_x,count_y,place\n1,1,NULL\n2,2,{point}\n"));
        assert!(numbers[0].is_nan() && numbers[2..] == [5.0, 15.0] && rows.len() == 2, "{point}");
        assert!(warnings.contains("1 of 2 rows"), "{warnings}");
    }
    let two = "from,to\nPOINT (1 2),POINT (3 4)\n";
    assert_eq!(
        Table::open(input(two), &Columns::points()).unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
    assert_eq!(read_from(input(two), &Columns::points_in(Some("to"), None)).0, [3.0, 4.0]);
    assert_eq!(read(format!("{EWKB}\n{ISO_WKB}\n")).0, [5.0, 15.0, 5.0, 15.0]);
    let mixed = map(format!("{EWKB}\nSRID=3857;{SQUARE}")).unwrap_err();
    assert_eq!((mixed.kind(), mixed.line()), (ErrorKind::Crs, Some(2)));
}

#[test]
fn angles_may_have_hemispheres_minutes_and_seconds() {
    let spellings = [
        "15.5125W\t5.25N",
        "W 15,5125\tn5,25°",
        "15°30'45\"W\t5°15'N",
        "15° 30′ 45″ W\t5º 15.0’",
        "-15:30:45\t5:15:00",
        "15 30 45 W\t5 15 N",
        "-15d30m45s\t5-15-00N",
        "-15°30'45''\t+5°15'",
    ];
    for row in spellings {
        let numbers = read(format!("lon\tlat\n{row}")).0;
        assert!((numbers[0] + 15.5125).abs() < 1e-12 && numbers[1] == 5.25, "{row}: {numbers:?}");
    }
    assert_eq!(read("lon,lat\n-0°30',0.5S").0, [-0.5, -0.5]);
    assert_eq!(read("5.5N,15.5E").0, [15.5, 5.5]);
    // O is west in Spanish and east in German.
    for doubtful in ["15N", "-15W", "15O", "15°75'", "15.5°30'", "2024-01-02", "12:30", "E"] {
        assert!(read(format!("lon\tlat\n{doubtful}\t5")).0[0].is_nan(), "{doubtful}");
    }
}

#[test]
fn columns_may_be_parted_by_spaces() {
    let texts = [
        "lon lat\n1.5 2\n3 4\n",
        "Points by x and y\n  lat    lon  name\n  2\t1,5  \"New York\"  \n  4 3 Lima\n",
        "# y x\n2 1.5\n4 3\n",
        "1.5 2\r\n3   4\r\n",
        "1,5 2,0\n3,0 4,0\n",
        "1.5, 2\n3, 4\n",
    ];
    for text in texts {
        assert_eq!(read(text).0, [1.5, 2.0, 3.0, 4.0], "{text}");
    }
}

#[test]
fn counts_are_not_taken_for_coordinates() {
    for names in [
        "Latitud,Longitud",
        "Breitengrad,Längengrad",
        "широта,долгота",
        "startLat,startLon",
        "lat_dd,long_dd",
        "utm_y,utm_x",
    ] {
        assert_eq!(
            read(format!("{names},count_x,count_y\n5.5,15.5,1,2")).0,
            [15.5, 5.5],
            "{names}"
        );
    }
    let unknown = Table::open(input("φ,λ,count_x,count_y\n5.5,15.5,1,2"), &Columns::points());
    assert_eq!(unknown.unwrap_err().kind(), ErrorKind::Ambiguous);
    assert!(read("pickup_x,pickup_y\n1,2").2.contains("took the columns"));
}

#[test]
fn a_stated_encoding_is_obeyed_or_refused() {
    // The second byte of the first character is a bar in ASCII.
    let bytes = [&b"n|x|y\n"[..], &b"\x83\x7c\x93\x8c|1|2\n".repeat(9_001)].concat();
    let (_, rows, warnings) = read_from(input(&bytes).encoding("Shift_JIS"), &Columns::points());
    assert!(rows == ["ポ東|1|2"; 9_001] && warnings.is_empty());
    for name in ["utf-8", "klingon"] {
        let error = Table::open(input(&bytes).encoding(name), &Columns::points()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Encoding);
    }
}

#[test]
fn a_format_that_is_not_read_is_named() {
    let cases: [(&[u8], &str); 9] = [
        (b"<?xml version=\"1.0\"?>\n<kml>", "KML"),
        (b"<a xmlns:gml=\"http://www.opengis.net/gml/3.2\">", "GML"),
        (b"\n<!DOCTYPE html>", "web page"),
        (b"version https://git-lfs.github.com/spec/v1", "Git LFS"),
        (b"7z\xbc\xaf\x27\x1c", "7z"),
        (b"ARROW1\0\0", "Feather"),
        (b"\x03\x7c\x01\x01\x02\0\0\0", ".dbf"),
        (br#"[{"lon":1,"lat":2}]"#, "JSON, but not GeoJSON"),
        (b"01080000000000000000000000000000000000000000", "circular arcs"),
    ];
    for (bytes, name) in cases {
        let error = map(bytes).unwrap_err().to_string();
        assert!(error.contains(name), "{error}");
    }
}
