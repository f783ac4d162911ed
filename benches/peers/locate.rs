//! Point location beside the peers: the same points and threads, in one run.

mod contenders;
mod maps;
#[allow(dead_code, reason = "the tests use the other shapes")]
#[path = "../../tests/support/shapes.rs"]
mod shapes;
#[path = "../support/mod.rs"]
mod support;
#[path = "../../tests/support/workloads.rs"]
mod workloads;

use contenders::{Contender, contenders};
use criterion::{Criterion, Throughput};
use geocascade::Map;
use support::measure;

const POINTS: usize = 2_000_000;

/// A peer may take a millisecond a point on a hostile map.
const HOSTILE_POINTS: usize = 5_000;

/// One contender's figures on one map.
struct Figures {
    build_seconds: f64,
    bytes: usize,
    /// In million points a second, for uniform and near-edge points.
    rates: [f64; 2],
    hits: [usize; 2],
}

fn main() {
    let (mut criterion, contenders) = (support::criterion(), contenders());
    let hostile = [
        ("fan-20k", shapes::fan(20_000)),
        ("comb-20k", shapes::comb(20_000)),
        ("column-20k", shapes::column(20_000)),
    ];
    let ordinary = maps::ordinary();
    let sized = ordinary.iter().map(|it| (it, POINTS));
    let mut results = Vec::new();
    for ((name, map), count) in sized.chain(hostile.iter().map(|it| (it, HOSTILE_POINTS))) {
        let points = [workloads::uniform(map, count), workloads::near_edge(map, count)];
        let run = |contender| run(&mut criterion, contender, name, map, &points);
        results.push((name, map.edge_count(), contenders.iter().map(run).collect::<Vec<_>>()));
    }

    println!("\n{} threads; rates in million points a second\n", rayon::current_num_threads());
    println!("| Map | Locator | Uniform | Near-edge | Hits | Hits | Build, ms | Bytes an edge |");
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for (map, edges, figures) in &results {
        for (Contender { name, .. }, figures) in contenders.iter().zip(figures) {
            let Figures { rates: [uniform, near], hits: [hits, near_hits], .. } = figures;
            let (build, bytes) = (figures.build_seconds * 1e3, figures.bytes / edges);
            println!(
                "| {map} | {name} | {uniform:.3} | {near:.3} | {hits} | {near_hits} | {build:.1} | {bytes} |"
            );
        }
    }
    println!("\nAgainst the fastest peer on each of the first {} maps:", ordinary.len());
    for (i, ours) in contenders.iter().enumerate().filter(|(_, it)| !it.is_peer) {
        let [uniform, near] = [0, 1].map(|workload| {
            let ratios = results[..ordinary.len()].iter().map(|(_, _, figures)| {
                let peers = contenders.iter().zip(figures).filter(|(it, _)| it.is_peer);
                let best = peers.map(|(_, it)| it.rates[workload]).fold(f64::NAN, f64::max);
                figures[i].rates[workload] / best
            });
            ratios.product::<f64>().powf(1.0 / ordinary.len() as f64)
        });
        println!("{}: {uniform:.1}× uniform, {near:.1}× near-edge (geometric mean)", ours.name);
    }
}

fn run(
    criterion: &mut Criterion,
    contender: &Contender,
    name: &str,
    map: &Map,
    points: &[Vec<[f64; 2]>; 2],
) -> Figures {
    let before = heap_bytes();
    let index = (contender.build)(map);
    let bytes = index.bytes().unwrap_or_else(|| heap_bytes().saturating_sub(before));

    let mut group = criterion.benchmark_group(format!("{name}/{}", contender.name));
    let build_seconds = measure(&mut group, "build", || (contender.build)(map)).unwrap_or(f64::NAN);
    let [uniform, near] =
        [("uniform", &points[0]), ("near-edge", &points[1])].map(|(name, points)| {
            group.throughput(Throughput::Elements(points.len() as u64));
            let seconds = measure(&mut group, name, || index.locate(points));
            seconds.map_or((f64::NAN, 0), |it| {
                (points.len() as f64 / it / 1e6, index.locate(points).hits())
            })
        });
    Figures { build_seconds, bytes, rates: [uniform.0, near.0], hits: [uniform.1, near.1] }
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
