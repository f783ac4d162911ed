//! The flags that describe files, the hints that name them, and Parquet output.

use geocascade::io::{Columns, Input, Table};

use super::Folder;
use crate::downloads::fixture;

fn folder() -> Folder {
    let folder = Folder::with(&[
        ("west.wkt", "POLYGON ((-130 0, -30 0, -30 60, -130 60))"),
        ("east.csv", "lon,lat\n260,40\n"),
        ("degrees.csv", "id,lon,lat\n=1,0.00014,0.00004\n2,9,9\n"),
        ("guess.csv", "a_x,a_y\n-50,5\n"),
        (
            "typed.json",
            r#"{"type":"Feature","properties":{"n":1.50,"s":"7","t":true,"u":null},"geometry":{"type":"Point","coordinates":[1,2]}}"#,
        ),
    ]);
    for name in ["zones.zip", "two.gpkg.gz"] {
        std::fs::write(folder.path(name), fixture(name)).unwrap();
    }
    std::fs::write(
        folder.path("japanese.csv"),
        b"n,x,y,wkt\n\x93\x8c,0,0,\"POLYGON ((0 0, 1 0, 0 1))\"",
    )
    .unwrap();
    folder
}

#[test]
fn each_message_names_the_flag_that_resolves_it() {
    let cases = [
        ("west.wkt east.csv", "--wrap-longitude", "", "260,40,0,inside"),
        ("west.wkt japanese.csv", "--encoding", " sjis", "東,0,0"),
        ("japanese.csv guess.csv --counts --with n", "--map-encoding", " cp932", "0,0,東"),
        ("west.wkt guess.csv --y 2", "--x", " 1", "0,inside"),
        ("two.gpkg.gz east.csv", "--layer", " wells", "outside"),
        ("zones.zip two.gpkg.gz", "--points-layer", " wells", "15.5,5.0,8,2,inside"),
        ("west.wkt guess.csv --crs EPSG:4326", "--map-crs", " EPSG:4269", "0,inside"),
    ];
    let folder = folder();
    for (arguments, flag, value, result) in cases {
        let messages = folder.run(&format!("locate {arguments} --backend cpu")).messages;
        assert!(messages.contains(flag), "{arguments}: {messages}");
        let outcome = folder.run(&format!("locate {arguments} --backend cpu {flag}{value}"));
        assert!(
            outcome.output.contains(result),
            "{arguments}: {}{}",
            outcome.output,
            outcome.messages
        );
    }
    let refusal = folder.run("locate west.wkt east.csv --crs EPSG:1");
    assert!(
        refusal.status == 1
            && refusal.messages.contains("EPSG:1")
            && refusal.messages.contains("PROJ string")
    );
}

#[test]
fn points_are_projected_and_come_out_as_they_went_in() {
    let outcome = folder().run("locate zones.zip degrees.csv --with name --backend cpu");
    assert_eq!(
        outcome.output,
        "id,lon,lat,polygon,relation,name\n=1,0.00014,0.00004,2,inside,Fyn\n2,9,9,,outside,\n"
    );
    assert!(outcome.messages.contains("projected from WGS 84"), "{}", outcome.messages);
}

#[test]
fn any_table_can_be_written_as_parquet() {
    let cases = [
        (
            "locate zones.zip degrees.csv --with people",
            "polygon",
            r#""=1",0.00014,0.00004,2,"inside",-5"#,
        ),
        ("locate zones.zip degrees.csv --counts --with share", "count", "0,0,0.5"),
        ("intersect west.wkt", "a", r#"0,1,"touch",-30.0,0.0"#),
        ("maxima degrees.csv --columns lat", "lat", r#""2","9",9.0"#),
    ];
    let folder = folder();
    for (arguments, column, first_row) in cases {
        assert_eq!(folder.run(&format!("{arguments} -o out.parquet --backend cpu")).status, 0);
        let mut table = Table::open(
            Input::open(folder.path("out.parquet")).unwrap(),
            &Columns::named([column]),
        )
        .unwrap();
        let rows = table.next_rows().unwrap().unwrap();
        assert_eq!(Vec::from_iter(rows.values(0).map(|it| it.to_json())).join(","), first_row);
    }
    assert_eq!(folder.run("triangulate west.wkt -o out.parquet").status, 2);
}

#[test]
fn properties_keep_their_types_in_geojson() {
    for command in ["triangulate", "voronoi"] {
        let output = folder().run(&format!("{command} typed.json --backend cpu")).output;
        assert!(
            output.contains(r#""n":1.50,"s":"7","#) && output.contains(r#""t":true,"u":null"#),
            "{output}"
        );
    }
}
