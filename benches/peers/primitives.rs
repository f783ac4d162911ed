//! Scan, compaction and radix sort beside the crate lampshade, on one device.
//!
//! Both libraries are called with slices on the host and return vectors, so each time includes the
//! upload and the readback. Each figure is the median of some runs, after one that compiles the shaders.

use std::time::Instant;

use geocascade::Backend;
use geocascade::primitives::{Operation, Prefix, compact, scan, sorted_order};
use lampshade::{Compactor, Context, KeyValue, KeyValueSorter, Scanner};
use pollster::block_on;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

/// The length of each input, and how often it is timed.
const SIZES: [(usize, usize); 3] = [(10_000, 15), (100_000, 7), (1_000_000, 3)];

fn main() {
    let context = block_on(Context::init()).expect("a GPU adapter");
    let backend = &Backend::from_device(context.device.clone(), context.queue.clone());
    let mut scanner = Scanner::from_context(&context);
    let mut compactor = Compactor::from_context(&context);
    let mut sorter = KeyValueSorter::from_context(&context);
    let has_subgroups = context.device.features().contains(geocascade::wgpu::Features::SUBGROUP);
    println!("{backend}, {} subgroups\n", if has_subgroups { "with" } else { "without" });
    println!("| Job | Items | geocascade, ms | lampshade, ms | Times as fast |");
    println!("|---|--:|--:|--:|--:|");

    let mut random = StdRng::seed_from_u64(1);
    for size @ (len, _) in SIZES {
        let values = Vec::from_iter((0..len).map(|_| random.random::<u32>()));
        let keep = Vec::from_iter((0..len).map(|_| random.random::<bool>()));
        let mask = Vec::from_iter(keep.iter().map(|&it| u32::from(it)));
        let pairs =
            Vec::from_iter(values.iter().zip(0..).map(|(&key, value)| KeyValue { key, value }));
        race(
            "Exclusive scan",
            size,
            || scan(backend, &values, Operation::Sum, Prefix::Exclusive).unwrap(),
            || block_on(scanner.scan_exclusive(&values)).unwrap(),
        );
        race(
            "Compaction, half kept",
            size,
            || compact(backend, &values, &keep).unwrap(),
            || block_on(compactor.compact(&values, &mask)).unwrap(),
        );
        race(
            "Stable sort, 32-bit keys",
            size,
            || sorted_order(backend, &values).unwrap(),
            || block_on(sorter.sort(&pairs)).unwrap().iter().map(|pair| pair.value).collect(),
        );
    }
}

/// Checks that both give the same output, times them in turn, and prints a row.
fn race(
    job: &str,
    (len, runs): (usize, usize),
    mut ours: impl FnMut() -> Vec<u32>,
    mut theirs: impl FnMut() -> Vec<u32>,
) {
    assert!(ours() == theirs(), "{job}: the outputs differ");
    let milliseconds = |run: &mut dyn FnMut() -> Vec<u32>| {
        let start = Instant::now();
        std::hint::black_box(run());
        start.elapsed().as_secs_f64() * 1e3
    };
    let times: (Vec<_>, Vec<_>) =
        (0..runs).map(|_| (milliseconds(&mut ours), milliseconds(&mut theirs))).unzip();
    let [ours, theirs] = [times.0, times.1].map(|mut times| {
        times.sort_by(f64::total_cmp);
        times[runs / 2]
    });
    println!("| {job} | {len} | {ours:.2} | {theirs:.2} | {:.1} |", theirs / ours);
}
