//! Both partitions of scan, compaction and sort, whichever the adapter would be given.

use wgpu::Limits;

use super::arrange::compacted;
use super::partition::Partition;
use super::scan::prefixes_by;
use super::sort::sorted_by;
use crate::backend::Backend;
use crate::kernels::primitives::scan::combine::{MAX, MIN, SATURATING_SUM, SUM};
use crate::kernels::primitives::scan::monoid::{Groups, Scan, Segments, Words};
use crate::kernels::primitives::tiled::TILE_LEN;
use crate::kernels::shared::keyed::Keyed;
use crate::test_support::backends;

/// Around the ends of a lane's items, a row of lanes and a tile. Nine tiles are folded into rows
/// that hold more workgroups than that.
const LENS: [u32; 9] = [0, 1, 8, 129, TILE_LEN - 1, TILE_LEN, TILE_LEN + 1, 3 * TILE_LEN, 10_500];

/// Runs `check` on the adapter with its subgroups, if it has any, and without them. The second device
/// also splits the longest arrays into pages, and folds their dispatches.
fn on_each_form(check: impl Fn(&Backend, Partition)) {
    let narrow = Limits {
        max_storage_buffer_binding_size: 50_000,
        max_compute_workgroups_per_dimension: 4,
        ..Limits::default()
    };
    for backend in backends::gpu().into_iter().chain(backends::app(narrow).map(|it| it.backend())) {
        check(&backend, Partition::Tiles);
        check(&backend, Partition::Blocks);
    }
}

fn hashed(i: u32) -> u32 {
    (i ^ 0x5bd1).wrapping_mul(0x9e37_79b9).rotate_left(13).wrapping_mul(0x85eb_ca6b)
}

fn check_scan<S: Scan<Term: PartialEq>>(
    (backend, partition): (&Backend, Partition),
    operation: u32,
    terms: Vec<S::Term>,
) {
    let mut right = vec![S::empty_term(operation)];
    terms
        .iter()
        .for_each(|&it| right.push(S::combine_terms(operation, right[right.len() - 1], it)));
    let terms = &backend.upload(terms).unwrap();
    let found = prefixes_by::<S>(backend, partition, operation, terms).unwrap();
    assert!(backend.download(found).unwrap() == right, "{partition:?}, {} terms", terms.len());
}

#[test]
fn each_form_of_a_scan_gives_the_sequential_prefixes() {
    on_each_form(|backend, partition| {
        let form = (backend, partition);
        for len in LENS {
            for operation in [SUM, SATURATING_SUM, MIN, MAX] {
                check_scan::<Words>(form, operation, (0..len).map(|i| hashed(i) >> 11).collect());
            }
            let segments = (0..len).map(|i| [hashed(i), hashed(i).is_multiple_of(700).into()]);
            check_scan::<Segments>(form, SUM, segments.collect());
            check_scan::<Groups>(form, SUM, (0..len).map(|i| [hashed(i), i.isqrt() / 9]).collect());
        }
    });
}

#[test]
fn a_scan_takes_more_tiles_than_one_tile_has_items() {
    let Some(backend) = backends::gpu() else { return };
    let terms = (0..TILE_LEN * (TILE_LEN + 1) + 5).map(hashed).collect();
    check_scan::<Words>((&backend, Partition::Tiles), SUM, terms);
}

#[test]
fn each_form_of_a_compaction_keeps_the_flagged_values_in_order() {
    on_each_form(|backend, partition| {
        for (len, kept_of_four) in LENS.into_iter().flat_map(|len| [(len, 0), (len, 1), (len, 4)]) {
            let is_kept = |i: &u32| hashed(*i) >> 30 < kept_of_four;
            let flags = &backend.upload((0..len).map(|i| is_kept(&i).into()).collect()).unwrap();
            let values = &backend.upload((0..len).map(hashed).collect()).unwrap();
            let kept = compacted(backend, partition, values, flags).unwrap();
            let right = Vec::from_iter((0..len).filter(is_kept).map(hashed));
            assert!(backend.download(kept).unwrap() == right, "{partition:?}, {len} values");
        }
    });
}

#[test]
fn each_form_of_the_sort_is_stable() {
    on_each_form(|backend, partition| {
        for (len, bits) in LENS.into_iter().flat_map(|len| [1, 4, 6, 13, 32].map(|it| (len, it))) {
            // Every seventh key is the greatest, which is also what pads the last tile.
            let max_key = u32::MAX >> (32 - bits);
            let key = |i: u32| if i.is_multiple_of(7) { max_key } else { hashed(i) & max_key };
            let mut pairs = Vec::from_iter((0..len).map(|value| Keyed { key: key(value), value }));
            let found =
                sorted_by(backend, partition, backend.upload_slice(&pairs).unwrap(), max_key);
            pairs.sort_by_key(|pair| pair.key);
            let found = backend.download(found.unwrap()).unwrap();
            assert!(found == pairs, "{partition:?}, {len} keys of {bits} bits");
        }
    });
}
