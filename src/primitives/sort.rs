//! A stable radix sort, least significant digit first.

use super::scan::prefixes;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::error::Result;
use crate::kernels::lib::blocks::Blocks;
use crate::kernels::lib::combine::{MAX, SUM};
use crate::kernels::lib::keyed::{Digit, Keyed};
use crate::kernels::{run_ends, sort_count, sort_scatter};

/// Long enough that a block's counters are few beside its pairs.
const BLOCK_LEN: u32 = 64;

/// Sorts pairs whose keys are at most `max_key`, and keeps those with equal keys in order.
pub(crate) fn sorted(
    backend: &Backend,
    mut pairs: Buffer<Keyed>,
    max_key: u32,
) -> Result<Buffer<Keyed>> {
    let blocks = Blocks { len: pairs.len(), block_len: backend.grain(BLOCK_LEN, pairs.len()) };
    let key_bits = u32::BITS - max_key.leading_zeros();
    let digit_bits = if backend.kind() == BackendKind::Cpu { 8 } else { 4 };

    let mut spare = backend.zeroed(pairs.len())?;
    for shift in (0..key_bits).step_by(digit_bits as usize) {
        let digit = Digit { shift, radix: 1 << (key_bits - shift).min(digit_bits) };
        let counts = &mut backend.zeroed(digit.radix * blocks.count())?;
        backend.run(blocks.count(), sort_count::Step { digit, blocks, pairs: &pairs, counts })?;
        let slots = &prefixes(backend, SUM, counts)?;
        backend.run(
            blocks.count(),
            sort_scatter::Step { digit, blocks, pairs: &pairs, slots, sorted: &mut spare },
        )?;
        std::mem::swap(&mut pairs, &mut spare);
    }
    Ok(pairs)
}

/// Lists laid end to end. List `i` is `items[starts[i]..starts[i + 1]]`.
pub(crate) struct Runs {
    pub(crate) items: Buffer<u32>,
    pub(crate) starts: Buffer<u32>,
}

/// The values of sorted pairs, as one run for each key below `key_count`.
pub(crate) fn runs(backend: &Backend, pairs: &Buffer<Keyed>, key_count: u32) -> Result<Runs> {
    let len = pairs.len();
    let mut items = backend.zeroed(len)?;
    let ends = &mut backend.zeroed(key_count)?;
    backend.run(len, run_ends::Step { len, pairs, values: &mut items, ends })?;
    // A key with no pair has no end noted, and takes that of the key before.
    Ok(Runs { items, starts: prefixes(backend, MAX, ends)? })
}
