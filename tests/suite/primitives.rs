//! The primitives, against plain loops.

use std::fmt::Debug;

use geocascade::primitives::{self, Key, Operation, Prefix};
use geocascade::{Backend, Error};
use rand::prelude::*;

use crate::support::backends;

/// Sizes on both sides of a block, of a block of blocks, and of rayon's grain.
const LENS: [usize; 12] = [0, 1, 2, 15, 16, 17, 63, 64, 256, 257, 4_096, 70_001];

type Combine = fn(u32, u32) -> u32;

pub const OPERATIONS: [(Operation, u32, Combine); 3] = [
    (Operation::Sum, 0, u32::wrapping_add),
    (Operation::Min, u32::MAX, u32::min),
    (Operation::Max, 0, u32::max),
];

fn random<T>(len: usize, mut item: impl FnMut(&mut StdRng) -> T) -> Vec<T> {
    let mut rng = StdRng::seed_from_u64(len as u64);
    (0..len).map(|_| item(&mut rng)).collect()
}

#[test]
fn scans_of_every_kind() {
    for (len, (operation, empty, combine)) in
        LENS.into_iter().flat_map(|len| OPERATIONS.map(|it| (len, it)))
    {
        let values = random(len, |rng| rng.random::<u32>());
        for (rate, prefix) in [0.0, 0.001, 0.5]
            .into_iter()
            .flat_map(|it| [(it, Prefix::Inclusive), (it, Prefix::Exclusive)])
        {
            let heads = random(len, |rng| rng.random_bool(rate));
            let mut total = empty;
            let step = |(&value, &head): (&u32, &bool)| {
                let before = if head { empty } else { total };
                total = combine(before, value);
                if prefix == Prefix::Inclusive { total } else { before }
            };
            let right: Vec<_> = values.iter().zip(&heads).map(step).collect();
            for backend in &backends::all() {
                assert!(
                    primitives::segmented_scan(backend, &values, &heads, operation, prefix)
                        .unwrap()
                        == right
                );
                assert!(
                    rate > 0.0
                        || primitives::scan(backend, &values, operation, prefix).unwrap() == right
                );
            }
        }
    }
}

#[test]
fn compaction() {
    for (len, rate) in LENS.into_iter().flat_map(|len| [(len, 0.0), (len, 0.3), (len, 1.0)]) {
        let (values, keep) =
            (Vec::from_iter(0..len as u32), random(len, |rng| rng.random_bool(rate)));
        let right: Vec<_> = values.iter().copied().filter(|&i| keep[i as usize]).collect();
        for backend in backends::all() {
            assert!(primitives::compact(&backend, &values, &keep).unwrap() == right);
        }
    }
}

/// Debug output tells the two zeros apart, and so shows whether equal keys kept their order.
fn assert_sorts_and_merges<K: Key + PartialOrd + Debug>(special: &[K], any: fn(&mut StdRng) -> K) {
    let sorted = |keys: &[K]| {
        let mut pairs: Vec<_> = keys.iter().copied().zip(0..).collect();
        pairs.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap());
        pairs.into_iter().unzip::<K, usize, Vec<_>, Vec<_>>()
    };
    for len in LENS {
        let keys =
            random(len, |rng| if rng.random() { *special.choose(rng).unwrap() } else { any(rng) });
        let (right, order) = sorted(&keys);
        let [first, second] = [&keys[..len / 3], &keys[len / 3..]].map(|half| sorted(half).0);
        for backend in &backends::all() {
            let found = primitives::sort_by_key(backend, &keys, &Vec::from_iter(0..len)).unwrap();
            assert!(found.0 == right && found.1 == order, "{len} keys on {backend}");
            let merged = primitives::merge(backend, &first, &second).unwrap();
            assert!(format!("{merged:?}") == format!("{right:?}"), "{len} keys on {backend}");
        }
    }
}

#[test]
fn sorting_and_merging_keys_of_every_type() {
    assert_sorts_and_merges(&[0, 1, u32::MAX], |rng| rng.random());
    assert_sorts_and_merges(&[0_u32], |_| 0);
    assert_sorts_and_merges(&[0, -1, i32::MIN, i32::MAX], |rng| rng.random());
    assert_sorts_and_merges(&[0, -1, i64::MIN, i64::MAX], |rng| rng.random());
    assert_sorts_and_merges(&[0, 1 << 32, u64::MAX], |rng| rng.random());
    assert_sorts_and_merges(&[0.0, -0.0, 1e-45, -1e-45, f32::INFINITY], |rng| {
        rng.random_range(-9.0..9.0)
    });
    assert_sorts_and_merges(&[0.0, -0.0, 5e-324, f64::NEG_INFINITY], |rng| {
        rng.random_range(-9.0..9.0)
    });
}

#[test]
fn list_ranking() {
    for len in LENS {
        let mut order = Vec::from_iter(0..len);
        order.shuffle(&mut StdRng::seed_from_u64(14));
        for list_len in [usize::MAX, 7] {
            let (mut successors, mut right) = (vec![None; len], vec![0; len]);
            for (i, &node) in order.iter().enumerate().filter(|(i, _)| i % list_len > 0) {
                (successors[node], right[node]) = (Some(order[i - 1]), (i % list_len) as u32);
            }
            for backend in backends::all() {
                assert!(primitives::list_ranks(&backend, &successors).unwrap() == right);
            }
        }
    }
}

pub fn assert_refused<T: Debug>(result: Result<T, Error>, message: &str) {
    assert_eq!(result.unwrap_err().to_string(), message);
}

#[test]
fn bad_input_is_named() {
    let backend = &Backend::cpu();
    assert_refused(primitives::sorted_order(backend, &[1.0, f32::NAN]), "key 1 of the keys is NaN");
    assert_refused(
        primitives::merge(backend, &[1], &[1, 3, 2]),
        "the second list is not sorted: key 2 is less than the one before it",
    );
    assert_refused(
        primitives::compact(backend, &[1], &[]),
        "there are 0 flags, and there must be 1",
    );
    assert_refused(primitives::list_ranks(backend, &[Some(1), Some(1)]), "node 1 is on a cycle");
    assert_refused(
        primitives::list_ranks(backend, &[None, Some(5)]),
        "node 1 refers to number 5, and there are only 2",
    );
}

/// The arrays span two and three bindings, and a step with an invocation for each item needs more
/// workgroups than one dimension allows.
#[test]
fn forty_million_items_on_the_gpu() {
    let Some(gpu) = &backends::gpu() else { return };
    let values = random(40_000_000, |rng| rng.random::<u32>());
    let sums = primitives::scan(gpu, &values, Operation::Sum, Prefix::Inclusive).unwrap();
    let totals = values.iter().scan(0_u32, |total, &value| {
        *total = total.wrapping_add(value);
        Some(*total)
    });
    assert!(totals.eq(sums));

    let keep: Vec<_> = values.iter().map(|value| value % 8 > 0).collect();
    let kept = primitives::compact(gpu, &values, &keep).unwrap();
    assert!(values.iter().filter(|&value| value % 8 > 0).eq(&kept));

    let order = primitives::sorted_order(gpu, &values).unwrap();
    assert_eq!(order.len(), values.len());
    assert!(order.iter().map(|&i| (values[i as usize], i)).is_sorted_by(|a, b| a < b));
}
