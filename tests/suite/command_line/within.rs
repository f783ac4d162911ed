//! `geocascade locate --within`

use super::Folder;
use crate::real_data::data;

const MAP: &str = "name;wkt\n\
                   a;POLYGON ((0 0, 2 0, 2 2, 0 2))\n\
                   b;POLYGON ((1 0, 3 0, 3 2, 1 2))\n";
/// They are inside, on a boundary, as near to both, exactly within reach, just past it, and invalid.
const POINTS: &str = "x,y,v\n0.5,1,1\n2,1,2\n1.5,2.25,4\n6,6,8\n6,6.000000000000001,16\n,,32\n";

fn folder() -> Folder {
    Folder::with(&[("map", MAP), ("points", POINTS)])
}

#[test]
fn a_point_in_no_polygon_gets_the_nearest_within_reach() {
    assert_eq!(
        folder().output("locate map points --within 5 --with name"),
        "x,y,v,polygon,relation,distance,name\n\
         0.5,1,1,0,inside,0,a\n\
         2,1,2,0,boundary,0,a\n\
         1.5,2.25,4,0,near,0.25,a\n\
         6,6,8,1,near,5,b\n\
         6,6.000000000000001,16,,outside,,\n\
         ,,32,,invalid,,\n"
    );
}

#[test]
fn with_all_a_near_point_still_gets_one_row() {
    let output = folder().output("locate map points --within 1 --all");
    let answers = output.lines().skip(2).take(4).map(|line| line.splitn(4, ',').last().unwrap());
    assert!(answers.eq(["0,boundary,0", "1,inside,0", "0,near,0.25", ",outside,"]), "{output}");
}

#[test]
fn a_near_point_is_in_the_counts_and_the_totals() {
    let output = |flags: &str| folder().run(&format!("locate map points {flags}")).output;
    assert_eq!(output("--within 0 --counts"), "polygon,count\n0,2\n1,0\n");
    assert_eq!(output("--within 5 --sum v"), "polygon,count,sum_v\n0,3,7\n1,1,8\n");
    assert_eq!(output("--within inf --sum v --all"), "polygon,count,sum_v\n0,3,7\n1,3,26\n");
}

#[test]
fn a_reach_that_is_no_distance_is_wrong_usage() {
    for reach in ["-1", "NaN", "far"] {
        let outcome = folder().run(&format!("locate map points --within {reach}"));
        assert!(outcome.status == 2 && outcome.messages.contains("--within <D>"), "{reach}");
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn most_cities_in_no_country_are_near_one() {
    let folder = Folder::with(&[]);
    let mut command = folder.command("locate --within 0.05 --backend cpu");
    command.args(
        ["countries-10m.geojson", "cities.csv"].map(|name| data(name).canonicalize().unwrap()),
    );
    let output = super::outcome(&mut command, "").output;
    let answers = Vec::from_iter(output.lines().skip(1).map(|line| {
        let mut fields = line.rsplit(',');
        (fields.next().unwrap().parse::<f64>().ok(), fields.next().unwrap())
    }));
    let count = |relation| answers.iter().filter(|it| it.1 == relation).count();
    assert_eq!(
        (answers.len(), count("near") + count("outside"), count("near")),
        (135_233, 2_354, 2_202)
    );
    for (distance, relation) in answers {
        match relation {
            "near" => assert!(distance.is_some_and(|it| 0.0 < it && it <= 0.05)),
            "outside" => assert_eq!(distance, None),
            _ => assert_eq!(distance, Some(0.0)),
        }
    }
}
