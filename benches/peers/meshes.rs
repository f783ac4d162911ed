//! Delaunay triangulation beside spade, point location in that mesh beside ploc and spade, and each method of
//! `Locator` on it and on a map, in one run.

#[path = "../support/jobs.rs"]
mod jobs;
mod maps;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
#[path = "../support/mod.rs"]
mod support;
#[allow(dead_code, reason = "the other benchmark of locators uses the rest")]
#[path = "../../tests/support/workloads.rs"]
mod workloads;

use geocascade::voronoi::delaunay;
use geocascade::{Backend, Locator, Map, Method};
use jobs::Jobs;
use ploc::{Mesh, PointLocator, TrapMap};
use rand::prelude::*;
use rayon::prelude::*;
use spade::{
    DelaunayTriangulation, HierarchyHintGenerator, Point2, PositionInTriangulation, Triangulation,
};

type Xy = [f64; 2];

/// With the hierarchy that spade offers for queries in no order.
type Searchable = DelaunayTriangulation<Point2<f64>, (), (), (), HierarchyHintGenerator<f64>>;

const POINTS: usize = 1_000_000;

fn main() {
    let (mut jobs, sites) = (Jobs::new(), random(1, POINTS));
    let job = "Delaunay triangles of a million points";
    jobs.time(job, "spade", || {
        DelaunayTriangulation::<Point2<f64>>::bulk_load(for_spade(&sites))
            .unwrap()
            .num_inner_faces()
    });
    jobs.time_ours(job, |backend| delaunay(backend, &sites).unwrap().len());

    let (sites, points) = (&sites[..POINTS / 2], &random(2, POINTS));
    let triangles = delaunay(&Backend::cpu(), sites).unwrap();
    peers_on_mesh(&mut jobs, sites, &triangles, points);
    let mesh =
        Map::from_rings(triangles.iter().map(|it| it.map(|site| sites[site as usize]))).unwrap();
    methods(&mut jobs, "the mesh", &mesh, points);
    let (name, map) = maps::largest();
    methods(&mut jobs, name, &map, &workloads::uniform(&map, POINTS));
    jobs.print();
}

fn random(seed: u64, len: usize) -> Vec<Xy> {
    StdRng::seed_from_u64(seed).random_iter().take(len).collect()
}

fn for_spade(points: &[Xy]) -> Vec<Point2<f64>> {
    points.iter().map(|&point| point.into()).collect()
}

fn peers_on_mesh(jobs: &mut Jobs, sites: &[Xy], triangles: &[[u32; 3]], points: &[Xy]) {
    let (building, locating) = ("building on the mesh", "a million points in the mesh");
    let corners = triangles.as_flattened().iter().map(|&site| site as usize).collect();
    let mesh = Mesh::with_stride(sites.to_vec(), corners, 3).unwrap();
    if let Some(map) = jobs.build_once(building, "ploc", || TrapMap::from_mesh(mesh), |_| 0) {
        jobs.time_briefly(locating, "ploc", || {
            map.par_locate_many(points).iter().flatten().count()
        });
    }
    if let Some(mesh) = jobs.build_once(
        building,
        "spade",
        || Searchable::bulk_load(for_spade(sites)).unwrap(),
        |_| 0,
    ) {
        let is_inside = |&&point: &&Xy| {
            !matches!(mesh.locate(point.into()), PositionInTriangulation::OutsideOfConvexHull(_))
        };
        jobs.time_briefly(locating, "spade", || points.par_iter().filter(is_inside).count());
    }
}

/// The result of a build is its size in bytes.
fn methods(jobs: &mut Jobs, name: &str, map: &Map, points: &[Xy]) {
    use Method::*;
    for method in [Auto, SweepTree, Kirkpatrick, Nested, Separator, Cooperative, Batched] {
        let (by, build) = (format!("cpu, {method:?}"), || {
            Locator::builder().method(method).build(&Backend::cpu(), map).unwrap()
        });
        if let Some(locator) =
            jobs.build_once(&format!("building on {name}"), &by, build, Locator::index_bytes)
        {
            let hits = || {
                locator.locate(points).unwrap().iter().filter_map(|found| found.polygon()).count()
            };
            jobs.time_briefly(&format!("a million points in {name}"), &by, hits);
            // A batched search goes through the whole map for each call.
            let calls = if method == Batched { 10 } else { 1_000 };
            let singly = || {
                points[..calls]
                    .chunks(1)
                    .filter_map(|point| locator.locate(point).unwrap()[0].polygon())
                    .count()
            };
            jobs.time_briefly(&format!("{calls} calls of one point in {name}"), &by, singly);
        }
    }
}
