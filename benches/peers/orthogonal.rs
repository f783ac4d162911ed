//! Counting, maxima and reporting beside R-trees and sequential sweeps, in one run. Every time includes
//! the build.

#[path = "../support/jobs.rs"]
mod jobs;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;

use geo_index::rtree::sort::HilbertSort;
use geo_index::rtree::{RTreeBuilder, RTreeIndex};
use geocascade::cascade::Schedule;
use geocascade::orthogonal::{Method, Options, RangeIndex, maxima, range_counts};
use jobs::Jobs;
use rand::prelude::*;
use rayon::prelude::*;
use rstar::{AABB, RTree};

type Xy = [f64; 2];

const POINTS: usize = 1_000_000;
const BOXES: usize = 100_000;

fn main() {
    let (mut jobs, cpu) = (Jobs::new(), geocascade::Backend::cpu());
    let by_cascade = Options::new().method(Method::Cascade(Schedule::Auto));
    let (points, large, small) = (random::<2>(1, POINTS), boxes(0.1), boxes(0.003));
    let total = |counts: Vec<u32>| counts.iter().map(|&count| count as usize).sum();

    let job = "counting in large boxes";
    jobs.time_briefly(job, "rstar on rayon", || {
        let tree = RTree::bulk_load(points.clone());
        large
            .par_iter()
            .map(|&[low, high]| tree.locate_in_envelope(AABB::from_corners(low, high)).count())
            .sum()
    });
    jobs.time_briefly(job, "geo-index on rayon", || {
        by_geo_index(&points, &large, |found| found.len()).iter().sum()
    });
    jobs.time(job, "sweep with a Fenwick tree", || total(fenwick_counts(&points, &large)));
    jobs.time_ours(job, |backend| {
        total(range_counts(backend, &points, &large, Options::new()).unwrap())
    });
    jobs.time_briefly(job, "cpu, by cascade", || {
        total(range_counts(&cpu, &points, &large, by_cascade).unwrap())
    });

    let uniform = random::<3>(2, POINTS);
    let on_front = uniform.iter().map(|&[x, y, _]| [x, y, -x - y]).collect();
    for (job, points) in [("maxima, uniform", uniform), ("maxima, all on the front", on_front)] {
        jobs.time(job, "sort and sweep", || swept_maxima(&points).len());
        jobs.time_ours(job, |backend| maxima(backend, &points, Options::new()).unwrap().len());
        jobs.time_briefly(job, "cpu, by cascade", || {
            maxima(&cpu, &points, by_cascade).unwrap().len()
        });
    }

    let job = "reporting from small boxes";
    jobs.time(job, "geo-index on rayon", || {
        by_geo_index(&points, &small, |found| found).iter().map(Vec::len).sum()
    });
    jobs.time_ours(job, |backend| {
        RangeIndex::new(backend, &points).unwrap().retrieve(&small).unwrap().items().len()
    });
    jobs.print();
}

fn random<const D: usize>(seed: u64, len: usize) -> Vec<[f64; D]> {
    StdRng::seed_from_u64(seed).random_iter().take(len).collect()
}

/// Squares within the unit square.
fn boxes(side: f64) -> Vec<[Xy; 2]> {
    random::<2>(3, BOXES)
        .iter()
        .map(|at| [0.0, side].map(|offset| at.map(|it| it * (1.0 - side) + offset)))
        .collect()
}

fn by_geo_index<T: Send>(
    points: &[Xy],
    boxes: &[[Xy; 2]],
    keep: impl Fn(Vec<u32>) -> T + Sync,
) -> Vec<T> {
    let mut builder = RTreeBuilder::new(points.len() as u32);
    for &[x, y] in points {
        builder.add(x, y, x, y);
    }
    let tree = builder.finish::<HilbertSort>();
    boxes
        .par_iter()
        .map(|&[[left, bottom], [right, top]]| keep(tree.search(left, bottom, right, top)))
        .collect()
}

/// Sweeps by x, with a tree over the boxes' sides in y.
fn fenwick_counts(points: &[Xy], boxes: &[[Xy; 2]]) -> Vec<u32> {
    // These are not negative, so their bits sort as they do. A lower side moves down to be closed.
    let side = |number: usize, axis: usize| {
        boxes[number / 2][number % 2][axis].to_bits() + number as u64 % 2
    };
    let mut levels: Vec<_> = (0..2 * boxes.len()).map(|number| side(number, 1)).collect();
    let mut walls: Vec<_> = (0..2 * boxes.len()).map(|number| (side(number, 0), number)).collect();
    let mut points: Vec<_> = points.iter().map(|point| point.map(f64::to_bits)).collect();
    levels.sort_unstable();
    walls.sort_unstable();
    points.sort_unstable_by_key(|point| point[0]);

    let (mut tree, mut counts) = (vec![0_u32; levels.len() + 2], vec![0_u32; boxes.len()]);
    let mut points = points.into_iter().peekable();
    for (wall, number) in walls {
        while let Some([_, y]) = points.next_if(|point| point[0] < wall) {
            let mut node = levels.partition_point(|&level| level <= y) + 1;
            while node < tree.len() {
                tree[node] += 1;
                node += node & node.wrapping_neg();
            }
        }
        let [under, over] = [number & !1, number | 1].map(|number| {
            let first = levels.partition_point(|&level| level < side(number, 1)) + 1;
            std::iter::successors(Some(first), |node| Some(node & (node - 1)).filter(|&it| it > 0))
                .map(|node| tree[node])
                .sum::<u32>()
        });
        counts[number / 2] = over - under - counts[number / 2];
    }
    counts
}

/// Sweeps down by z, with the staircase of what has passed. It takes coordinates to be distinct, and x
/// and y not to be negative.
fn swept_maxima(points: &[[f64; 3]]) -> Vec<u32> {
    let mut sorted: Vec<_> =
        points.iter().zip(0..).map(|(&[x, y, z], number)| (z, x.to_bits(), y, number)).collect();
    sorted.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
    let (mut stairs, mut found) = (BTreeMap::new(), Vec::new());
    for (_, x, y, number) in sorted {
        if stairs.range(x..).next().is_some_and(|(_, &higher)| higher >= y) {
            continue;
        }
        while let Some((&left, _)) = stairs.range(..x).next_back().filter(|(_, lower)| **lower <= y)
        {
            stairs.remove(&left);
        }
        stairs.insert(x, y);
        found.push(number);
    }
    found.sort_unstable();
    found
}
