//! All pairs beside geo's sweep, and triangulation beside earcut, in one run.

#[path = "../support/jobs.rs"]
mod jobs;
mod maps;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
#[allow(dead_code, reason = "the tests use the other sets")]
#[path = "../../tests/support/strokes.rs"]
mod strokes;
#[path = "../support/mod.rs"]
mod support;

use std::hint::black_box;

use earcut::Earcut;
use geo::Line;
use geo::sweep::Intersections;
use geocascade::geometry::Part;
use geocascade::segments::{
    Contact, Method, Options, intersection_point, intersections, triangulate,
};
use geocascade::{Backend, Map};
use jobs::Jobs;
use rayon::prelude::*;

type Segment = [[f64; 2]; 2];

fn main() {
    let (mut jobs, (name, map)) = (Jobs::new(), maps::largest());
    let (job, edges) = (&format!("pairs of {name}"), Vec::from_iter(map.edges()));
    jobs.time(job, "geo", || by_geo(&edges));
    jobs.time_ours(job, |backend| pairs_with_points(backend, &edges));

    let (job, diagonals) = ("pairs of 100,000 diagonals", strokes::diagonals(100_000));
    // geo recurses once for each candidate that it rejects.
    let deep = rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(1 << 28).build().unwrap();
    jobs.time_once(job, "geo", || deep.install(|| by_geo(&diagonals)));
    jobs.time_ours(job, |backend| pairs_with_points(backend, &diagonals));

    let grating = strokes::grating(2_000);
    let sticks = strokes::scattered(1, 3_000, 1.0);
    for (job, segments, method) in [
        ("pairs of 3,000 long sticks", &sticks, Method::Auto),
        ("the same by hammocks", &sticks, Method::Hammock),
        ("pairs of 1,000 rows and 1,000 columns", &grating, Method::Auto),
        ("the same by an array of trees", &grating, Method::ArrayOfTrees),
    ] {
        let options = Options::new().method(method);
        jobs.time_ours(job, |backend| {
            intersections(backend, segments, Contact::Any, options).unwrap().len()
        });
    }

    let (job, parts) = (&format!("triangles of {name}"), parts_of(&map));
    jobs.time(job, "earcut", || by_earcut(&parts));
    jobs.time(job, "earcut on rayon", || parts.par_chunks(16).map(by_earcut).sum());
    jobs.time_ours(job, |backend| triangulate(backend, &map).unwrap().triangles().len());

    let (job, sieve) = ("triangles around 10,000 holes", shapes::sieve(10_000));
    jobs.time_once(job, "earcut", || by_earcut(&parts_of(&sieve)));
    jobs.time_ours(job, |backend| triangulate(backend, &sieve).unwrap().triangles().len());
    jobs.print();
}

/// It finds where each pair meets, but is not made to keep or sort them.
fn by_geo(segments: &[Segment]) -> usize {
    Intersections::from_iter(segments.iter().map(|&[a, b]| Line::new(a, b))).map(black_box).count()
}

fn pairs_with_points(backend: &Backend, segments: &[Segment]) -> usize {
    let pairs = intersections(backend, segments, Contact::Any, Options::new()).unwrap();
    let ends = pairs.par_iter().map(|pair| pair.segments().map(|number| &segments[number]));
    ends.filter_map(|[first, second]| black_box(intersection_point(first, second))).count()
}

fn parts_of(map: &Map) -> Vec<Part<'_>> {
    map.polygons().flat_map(|polygon| polygon.parts()).collect()
}

fn by_earcut(parts: &[Part]) -> usize {
    let (mut earcut, mut corners) = (Earcut::new(), Vec::new());
    let cut = |part: &Part| {
        let ring_ends = part.rings().scan(0, |end, ring| {
            *end += ring.len() as u32;
            Some(*end)
        });
        let holes = Vec::from_iter(ring_ends.take(part.rings().len().max(1) - 1));
        earcut.earcut(part.rings().flatten().copied(), &holes, &mut corners);
        corners.len() / 3
    };
    parts.iter().map(cut).sum()
}
