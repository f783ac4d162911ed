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

use earcut::Earcut;
use geo::Line;
use geo::sweep::Intersections;
use geocascade::Map;
use geocascade::geometry::Part;
use geocascade::segments::{Contact, intersection_point, intersections, triangulate};
use jobs::Jobs;
use rayon::prelude::*;

/// geo's sweep takes quadratic time on them.
const DIAGONALS: usize = 20_000;

fn main() {
    let (mut jobs, (name, map)) = (Jobs::new(), maps::ordinary().swap_remove(0));
    pairs(&mut jobs, &format!("pairs of {name}"), &Vec::from_iter(map.edges()));
    pairs(&mut jobs, &format!("pairs of {DIAGONALS} diagonals"), &strokes::diagonals(DIAGONALS));
    triangles(&mut jobs, &format!("triangles of {name}"), &map);
    triangles(&mut jobs, "triangles around 10000 holes", &shapes::sieve(10_000));
    jobs.print();
}

/// Both find where each pair meets.
fn pairs(jobs: &mut Jobs, job: &str, segments: &[[[f64; 2]; 2]]) {
    let lines: Vec<_> = segments.iter().map(|&[a, b]| Line::new(a, b)).collect();
    jobs.time(job, "geo", || {
        Intersections::from_iter(lines.iter().copied()).collect::<Vec<_>>().len()
    });
    jobs.time_ours(job, |backend| {
        let pairs = intersections(backend, segments, Contact::Any).unwrap();
        let ends = pairs.par_iter().map(|pair| pair.segments().map(|number| &segments[number]));
        ends.map(|[first, second]| intersection_point(first, second)).collect::<Vec<_>>().len()
    });
}

fn triangles(jobs: &mut Jobs, job: &str, map: &Map) {
    let parts: Vec<_> = map.polygons().flat_map(|polygon| polygon.parts()).collect();
    let cut = |earcut: &mut Earcut<f64>, part: &Part| {
        let ring_ends = part.rings().scan(0, |end, ring| {
            *end += ring.len() as u32;
            Some(*end)
        });
        let (holes, mut corners) =
            (Vec::from_iter(ring_ends.take(part.rings().len().max(1) - 1)), Vec::new());
        earcut.earcut(part.rings().flatten().copied(), &holes, &mut corners);
        corners.len() / 3
    };
    jobs.time(job, "earcut", || {
        let mut earcut = Earcut::new();
        parts.iter().map(|part| cut(&mut earcut, part)).sum()
    });
    jobs.time(job, "earcut on rayon", || parts.par_iter().map_init(Earcut::new, cut).sum());
    jobs.time_ours(job, |backend| triangulate(backend, map).unwrap().triangles().len());
}
