//! How a locator's build time and memory grow from 500,000 to 5 million edges, and 40 million points
//! in each. The GPU has WebGPU's default limits, and so bindings of 128 MiB. Also what the batched
//! method saves in memory.
//!
//! Each case runs once, in a process of its own, so that its peak memory is its own.

#[allow(dead_code, reason = "the tests and examples use the rest")]
#[path = "../tests/support/mod.rs"]
mod support;

use std::process::Command;
use std::time::Instant;

use geocascade::{Backend, Locator, Map, Method, wgpu};
use support::headless::App;
use support::{brute_force, shapes, strokes, workloads};

const POINTS: usize = 40_000_000;

/// Provinces along each side of the map. Each has 500 edges.
const SIDES: [&str; 2] = ["32", "101"];

fn main() {
    match &std::env::args().collect::<Vec<_>>()[..] {
        [_, flag, backend, side] if flag == "--case" => case(backend, side.parse().unwrap()),
        [_, flag, method] if flag == "--segments" => long_segments(method),
        _ => {
            println!(
                "| Backend | Edges | Build, s | Peak, MB | Index, MB | 40 million points, s |"
            );
            println!("|---|--:|--:|--:|--:|--:|");
            for (backend, side) in ["cpu", "gpu"].into_iter().flat_map(|it| SIDES.map(|n| (it, n)))
            {
                in_own_process(&["--case", backend, side]);
            }
            println!(
                "\n| A million long segments and points | Peak, MB | Time, s |\n|---|--:|--:|"
            );
            ["sweep-tree", "batched"]
                .into_iter()
                .for_each(|method| in_own_process(&["--segments", method]));
        }
    }
}

fn in_own_process(arguments: &[&str]) {
    assert!(
        Command::new(std::env::current_exe().unwrap()).args(arguments).status().unwrap().success()
    );
}

/// The peak memory of a whole job on rayon.
fn long_segments(name: &str) {
    let method = if name == "batched" { Method::Batched } else { Method::SweepTree };
    let map = Map::from_rings(strokes::diagonals(1_000_000)).unwrap();
    let (points, before, start) =
        (workloads::uniform(&map, 1_000_000), peak_megabytes(), Instant::now());
    Locator::builder()
        .method(method)
        .build(&Backend::cpu(), &map)
        .unwrap()
        .locate(&points)
        .unwrap();
    println!(
        "| {name} | {:.0} | {:.2} |",
        peak_megabytes() - before,
        start.elapsed().as_secs_f64()
    );
}

fn case(name: &str, side: usize) {
    let backend = match name {
        "gpu" => App::open(wgpu::Limits::default()).unwrap().backend(),
        _ => Backend::cpu(),
    };
    // This compiles most of the shaders.
    Locator::new(&backend, &shapes::provinces(4, 125)).unwrap().locate(&[[0.0, 0.0]]).unwrap();
    let (map, before) = (shapes::provinces(side, 125), peak_megabytes());

    let start = Instant::now();
    let locator = Locator::new(&backend, &map).unwrap();
    let (build, peak) = (start.elapsed().as_secs_f64(), peak_megabytes() - before);

    let (points, start) = (workloads::uniform(&map, POINTS), Instant::now());
    let found = locator.locate(&points).unwrap();
    let query = start.elapsed().as_secs_f64();

    let sample = || (0..POINTS).rev().step_by(POINTS / 200);
    let (some, answers): (Vec<_>, Vec<_>) = sample().map(|i| (points[i], found[i])).unzip();
    brute_force::assert_first(&map, &some, &answers);
    let (edges, index) = (map.edge_count(), locator.index_bytes() as f64 / 1e6);
    println!("| {backend} | {edges} | {build:.2} | {peak:.0} | {index:.0} | {query:.2} |");
    if name == "gpu" {
        assert!(found == Locator::new(&Backend::cpu(), &map).unwrap().locate(&points).unwrap());
    }
}

/// The most memory that this process has had resident, which includes a software adapter's buffers.
/// Only Linux says.
fn peak_megabytes() -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    let kibibytes = line.and_then(|line| line.trim_end_matches("kB").trim().parse::<f64>().ok());
    kibibytes.map_or(f64::NAN, |it| it * 1024.0 / 1e6)
}
