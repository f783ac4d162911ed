//! Point location beside the peers: the same points and threads, in one run.
//!
//! Arguments narrow the run. `real`, `hard` and `jobs` choose tables; `cpu`, `gpu` and `peers` choose
//! locators; any other word chooses the maps that have it in their name.

mod chart;
mod contenders;
mod maps;
mod on_device;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
mod summary;
mod timing;
#[path = "../../tests/support/workloads.rs"]
mod workloads;

use contenders::{Contender, contenders};
use geocascade::Map;
use rayon::prelude::*;
use timing::median_seconds;

type Xy = [f64; 2];

/// The points of a batch whose rate is measured. A peer may take milliseconds a point on a hard map.
const POINTS: usize = 2_000_000;
const HARD_POINTS: usize = 2_000;

/// The points of the whole jobs on a real map, and on a hard one. A job of one point is the build,
/// with the first call.
const JOBS: [usize; 3] = [1, 100_000, 1_000_000];
const HARD_JOBS: [usize; 2] = [1, 100_000];
const CHART_JOBS: [usize; 6] = [100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];

/// One contender's figures on one map.
struct Figures {
    name: &'static str,
    is_peer: bool,
    /// The seconds of each whole job.
    jobs: Vec<f64>,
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
    let words = Vec::from_iter(std::env::args().skip(1).filter(|it| !it.starts_with('-')));
    let (tables, locators) = (["real", "hard", "jobs"], ["cpu", "gpu", "peers"]);
    let wants = |word: &str, among: [&str; 3]| {
        words.iter().any(|it| it == word) || !words.iter().any(|it| among.contains(&it.as_str()))
    };
    let is_other =
        |it: &&String| !tables.contains(&it.as_str()) && !locators.contains(&it.as_str());
    let names = Vec::from_iter(words.iter().filter(is_other));
    let is_chosen = |name: &str| names.is_empty() || names.iter().any(|it| name.contains(*it));

    let mut contenders = contenders(wants("gpu", locators));
    contenders.retain(|it| wants(if it.is_peer { "peers" } else { it.name }, locators));
    println!("\n{} threads; rates in million points a second", rayon::current_num_threads());
    if wants("real", tables) {
        let timer = wants("gpu", locators).then(on_device::Timer::new).flatten();
        let measured =
            |(name, map)| measure(&contenders, (name, &map), POINTS, &JOBS, timer.as_ref());
        summary::print_real(&Vec::from_iter(maps::real(&is_chosen).into_iter().map(measured)));
    }
    if wants("hard", tables) {
        let measured =
            |(name, map)| measure(&contenders, (name, &map), HARD_POINTS, &HARD_JOBS, None);
        summary::print_hard(&Vec::from_iter(maps::hard(&is_chosen).map(measured)));
    }
    if wants("jobs", tables) {
        let (name, map) = maps::real(&is_chosen).swap_remove(0);
        let results = measure(&contenders, (name, &map), 1, &CHART_JOBS, None);
        summary::print_jobs(&results, &CHART_JOBS);
        let path = concat!(env!("CARGO_TARGET_TMPDIR"), "/jobs.svg");
        let is_software = geocascade::adapters().first().is_some_and(|it| !it.is_hardware());
        std::fs::write(path, chart::draw(&results, &CHART_JOBS, is_software)).unwrap();
        println!("\nThe chart is in {path}");
    }
}

fn measure(
    contenders: &[Contender],
    (name, map): (&'static str, &Map),
    count: usize,
    jobs: &[usize],
    timer: Option<&on_device::Timer>,
) -> Results {
    let points = match name.ends_with(maps::ON_EDGES) {
        true => [(); 2].map(|()| workloads::on_edges(map, count)),
        false => [workloads::uniform(map, count), workloads::near_edge(map, count)],
    };
    let job_points = match name.ends_with(maps::ON_EDGES) {
        true => workloads::on_edges(map, jobs[jobs.len() - 1]),
        false => workloads::uniform(map, jobs[jobs.len() - 1]),
    };
    let figures = contenders.iter().map(|contender| {
        // A peer would take minutes for a whole job on a hard map.
        let jobs = if contender.is_peer && count == HARD_POINTS { &jobs[..1] } else { jobs };
        run(contender, map, &points, jobs.iter().map(|&len| &job_points[..len]))
    });
    Results {
        name,
        edges: map.edge_count(),
        figures: figures.collect(),
        limits: limits(map, &points),
        on_device: timer.map(|timer| timer.rates(map, &points)),
    }
}

fn run<'a>(
    contender: &Contender,
    map: &Map,
    points: &[Vec<Xy>; 2],
    jobs: impl Iterator<Item = &'a [Xy]>,
) -> Figures {
    let before = heap_bytes();
    let index = (contender.build)(map);
    let bytes = index.bytes().unwrap_or_else(|| heap_bytes().saturating_sub(before));
    // These first calls also compile any shaders.
    let hits = points.each_ref().map(|points| index.locate(points).hits());
    let rates =
        points.each_ref().map(|it| it.len() as f64 / median_seconds(|| index.locate(it)) / 1e6);
    drop(index);

    let whole_job = |points| {
        let index = (contender.build)(map);
        (index.locate(points), index)
    };
    let jobs = jobs.map(|points| median_seconds(|| whole_job(points))).collect();
    Figures { name: contender.name, is_peer: contender.is_peer, jobs, bytes, rates, hits }
}

/// The rates at which points can be turned into cells of a table with a word for each edge, and those loaded.
fn limits(map: &Map, points: &[Vec<Xy>; 2]) -> [f64; 2] {
    let ([low, high], side) = (map.bounds().unwrap(), map.edge_count().isqrt() as u32);
    let (table, scale) =
        (Vec::from_iter(0..side * side), [0, 1].map(|i| f64::from(side) / (high[i] - low[i])));
    let load = |point: &Xy| {
        let [column, row] = [0, 1].map(|i| (((point[i] - low[i]) * scale[i]) as u32).min(side - 1));
        table[(row * side + column) as usize]
    };
    let seconds =
        |points: &Vec<Xy>| median_seconds(|| points.par_iter().map(load).collect::<Vec<_>>());
    points.each_ref().map(|points| points.len() as f64 / seconds(points) / 1e6)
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
