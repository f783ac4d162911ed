//! Projecting points into a map's coordinate system, and wrapping longitudes.

use geocascade::io::{Columns, Error, ErrorKind, Input, MapFile, Table};
use rand::prelude::*;

use crate::downloads::fixture;
use crate::files::{input, map, mutated};

/// A system, a longitude and latitude in it, and the coordinates that PROJ gives them.
fn references() -> Vec<(u32, [f64; 2], [f64; 2], String)> {
    let bytes = fixture("projections.csv");
    let rows = csv::Reader::from_reader(&bytes[..]).into_records().map(Result::unwrap);
    let pair = |row: &csv::StringRecord, at: usize| [at, at + 1].map(|i| row[i].parse().unwrap());
    rows.map(|row| (row[0].parse().unwrap(), pair(&row, 1), pair(&row, 3), row[5].to_owned()))
        .collect()
}

fn map_in(crs: &str) -> MapFile {
    MapFile::read(input("POLYGON ((0 0, 1 0, 0 1))").crs(crs)).unwrap()
}

/// The numbers and the warnings.
fn project(points: Input, map: &MapFile) -> Result<(Vec<f64>, String), Error> {
    let mut table = Table::open(points, &Columns::points())?;
    table.project_into(map)?;
    Ok((table.next_rows()?.unwrap().numbers().to_vec(), table.warnings().concat()))
}

fn point([x, y]: [f64; 2]) -> Input {
    input(format!("lon,lat\n{x},{y}\n"))
}

#[test]
fn projections_agree_with_proj() {
    for (code, place, right, crs) in references() {
        let (found, message) = project(point(place), &map_in(&crs)).unwrap();
        // For these two datums, PROJ takes another of the published shifts.
        let tolerance = match code {
            26715 => 10.0,
            28992 => 0.5,
            _ => 0.01,
        };
        assert!(
            (found[0] - right[0]).hypot(found[1] - right[1]) < tolerance,
            "{crs}: {found:?} for {right:?}"
        );
        assert!(message.contains("were projected from WGS 84"), "{message}");

        let (back, _) =
            project(point([found[0], found[1]]).crs(&crs), &map_in("OGC:CRS84")).unwrap();
        assert!((back[0] - place[0]).hypot(back[1] - place[1]) < 1e-6, "{crs}: {back:?}");
    }
}

#[test]
fn a_datum_is_shifted_on_the_way_into_web_mercator() {
    let (_, degrees, british, _) = references().into_iter().find(|it| it.0 == 27700).unwrap();
    for (_, _, _, crs) in references().into_iter().filter(|it| it.0 == 3857) {
        let (right, _) = project(point(degrees), &map_in(&crs)).unwrap();
        let (found, message) = project(point(british).crs("EPSG:27700"), &map_in(&crs)).unwrap();
        assert!((found[0] - right[0]).hypot(found[1] - right[1]) < 0.05, "{crs}: {found:?}");
        assert!(message.contains("change of datum"), "{message}");
    }
}

#[test]
fn one_system_in_two_spellings_leaves_points_as_they_are() {
    let pairs =
        references().into_iter().map(|(code, _, place, crs)| (format!("epsg:{code}"), place, crs));
    for (code, place, crs) in pairs.chain([("EPSG:4269".into(), [0.1, 0.7], "EPSG:4326".into())]) {
        assert_eq!(
            project(point(place).crs(code), &map_in(&crs)).unwrap(),
            (place.to_vec(), String::new()),
            "{crs}"
        );
    }
}

#[test]
fn points_count_as_wgs84_only_by_their_names_and_values() {
    let mercator = map_in("+proj=webmerc +datum=WGS84");
    let first_x = |text: &str| project(input(text), &mercator).unwrap().0[0].round();
    assert_eq!(first_x("pickup_lat,pickup_lon\n0,1"), 111_319.0);
    assert_eq!(first_x("lon,lat\n359,0"), -111_319.0);
    assert_eq!(first_x(r#"{"type":"Point","coordinates":[1,0]}"#), 111_319.0);
    assert_eq!(first_x("g\nSRID=4326;POINT (1 0)"), 111_319.0);
    assert_eq!(first_x("x,y\n1,0"), 1.0);
    assert_eq!(first_x("lon,lat\n1,5000"), 1.0);
    let (numbers, message) = project(input("lon,lat\n1,1\n0,999\n0,90"), &mercator).unwrap();
    assert!(
        numbers[2].is_nan() && numbers[5] > 1e8 && message.contains("out of range"),
        "{numbers:?}"
    );
}

#[test]
fn a_system_that_cannot_be_handled_is_named_once_it_is_needed() {
    let albers = references().into_iter().find(|it| it.3.contains("\"Albers\"")).unwrap().3;
    let old_datum = albers.replace("6378137.0", "6378300.0").replace("North_American", "Atlantis");
    let cases = [
        (albers.replace("\"Albers\"", "\"Bonne\""), "Bonne"),
        (albers.replace("False_Easting", "X_Shift"), "X_Shift"),
        (old_datum, "D_Atlantis_1983"),
        (albers[..90].to_owned(), "NAD_1983"),
        ("EPSG:99999".to_owned(), "EPSG:99999"),
        ("+proj=merc +lon_wrap=180".to_owned(), "lon_wrap"),
        ("+proj=utm +zone=1 +nadgrids=local.gsb".to_owned(), "local.gsb"),
    ];
    for (crs, cause) in cases {
        let crs = serde_json::Value::from(crs);
        let file =
            map(format!(r#"{{"type":"FeatureCollection","crs":{crs},"features":[]}}"#)).unwrap();
        let error = project(point([1.0, 2.0]), &file).unwrap_err();
        assert!(error.kind() == ErrorKind::Crs && error.to_string().contains(cause), "{error}");
        assert_eq!(project(input("x,y\n1,2"), &file).unwrap().0, [1.0, 2.0]);
    }
}

#[test]
fn a_damaged_system_is_used_or_refused() {
    let (mut rng, mut refused) = (StdRng::seed_from_u64(11), 0);
    for (_, place, _, crs) in references() {
        for _ in 0..12 {
            let crs = String::from_utf8_lossy(&mutated(crs.as_bytes(), &mut rng)).into_owned();
            let error = project(point(place), &map_in(&crs)).err();
            refused +=
                error.inspect(|error| assert_eq!(error.kind(), ErrorKind::Crs)).iter().count();
        }
    }
    assert!(refused > 100);
}

#[test]
fn longitudes_wrap_into_the_range_of_the_map() {
    let wrapped = |wkt: &str| {
        let mut table =
            Table::open(input("x,y\n260,0\n-100,0\n180,0\n-180,0\n725,0"), &Columns::points())
                .unwrap();
        table.wrap_into(&map(wkt).unwrap());
        Vec::from_iter(table.next_rows().unwrap().unwrap().numbers().iter().step_by(2).copied())
    };
    assert_eq!(wrapped("POLYGON ((-180 0, 180 0, 0 9))"), [-100.0, -100.0, 180.0, -180.0, 5.0]);
    assert_eq!(wrapped("POLYGON ((0 0, 360 0, 0 9))"), [260.0, 260.0, 180.0, 180.0, 5.0]);
    assert_eq!(wrapped("POLYGON ((0 0, 9000 0, 0 9))"), [260.0, -100.0, 180.0, -180.0, 725.0]);
}
