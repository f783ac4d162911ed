//! `intersect`, `trapezoids`, `visibility` and `triangulate`.

use super::Folder;

const TANGLE: &str = "x1,y1,x2,y2\n0,0,1,1\n0,1,1,-1\n1,1,3,1\n2,1,5,1\n1,1,0,0\n";
const ROOM: &str = "POLYGON ((-4 -4, 4 -4, 4 4, -4 4, -4 -4))\nLINESTRING (-1 -2, 1 -2)\n";

fn folder() -> Folder {
    Folder::with(&[("tangle.csv", TANGLE), ("room.wkt", ROOM)])
}

#[test]
fn snapped_pieces_can_be_fed_on() {
    let folder = folder();
    let (pieces, third) = (folder.output("intersect tangle.csv --snap"), "0.3333333333333333");
    let first = format!("segment,x1,y1,x2,y2\n0,0,0,{third},{third}\n0,{third},{third},1,1\n");
    assert!(pieces.starts_with(&first) && pieces.contains("\n2,1,1,2,1\n2,2,1,3,1\n"), "{pieces}");
    assert_eq!(folder.run("intersect tangle.csv --snap -o pieces.csv --svg cuts.svg").status, 0);
    assert_eq!(folder.run("intersect pieces.csv --crossings").output, "a,b,kind,x,y\n");
    assert_eq!(folder.run("intersect tangle.csv --snap --count").status, 2);
}

#[test]
fn intersect_lists_pairs_with_their_kinds_and_points() {
    let third = "0.3333333333333333,0.3333333333333333";
    let crossings =
        format!("a,b,kind,x,y\n0,1,cross,{third}\n1,4,cross,{third}\n2,3,overlap,2,1\n");
    assert_eq!(folder().output("intersect tangle.csv --crossings"), crossings);
    let all = folder().run("intersect tangle.csv").output;
    assert!(
        all.contains("\n0,2,touch,1,1\n0,4,overlap,0,0\n") && all.lines().count() == 7,
        "{all}"
    );
    assert_eq!(folder().run("intersect tangle.csv --count").output, "count\n6\n");
    assert_eq!(folder().output("intersect tangle.csv --method hammock"), all);
    let corners = folder().output("intersect room.wkt");
    assert_eq!(folder().output("intersect room.wkt --method array-of-trees"), corners);
    let refusal = folder().run("intersect tangle.csv --method array-of-trees");
    assert!(refusal.status == 1 && refusal.messages.contains("segment 0 does not run along"));

    let any = folder().run("intersect tangle.csv --any").output;
    assert!(any.lines().count() == 2 && any.lines().all(|line| crossings.contains(line)), "{any}");
    assert_eq!(folder().run("intersect room.wkt --any").output, "a,b,kind,x,y\n");
}

#[test]
fn trapezoids_names_the_segments_around_each_end() {
    let output = folder().output("trapezoids room.wkt");
    assert!(
        output.starts_with("segment,end,below,above\n0,0,,2\n")
            && output.ends_with("4,0,0,2\n4,1,0,2\n"),
        "{output}"
    );
    let refusal = folder().run("trapezoids tangle.csv");
    assert!(refusal.status == 1 && refusal.messages.contains("cross"), "{}", refusal.messages);
}

#[test]
fn visibility_looks_from_a_point_or_from_below() {
    let seen = "segment,x1,y1,x2,y2\n2,4,4,-4,4\n3,-4,4,-4,-4\n0,-4,-4,-2,-4\n4,-1,-2,1,-2\n0,2,-4,4,-4\n1,4,-4,4,4\n";
    assert_eq!(folder().output("visibility room.wkt --from -0,0"), seen);
    assert_eq!(
        folder().run("visibility room.wkt --envelope").output,
        "segment,x1,y1,x2,y2\n0,-4,-4,4,-4\n"
    );
    for wrong in ["", " --from 1", " --from 1,nan", " --from 0,0 --envelope"] {
        assert_eq!(folder().run(&format!("visibility room.wkt{wrong}")).status, 2);
    }
}

#[test]
fn triangulate_writes_geojson_or_a_mesh() {
    let folder = Folder::with(&[(
        "zones.csv",
        "name,wkt\n\"a \"\"b\"\"\",\"POLYGON ((0 0, 2 0, 2 1e-30, 0 1))\"\nc,\n",
    )]);
    let json: serde_json::Value =
        serde_json::from_str(&folder.output("triangulate zones.csv")).unwrap();
    let features = json["features"].as_array().unwrap();
    let counts = features.iter().map(|it| it["geometry"]["coordinates"].as_array().unwrap().len());
    assert!(counts.eq([2, 0]) && features[0]["properties"]["name"] == "a \"b\"");

    assert_eq!(folder.run("triangulate zones.csv -o mesh.obj").status, 0);
    assert!(
        folder
            .read("mesh.obj")
            .starts_with("v 0 0 0\nv 0 1 0\nv 2 0 0\nv 2 1e-30 0\ng polygon_0\nf ")
    );
    assert_eq!(folder.run("intersect mesh.obj --count --crossings").output, "count\n0\n");
}

#[test]
fn each_draws_a_picture() {
    for command in
        ["intersect", "trapezoids", "triangulate", "visibility --envelope", "visibility --from 0,9"]
    {
        let folder = folder();
        assert_eq!(folder.run(&format!("{command} room.wkt --svg out.svg")).status, 0);
        let picture = folder.read("out.svg");
        assert!(
            picture.contains("<path") && !picture.contains("NaN") && !picture.contains("inf"),
            "{picture}"
        );
    }
}

#[test]
fn segments_are_read_as_people_save_them() {
    let saved = "\u{feff}Walls\r\n\r\nname; Y1; X1; Y2; X2\r\na;0;0;1,5;1,5\r\nb;1,5;0;0;1,5\r\n";
    let lines = r#"{"type":"MultiLineString","coordinates":[[[0,0],[1.5,1.5]],[[0,1.5],[1.5,0]]]}"#;
    let column = "id,wkt\n1,\"LINESTRING (0 0, 1.5 1.5)\"\n2,\"LINESTRING (0 1.5, 1.5 0)\"\n";
    for text in [saved, lines, column, "0,0,1.5,1.5\n0,1.5,1.5,0\n"] {
        assert_eq!(
            Folder::with(&[("in", text)]).run("intersect in").output,
            "a,b,kind,x,y\n0,1,cross,0.75,0.75\n"
        );
    }
    let refusal = Folder::with(&[("in", "x1,y1,x2,y2\n0,0,1,1\n0,,1,1\n")]).run("intersect in");
    assert!(
        refusal.status == 1 && refusal.messages.contains("row 1 (line 3)"),
        "{}",
        refusal.messages
    );
}
