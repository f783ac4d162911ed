//! `geocascade voronoi`

use serde_json::{Value, json};

use super::Folder;

fn features(output: &str) -> Vec<Value> {
    serde_json::from_str::<Value>(output).unwrap()["features"].as_array().unwrap().clone()
}

#[test]
fn each_site_gets_a_cell_that_locate_finds_it_in() {
    let folder = Folder::with(&[("wells.csv", "site,x,y\n\"a\"\"\",0,0\nb,4,0\nc,0,0\nd,0,4\n")]);
    let cells = features(&folder.output("voronoi wells.csv --box -1,-1,5,5"));
    assert_eq!(
        cells[0]["geometry"]["coordinates"],
        json!([[[2, 2], [-1, 2], [-1, -1], [2, -1], [2, 2]]])
    );
    assert_eq!(
        cells[0]["properties"],
        json!({ "site": "a\"", "x": "0", "y": "0", "voronoi_site": 0 })
    );
    assert!(cells.len() == 4 && cells[2]["geometry"].is_null());

    assert_eq!(folder.run("voronoi wells.csv -o cells.json --svg cells.svg").status, 0);
    assert_eq!(
        folder.run("locate cells.json wells.csv --counts").output,
        "polygon,count\n0,2\n1,1\n2,0\n3,1\n"
    );
    let cells = features(&folder.output("voronoi wells.csv --box 1,-1,3,1"));
    assert_eq!(
        cells[1]["geometry"]["coordinates"],
        json!([[[2, 1], [2, -1], [3, -1], [3, 1], [2, 1]]])
    );
    assert!(cells.iter().map(|it| it["geometry"].is_null()).eq([false, false, true, true]));

    let triangles = features(&folder.run("voronoi wells.csv --delaunay").output);
    assert!(
        triangles.len() == 1
            && triangles[0]["properties"]["sites"].as_array().unwrap().contains(&json!(3))
    );
}
