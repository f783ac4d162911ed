//! Generated trees, graphs and keys.

use rand::prelude::*;

pub type Children = Vec<[Option<usize>; 2]>;

/// Trees of several shapes. The leaves are numbered from left to right.
pub fn trees(leaves: usize) -> Vec<(&'static str, Children)> {
    fn grow(
        children: &mut Children,
        leaves: usize,
        split: &mut dyn FnMut(usize) -> usize,
    ) -> usize {
        let left = if leaves == 1 { 0 } else { split(leaves) };
        let pair = match leaves {
            1 => [None; 2],
            _ => [left, leaves - left].map(|half| (half > 0).then(|| grow(children, half, split))),
        };
        children.push(pair);
        children.len() - 1
    }
    let tree = |split: &mut dyn FnMut(usize) -> usize| {
        let mut children = Children::new();
        grow(&mut children, leaves, split);
        children
    };
    let mut rng = StdRng::seed_from_u64(11);
    vec![
        ("balanced", tree(&mut |leaves| leaves / 2)),
        ("skewed", tree(&mut |leaves| leaves.div_ceil(5))),
        ("path to the left", tree(&mut |leaves| leaves - 1)),
        ("path to the right", tree(&mut |_| 1)),
        ("random, with only children", tree(&mut |leaves| rng.random_range(0..=leaves))),
    ]
}

/// The edges of graphs of several shapes. Every vertex of each has an edge out.
pub fn graphs(vertices: usize) -> Vec<(&'static str, Vec<[usize; 2]>)> {
    let all = || 0..vertices;
    let mut rng = StdRng::seed_from_u64(12);
    let random = (0..4 * vertices).map(|i| [i % vertices, rng.random_range(all())]);
    vec![
        ("loops", all().map(|i| [i, i]).collect()),
        ("ring", all().map(|i| [i, (i + 1) % vertices]).collect()),
        ("star", all().flat_map(|i| [[0, i], [i, 0]]).collect()),
        ("complete", all().flat_map(|i| all().map(move |j| [i, j])).collect()),
        ("random, with repeated edges", random.collect()),
    ]
}

/// Keys that are all distinct, that have many ties, and that are all equal.
pub fn key_kinds(len: usize) -> [Vec<u64>; 3] {
    let mut rng = StdRng::seed_from_u64(13);
    [u64::MAX, 20, 1].map(|range| (0..len).map(|_| rng.random_range(0..range)).collect())
}
