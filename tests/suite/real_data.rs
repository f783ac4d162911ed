//! Real maps with known answers, from the folder that `GEOCASCADE_DATA` names.

use std::path::{Path, PathBuf};

use geocascade::Relation::{Boundary, Inside};
use geocascade::io::{Columns, Input, MapFile, Table};
use geocascade::orthogonal::{Options, RangeIndex, maxima, range_counts};
use geocascade::segments::{Contact, count_intersections, intersections, triangulate};
use geocascade::voronoi::{Voronoi, delaunay};
use geocascade::{Backend, Locator, Map};

use crate::hostile_maps::{assert_answers, assert_answers_at_size};
use crate::orthogonal::{self, answers, has, right_maxima};
use crate::segments::triangulation::{assert_covers, gains_no_vertex};
use crate::support::backends;
use crate::support::backends::effort;
use crate::support::brute_force::{self, Answer};
use crate::support::probes::probes;
use crate::voronoi::{assert_delaunay, right_nearest};

pub fn data(name: &str) -> PathBuf {
    Path::new(&std::env::var_os("GEOCASCADE_DATA").expect("set GEOCASCADE_DATA")).join(name)
}

pub fn map_file(name: &str) -> MapFile {
    MapFile::read(Input::open(data(name)).unwrap()).unwrap()
}

/// Some columns of every row of `cities.csv`.
fn cities<const N: usize>(columns: &Columns) -> Vec<[f64; N]> {
    let mut table = Table::open(Input::open(data("cities.csv")).unwrap(), columns).unwrap();
    let batches = std::iter::from_fn(|| table.next_rows().unwrap());
    let cities = Vec::from_iter(batches.flat_map(|rows| rows.numbers().as_chunks().0.to_vec()));
    assert_eq!((cities.len(), table.warnings().len()), (135_233, 0));
    cities
}

/// The points of `expected/NAME.csv`, whose last two columns list polygons.
fn expected(name: &str) -> (Vec<[f64; 2]>, Vec<Answer>) {
    let input = Input::open(data(&format!("expected/{name}.csv"))).unwrap();
    let mut table = Table::open(input, &Columns::points()).unwrap();
    let rows = table.next_rows().unwrap().unwrap();
    let answer = |row| {
        let mut answer = Answer::new();
        for (list, relation) in rows.fields(row).skip(2).zip([Inside, Boundary]) {
            answer.extend(list.split_whitespace().map(|it| (it.parse().unwrap(), relation)));
        }
        answer.sort_by_key(|&(polygon, _)| polygon);
        answer
    };
    assert!(rows.len() > 5_000 && table.next_rows().unwrap().is_none());
    (rows.numbers().as_chunks().0.to_vec(), (0..rows.len()).map(answer).collect())
}

fn check(map: &str, answers: &str) {
    let (points, right) = expected(answers);
    let file = map_file(map);
    let is_small = file.map().edge_count() < effort(100_000, usize::MAX);
    let backends = if is_small { backends::all() } else { backends::fast() };
    assert_answers_at_size(&backends, file.map(), &points, &right);
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn countries() {
    for name in ["countries-110m", "countries-10m", "countries-10m-quantized"] {
        check(&format!("{name}.geojson"), name);
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn counties_and_boroughs() {
    for name in ["us-counties", "nyc-boroughs"] {
        check(&format!("{name}.geojson"), name);
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn shapefiles() {
    check("countries-110m-shp/naturalearth_lowres.shp", "countries-110m");
    check("nyc-boroughs-shp/nybb.shp", "nyc-boroughs");

    let [shapefile, geojson] =
        ["countries-110m-shp/naturalearth_lowres.shp", "countries-110m.geojson"].map(map_file);
    let names = |file: &MapFile| -> Vec<String> {
        (0..file.map().len()).map(|i| file.property(i, "name").unwrap().to_owned()).collect()
    };
    assert_eq!(names(&shapefile), names(&geojson));
    assert!(names(&shapefile).contains(&"Côte d'Ivoire".to_owned()));
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn triangle_mesh() {
    let file = map_file("mesh-merimbula.obj");
    assert_eq!(file.map().len(), 10_785);
    let points = probes(file.map(), 300);
    let right = brute_force::locate_all(file.map(), &points);
    assert_answers(&backends::all(), file.map(), &points, &right);
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn the_cases_of_jts_and_geos() {
    let text = std::fs::read_to_string(data("point-in-area.json")).unwrap();
    let cases: Vec<serde_json::Value> = serde_json::from_str(&text).unwrap();
    assert_eq!(cases.len(), 102);
    for case in cases {
        let file = crate::files::map(case["wkt"].as_str().unwrap()).unwrap();
        let point = ["x", "y"].map(|axis| case[axis].as_f64().unwrap());
        let right = match case["expected"].as_str().unwrap() {
            "interior" => vec![(0, Inside)],
            "boundary" => vec![(0, Boundary)],
            _ => vec![],
        };
        assert_answers(&backends::all(), file.map(), &[point], &[right]);
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn only_the_map_made_for_a_sphere_draws_a_warning() {
    for name in ["countries-110m", "countries-10m", "us-counties", "nyc-boroughs"] {
        assert_eq!(map_file(&format!("{name}.geojson")).warnings(), [""; 0]);
    }
    let file = map_file("countries-10m-quantized.geojson");
    assert!(file.warnings()[0].contains("11 edges jump the antimeridian"), "{:?}", file.warnings());
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn the_countries_hold_most_cities() {
    let locator = Locator::new(&Backend::cpu(), map_file("countries-10m.geojson").map()).unwrap();
    let found = locator.locate(&cities::<2>(&Columns::points())).unwrap();
    assert!(found.iter().filter_map(|it| it.polygon()).count() > 130_000);
}

fn check_triangles(name: &str, map: &Map, samples: usize) {
    let mesh = triangulate(&Backend::cpu(), map).unwrap();
    if let Some(gpu) =
        backends::gpu().filter(|_| map.edge_count() < 50_000 || backends::is_thorough())
    {
        assert!(triangulate(&gpu, map).unwrap() == mesh, "{name}");
    }
    assert_covers(name, map, &mesh, samples);
    let has_crossing = map.polygons().any(|polygon| {
        let edges = Vec::from_iter(polygon.edges());
        count_intersections(&Backend::cpu(), &edges, Contact::ProperCrossing).unwrap() > 0
    });
    assert!(has_crossing || gains_no_vertex(map, &mesh), "{name}");
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn every_map_is_triangulated() {
    let maps = [
        "countries-110m",
        "countries-10m",
        "countries-10m-quantized",
        "us-counties",
        "nyc-boroughs",
    ];
    for name in maps
        .map(|name| format!("{name}.geojson"))
        .into_iter()
        .chain(["mesh-merimbula.obj".to_owned()])
    {
        check_triangles(&name, map_file(&name).map(), effort(200, 1_000));
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn every_fixture_of_earcut_is_triangulated() {
    let paths =
        Vec::from_iter(data("earcut/fixtures").read_dir().unwrap().map(|it| it.unwrap().path()));
    assert_eq!(paths.len(), 40);
    for path in paths {
        let rings: Vec<Vec<[f64; 2]>> =
            serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        check_triangles(&path.display().to_string(), &Map::from_polygons([rings]).unwrap(), 2_000);
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn the_edges_of_the_countries_meet_in_so_many_pairs() {
    let edges = Vec::from_iter(map_file("countries-10m.geojson").map().edges());
    for backend in backends::fast() {
        assert_eq!(
            intersections(&backend, &edges, Contact::Any, Default::default()).unwrap().len(),
            748_919
        );
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn maxima_and_boxes_of_the_cities() {
    let cities = cities::<3>(&Columns::named(["lon", "lat", "population"]));
    let cities = &cities[..effort(40_000, cities.len())];
    let places = Vec::from_iter(cities.iter().map(|&[lon, lat, _]| [lon, lat]));
    // Their edges pass through cities.
    let corners = |pair: &[[f64; 2]]| {
        [f64::min, f64::max].map(|pick| [0, 1].map(|i| pick(pair[0][i], pair[99][i])))
    };
    let boxes = Vec::from_iter(places.chunks_exact(400).map(corners));
    let best = right_maxima(cities, false);
    for backend in &backends::fast() {
        assert_eq!(maxima(backend, cities, Options::new()).unwrap(), best);
        let found = answers!(RangeIndex::new(backend, &places), &boxes);
        orthogonal::assert_answers(&found, places.len(), boxes.len(), |query, city| {
            has(&boxes[query], &places[city], false)
        });
        assert_eq!(range_counts(backend, &places, &boxes, Options::new()).unwrap(), found.0);
    }
}

#[test]
#[ignore = "needs GEOCASCADE_DATA"]
fn triangles_and_nearest_of_the_cities() {
    let cities = &cities::<2>(&Columns::points())[..];
    let triangles = delaunay(&Backend::cpu(), cities).unwrap();
    assert_delaunay("cities", cities, &triangles);
    let points =
        Vec::from_iter(cities.chunks_exact(500).flat_map(|it| [it[0], [it[1][0], it[400][1]]]));
    let right = Vec::from_iter(points.iter().map(|&point| right_nearest(cities, point)));
    for backend in &backends::fast() {
        assert!(delaunay(backend, cities).unwrap() == triangles);
        assert_eq!(Voronoi::new(backend, cities).unwrap().nearest(&points).unwrap(), right);
    }
}
