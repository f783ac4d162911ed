//! A stable merge sort for rayon.
//!
//! Each thread sorts one piece with the standard library's sort, which on one thread is about twice
//! as fast as rayon's own. The pieces are then merged in parallel. It takes O(n log n) work, and a
//! spare array as long as the input.

use std::cmp::Ordering;
use std::hint::select_unpredictable;

use crate::backend::record::Record;
use crate::parallel;

/// Fewer items than this are not worth waking another thread for.
const MIN_PIECE_LEN: usize = 4096;

/// Sorts `items` by the strict order `precedes`, and keeps equal ones in their order.
pub(crate) fn sort_on_rayon<T: Record>(
    items: &mut [T],
    precedes: &(impl Fn(&T, &T) -> bool + Sync),
) {
    let pieces = rayon::current_num_threads().min(items.len() / MIN_PIECE_LEN + 1);
    let mut spare = bytemuck::zeroed_vec(if pieces > 1 { items.len() } else { 0 });
    sort_in_pieces(items, &mut spare, pieces, precedes);
}

fn sort_in_pieces<T: Record>(
    items: &mut [T],
    spare: &mut [T],
    pieces: usize,
    precedes: &(impl Fn(&T, &T) -> bool + Sync),
) {
    if pieces == 1 {
        // The standard sort asks only whether one item is less than another. So a tie can be
        // reported as `Greater`, which saves a second comparison.
        return items
            .sort_by(|a, b| if precedes(a, b) { Ordering::Less } else { Ordering::Greater });
    }
    let middle = items.len() / pieces * (pieces / 2);
    let ((first, second), (first_spare, second_spare)) =
        (items.split_at_mut(middle), spare.split_at_mut(middle));
    let sort = |half: &mut [T], spare: &mut [T], pieces| {
        sort_in_pieces(half, spare, pieces, precedes);
        spare.copy_from_slice(half);
    };
    parallel::join(&mut || sort(first, first_spare, pieces / 2), &mut || {
        sort(second, second_spare, pieces - pieces / 2)
    });
    merge_into(items, first_spare, second_spare, precedes);
}

/// Merges two sorted lists. Long ones are split at the middle item of `first`, and the two halves are
/// merged in parallel. On a tie, the item of `first` comes first.
fn merge_into<T: Record>(
    merged: &mut [T],
    first: &[T],
    second: &[T],
    precedes: &(impl Fn(&T, &T) -> bool + Sync),
) {
    if first.len().min(second.len()) > MIN_PIECE_LEN {
        let i = first.len() / 2;
        let j = second.partition_point(|item| precedes(item, &first[i]));
        let (low, high) = merged.split_at_mut(i + j);
        parallel::join(&mut || merge_into(low, &first[..i], &second[..j], precedes), &mut || {
            merge_into(high, &first[i..], &second[j..], precedes)
        });
        return;
    }
    let (mut i, mut j) = (0, 0);
    while let (Some(a), Some(b)) = (first.get(i), second.get(j)) {
        let takes_second = precedes(b, a);
        merged[i + j] = *select_unpredictable(takes_second, b, a);
        (i, j) = (i + usize::from(!takes_second), j + usize::from(takes_second));
    }
    merged[i + j..].copy_from_slice(if i < first.len() { &first[i..] } else { &second[j..] });
}

#[test]
fn it_is_stable_on_any_number_of_threads() {
    let key = |i: u32| i.wrapping_mul(i).wrapping_mul(0x9e37_79b9) >> 23;
    let items: Vec<[u32; 2]> = (0..50_001).map(|i| [key(i), i]).collect();
    let mut right = items.clone();
    right.sort_unstable();
    for threads in [1, 2, 3, 7, 64] {
        let (pool, mut sorted) =
            (rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap(), items.clone());
        pool.install(|| sort_on_rayon(&mut sorted, &|a, b| a[0] < b[0]));
        assert!(sorted == right, "{threads} threads");
    }
}
