//! The nearest polygon beside rstar, on the same threads, with the build included.
//!
//! rstar holds the edges, and finds each point's nearest one. That is less than our job, which also
//! says whether a polygon has the point. It cannot build on several threads.

mod maps;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
mod timing;
#[allow(dead_code, reason = "the tests use the other workloads")]
#[path = "../../tests/support/workloads.rs"]
mod workloads;

use std::path::Path;

use geocascade::{Backend, Locator, Map};
use rayon::prelude::*;
use rstar::primitives::{GeomWithData, Line};
use rstar::{PointDistance, RTree};
use timing::median_seconds;

type Xy = [f64; 2];

fn main() {
    let (name, map) = maps::largest();
    println!("| Job | rstar, ms | `cpu` | Times as fast |\n|---|--:|--:|--:|");
    compare(&format!("Places in {name}, within 0.05"), &map, &places(&map), 0.05);
    let uniform = workloads::uniform(&map, 1_000_000);
    compare(
        &format!("A million uniform points in {name}, no limit"),
        &map,
        &uniform,
        f64::INFINITY,
    );

    let rim = shapes::fan(100_000)
        .edges()
        .filter(|edge| !edge.contains(&[0.0; 2]))
        .map(|edge| edge[0])
        .collect();
    let ring =
        Map::from_polygons([[shapes::rectangle([-2.0; 2], [2.0; 2]).to_vec(), rim]]).unwrap();
    compare(
        "100 points at the centre of a round hole of 100,000 edges",
        &ring,
        &[[0.0; 2]; 100],
        f64::INFINITY,
    );
}

/// The places of `cities.csv` in the folder `GEOCASCADE_DATA`, or else points near edges.
fn places(map: &Map) -> Vec<Xy> {
    let Some(folder) = std::env::var_os("GEOCASCADE_DATA") else {
        return workloads::near_edge(map, 135_000);
    };
    let text = std::fs::read_to_string(Path::new(&folder).join("cities.csv")).unwrap();
    let mut lines = text.lines();
    let header = Vec::from_iter(lines.next().unwrap().rsplit(','));
    // Counted from the end, since a name may have a comma in it.
    let columns =
        ["lon", "lat"].map(|start| header.iter().position(|it| it.starts_with(start)).unwrap());
    lines.map(|line| columns.map(|i| line.rsplit(',').nth(i).unwrap().parse().unwrap())).collect()
}

fn by_rstar(map: &Map, points: &[Xy], reach: f64) -> Vec<Option<f64>> {
    let edges = map.polygons().zip(0_u32..).flat_map(|(polygon, number)| {
        polygon.edges().map(move |[a, b]| GeomWithData::new(Line::new(a, b), number))
    });
    let tree = RTree::bulk_load(edges.collect());
    let nearest = |&point: &Xy| match reach.is_finite() {
        true => tree
            .locate_within_distance(point, reach * reach)
            .map(|it| it.distance_2(&point))
            .reduce(f64::min),
        false => tree.nearest_neighbor(point).map(|it| it.distance_2(&point)),
    };
    points.par_iter().map(|point| nearest(point).map(f64::sqrt)).collect()
}

fn compare(job: &str, map: &Map, points: &[Xy], reach: f64) {
    let ours = || Locator::new(&Backend::cpu(), map).unwrap().nearest(points, reach).unwrap();
    for (found, theirs) in ours().into_iter().zip(by_rstar(map, points, reach)) {
        if let (None, Some(distance), Some(theirs)) =
            (found.location().polygon(), found.distance(), theirs)
        {
            assert!((distance - theirs).abs() < 1e-9, "{found:?}, and rstar gives {theirs}");
        }
    }
    let (theirs, ours) =
        (median_seconds(|| by_rstar(map, points, reach)) * 1e3, median_seconds(ours) * 1e3);
    println!("| {job} | {theirs:.0} | {ours:.0} | {:.2} |", theirs / ours);
}
