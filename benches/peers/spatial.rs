//! Point location in a million tetrahedra, beside rstar with an exact test of each candidate, in one run.

#[path = "../support/jobs.rs"]
mod jobs;
#[allow(dead_code, reason = "the tests use the other solids")]
#[path = "../../tests/support/solids.rs"]
mod solids;
#[path = "../support/mod.rs"]
mod support;

use geocascade::Backend;
use geocascade::geometry::side_of_plane;
use geocascade::spatial::{Complex, SpatialLocator};
use jobs::Jobs;
use rand::prelude::*;
use rayon::prelude::*;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};
use solids::Xyz;

const SIDE: u32 = 56;

fn main() {
    let (mut jobs, (vertices, cells)) = (Jobs::new(), solids::tilted(SIDE));
    let random = StdRng::seed_from_u64(1).random_iter::<Xyz>().take(1_000_000);
    let points = Vec::from_iter(random.map(|point| point.map(|it| it * f64::from(SIDE))));
    let (building, locating) =
        (&format!("building on {} tetrahedra", cells.len()), "a million points");

    let corners = |cell: usize| cells[cell].map(|corner| vertices[corner as usize]);
    let boxed =
        |cell| GeomWithData::new(Rectangle::from_aabb(AABB::from_points(&corners(cell))), cell);
    let Some(tree) = jobs.build_once(
        building,
        "rstar",
        || RTree::bulk_load((0..cells.len()).map(boxed).collect()),
        |_| 0,
    ) else {
        return;
    };
    let by_rstar = |&point: &Xyz| {
        tree.locate_all_at_point(point).map(|it| it.data).find(|&cell| has(corners(cell), point))
    };
    let right: Vec<_> = points.par_iter().map(by_rstar).collect();
    jobs.time(locating, "rstar", || points.par_iter().filter_map(by_rstar).count());

    for backend in [Backend::cpu()].into_iter().chain(Backend::gpu()) {
        let build = || {
            SpatialLocator::new(&backend, &Complex::from_tetrahedra(&vertices, &cells).unwrap())
                .unwrap()
        };
        let name = &backend.kind().to_string();
        let Some(locator) = jobs.build_once(building, name, build, SpatialLocator::index_bytes)
        else {
            return;
        };
        let found = || Vec::from_iter(locator.locate(&points).unwrap().iter().map(|it| it.cell()));
        assert!(found() == right);
        jobs.time_once(locating, name, || found().iter().flatten().count());
    }
    jobs.print();
}

/// It takes its predicate from the library, so only the searches differ.
fn has([a, b, c, d]: [Xyz; 4], point: Xyz) -> bool {
    let mut sides = [[a, b, c], [a, d, b], [b, d, c], [c, d, a]]
        .into_iter()
        .map(|face| side_of_plane(face, point))
        .filter(|it| it.is_some_and(|it| it.is_ne()));
    let first = sides.next();
    sides.all(|side| Some(side) == first)
}
