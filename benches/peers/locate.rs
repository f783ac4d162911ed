//! Point location beside the peers: the same points and threads, in one run.

mod chart;
mod contenders;
mod maps;
mod on_device;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
mod summary;
#[path = "../support/mod.rs"]
mod support;
#[path = "../../tests/support/workloads.rs"]
mod workloads;

use std::time::Instant;

use contenders::{Contender, contenders};
use criterion::{Criterion, Throughput};
use geocascade::Map;
use rayon::prelude::*;
use support::measure;

const POINTS: usize = 2_000_000;

/// A peer may take milliseconds a point on a hostile map.
const HOSTILE_POINTS: usize = 2_000;

/// For the whole job of building and then locating, on the first map.
const JOB_POINTS: usize = 10_000_000;

/// A batch that takes this long is timed just once.
const SLOW_SECONDS: f64 = 1.5;

/// One contender's figures on one map.
struct Figures {
    name: &'static str,
    is_peer: bool,
    build_seconds: f64,
    job_seconds: f64,
    bytes: usize,
    /// In million points a second, for uniform and near-edge points.
    rates: [f64; 2],
    hits: [usize; 2],
}

/// All the figures on one map.
struct Results {
    name: &'static str,
    edges: usize,
    figures: Vec<Figures>,
    /// The rates of one table load a point, and of the shaders alone.
    limits: [f64; 2],
    on_device: Option<[f64; 2]>,
}

fn main() {
    let (mut criterion, contenders, timer) =
        (support::criterion(), contenders(), on_device::Timer::new());
    let hostile = [
        ("fan", shapes::fan(100_000)),
        ("comb", shapes::comb(100_000)),
        ("column", shapes::column(50_000)),
    ];
    let ordinary = maps::ordinary();
    let mut results = Vec::new();
    for (number, &(name, ref map)) in ordinary.iter().chain(&hostile).enumerate() {
        let count = if number < ordinary.len() { POINTS } else { HOSTILE_POINTS };
        let points = [workloads::uniform(map, count), workloads::near_edge(map, count)];
        let job = workloads::uniform(map, if number == 0 { JOB_POINTS } else { 0 });
        results.push(Results {
            name,
            edges: map.edge_count(),
            figures: contenders
                .iter()
                .map(|it| run(&mut criterion, it, (name, map), &points, &job))
                .collect(),
            limits: limits(&mut criterion, name, map, &points),
            on_device: timer.as_ref().map(|timer| timer.rates(map, &points)),
        });
    }
    summary::print(results.split_at(ordinary.len()));
    let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/rates.svg");
    let is_software = geocascade::adapters().first().is_some_and(|it| !it.is_hardware());
    std::fs::write(path, chart::draw(&results, is_software)).unwrap();
    println!("\nThe chart is in {path}");
}

fn run(
    criterion: &mut Criterion,
    contender: &Contender,
    (name, map): (&str, &Map),
    points: &[Vec<[f64; 2]>; 2],
    job: &[[f64; 2]],
) -> Figures {
    let before = heap_bytes();
    let index = (contender.build)(map);
    let bytes = index.bytes().unwrap_or_else(|| heap_bytes().saturating_sub(before));
    // This compiles any shaders.
    index.locate(&points[0][..1]);

    let mut group = criterion.benchmark_group(format!("{name}/{}", contender.name));
    let build_seconds = measure(&mut group, "build", || (contender.build)(map)).unwrap_or(f64::NAN);
    let [uniform, near] =
        [("uniform", &points[0]), ("near-edge", &points[1])].map(|(name, points)| {
            group.throughput(Throughput::Elements(points.len() as u64));
            let (start, hits) = (Instant::now(), index.locate(points).hits());
            let once =
                Some(start.elapsed().as_secs_f64()).filter(|&seconds| seconds > SLOW_SECONDS);
            let seconds = once.or_else(|| measure(&mut group, name, || index.locate(points)));
            (points.len() as f64 / seconds.unwrap_or(f64::NAN) / 1e6, hits)
        });
    let whole_job = || {
        let (start, _found) = (Instant::now(), (contender.build)(map).locate(job));
        start.elapsed().as_secs_f64()
    };
    let mut job_seconds = [(); 3].map(|()| if job.is_empty() { f64::NAN } else { whole_job() });
    job_seconds.sort_by(f64::total_cmp);
    let (&Contender { name, is_peer, .. }, job_seconds) = (contender, job_seconds[1]);
    Figures {
        name,
        is_peer,
        build_seconds,
        job_seconds,
        bytes,
        rates: [uniform.0, near.0],
        hits: [uniform.1, near.1],
    }
}

/// The rates at which points can be turned into cells of a table with a word for each edge, and those loaded.
fn limits(
    criterion: &mut Criterion,
    name: &str,
    map: &Map,
    points: &[Vec<[f64; 2]>; 2],
) -> [f64; 2] {
    let ([low, high], side) = (map.bounds().unwrap(), map.edge_count().isqrt() as u32);
    let (table, scale) =
        (Vec::from_iter(0..side * side), [0, 1].map(|i| f64::from(side) / (high[i] - low[i])));
    let load = |point: &[f64; 2]| {
        let [column, row] = [0, 1].map(|i| (((point[i] - low[i]) * scale[i]) as u32).min(side - 1));
        table[(row * side + column) as usize]
    };
    let mut group = criterion.benchmark_group(format!("{name}/one load"));
    [("uniform", &points[0]), ("near-edge", &points[1])].map(|(name, points)| {
        let seconds = measure(&mut group, name, || points.par_iter().map(load).collect::<Vec<_>>());
        points.len() as f64 / seconds.unwrap_or(f64::NAN) / 1e6
    })
}

/// The heap in use, by Rust and C alike. A counting allocator would slow the peers that allocate
/// for each point, and would not see tg.
fn heap_bytes() -> usize {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: it takes no arguments, locks the heap itself, and returns plain numbers.
        let heap = unsafe { libc::mallinfo2() };
        heap.uordblks + heap.hblkhd
    }
    #[cfg(not(all(target_os = "linux", target_env = "gnu")))]
    0
}
