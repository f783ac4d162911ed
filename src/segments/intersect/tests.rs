//! Tests each method directly, since the public calls would choose the grid for any input that is
//! small enough to check by brute force.

use super::*;
use crate::kernels::segments::segment::{CROSS, OVERLAP, SAME};
use crate::test_support::{backends, meetings, strokes};

/// Checks that a search finds each pair, once, among segments that are dealt into groups.
fn check(
    cases: &[(usize, u32)],
    search: impl Fn(&SegmentTree, u32, &mut PairCollector) -> Result<()>,
) {
    for (name, segments) in strokes::tangled() {
        let all = meetings::all(&segments);
        for &(groups, max_kind) in cases {
            let group = |number: usize| (number % groups) as u32;
            let right =
                all.iter().filter(|it| it.2 as u32 <= max_kind && group(it.0) == group(it.1));
            let right: Vec<_> = right.map(|it| (it.0 as u32, it.1 as u32)).collect();
            for backend in &backends::all() {
                let mut lines = Lines::new(&segments).unwrap();
                lines.tags.iter_mut().enumerate().for_each(|(i, tag)| *tag += 2 * group(i));
                let tree = SegmentTree::new(
                    backend,
                    lines.upload(backend).unwrap(),
                    Schedule::LevelByLevel,
                );
                let mut collector = PairCollector::new(backend, u32::MAX, None);
                search(&tree.unwrap(), max_kind, &mut collector).unwrap();
                let found = backend.download(collector.into_pairs().unwrap()).unwrap();
                let mut found: Vec<_> = found.iter().map(|pair| (pair.high, pair.low)).collect();
                found.sort_unstable();
                assert!(found == right, "{name}, {groups} groups, up to {max_kind}, on {backend}");
            }
        }
    }
}

#[test]
fn the_stairs_find_each_pair_once_in_every_group() {
    check(&[(1, CROSS), (1, SAME), (3, OVERLAP)], stairs::search);
}

#[test]
fn a_hammock_walk_that_is_never_cut_short_finds_each_pair_once() {
    check(&[(1, CROSS)], |tree, max_kind, collector| {
        hammock::search_with(tree, max_kind, 200, collector)
    });
}

#[test]
fn the_strips_find_each_pair_once_with_no_walk() {
    check(&[(1, OVERLAP)], |tree, max_kind, collector| {
        hammock::search_with(tree, max_kind, 0, collector)
    });
}

/// Overlapping pairs are listed only as the shorter segments end. Unless the tests at the shared
/// start are charged to the budget, the sweep takes quadratic time before it lists any pair.
#[test]
fn the_sweep_gives_up_at_once_on_segments_that_overlap_from_one_point() {
    let nested = Vec::from_iter((1..200_000).map(|i| Segment { a: [0.0; 2], b: [i.into(); 2] }));
    assert!(sequential_sweep::few_pairs(&nested, SAME, nested.len()).is_none());
}

#[test]
fn the_sweep_finds_each_pair_once_unless_they_are_too_many() {
    for (name, segments) in strokes::tangled() {
        let (all, lines) = (meetings::all(&segments), Lines::new(&segments).unwrap());
        for max_kind in [CROSS, OVERLAP, SAME] {
            let found = sequential_sweep::few_pairs(&lines.segments, max_kind, usize::MAX).unwrap();
            let mut found =
                Vec::from_iter(found.iter().map(|it| (it.high as usize, it.low as usize)));
            found.sort_unstable();
            let right = all.iter().filter(|it| it.2 as u32 <= max_kind).map(|it| (it.0, it.1));
            assert!(right.eq(found.iter().copied()), "{name}, up to {max_kind}");
            if let Some(fewer) = found.len().checked_sub(1) {
                assert!(
                    sequential_sweep::few_pairs(&lines.segments, max_kind, fewer).is_none(),
                    "{name}"
                );
            }
        }
    }
}
