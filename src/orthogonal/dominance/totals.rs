//! The problem that both maxima and counting reduce to, once coordinates are ranks: label each item
//! of a sequence with the total weight of the earlier items that have lower keys.
//!
//! There are two methods, each in O(n log n) work and O(n) space. One labels the lists of a
//! cascading merge, and the other works within the passes of a radix sort.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::labels::merged_totals;
use crate::error::Result;
use crate::kernels::orthogonal::dominance::weighted::{DIGIT_BITS, DIGITS, Weighted};
use crate::kernels::orthogonal::dominance::{
    count_digits, label_and_scatter, split_columns, store_labels,
};
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::primitives::scan::monoid::Groups;
use crate::orthogonal::Method;
use crate::primitives::scan::{prefixes, prefixes_of};

/// The items that one invocation takes. Its 16 counters should be few compared with them.
const BLOCK_LEN: u32 = 64;

/// Labels items that have distinct keys, and returns them in any order. `operation` is a sum or a
/// minimum.
///
/// Only the low `key_bits` of a key are sorted on. The bits above them must never increase along
/// the sequence, which lets a caller solve several independent sequences as one.
pub(in crate::orthogonal) fn labelled(
    backend: &Backend,
    items: Buffer<Weighted>,
    operation: u32,
    key_bits: u32,
    method: Method,
) -> Result<Buffer<Weighted>> {
    match method {
        Method::Cascade(schedule) => by_merging(backend, items, operation, schedule),
        _ => by_digits(backend, items, operation, key_bits),
    }
}

/// Computes the labels during a cascading merge.
fn by_merging(
    backend: &Backend,
    mut items: Buffer<Weighted>,
    operation: u32,
    schedule: Schedule,
) -> Result<Buffer<Weighted>> {
    let len = items.len();
    let (keys, weights) = (&mut backend.zeroed(len)?, &mut backend.zeroed(len)?);
    backend.run(len, split_columns::Step { items: &items, keys, weights })?;
    let labels = &merged_totals(backend, keys, weights, operation, schedule)?;
    backend.run(len, store_labels::Step { labels, items: &mut items })?;
    Ok(items)
}

/// Computes the labels during a radix sort.
///
/// Reif and Sen, *Optimal Randomized Parallel Algorithms for Computational Geometry I*, §5, build a
/// tree over the keys, list the items under each node by integer sorting, and scan each list. Here
/// the tree has degree 16, and each pass makes one level of it from the one above, so the space is
/// O(n). Before each pass, the items of every node are together and in their original order.
fn by_digits(
    backend: &Backend,
    mut items: Buffer<Weighted>,
    operation: u32,
    key_bits: u32,
) -> Result<Buffer<Weighted>> {
    let blocks = Blocks { len: items.len(), block_len: backend.grain(BLOCK_LEN, items.len()) };
    let (mut spare, table_len) = (backend.zeroed(items.len())?, DIGITS as u32 * blocks.count());
    let (counts, terms) = (&mut backend.zeroed(table_len)?, &mut backend.zeroed(table_len)?);
    for shift in (0..key_bits.div_ceil(DIGIT_BITS)).rev().map(|digit| digit * DIGIT_BITS) {
        backend.run(
            blocks.count(),
            count_digits::Step { operation, shift, blocks, items: &items, counts, terms },
        )?;
        let (slots, carries) =
            (&prefixes(backend, SUM, counts)?, &prefixes_of::<Groups>(backend, operation, terms)?);
        let step = label_and_scatter::Step {
            operation,
            shift,
            blocks,
            items: &items,
            slots,
            carries,
            sorted: &mut spare,
        };
        backend.run(blocks.count(), step)?;
        std::mem::swap(&mut items, &mut spare);
    }
    Ok(items)
}
