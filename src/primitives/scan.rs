//! Prefix sums: for each position of a list, the total of the values before it under some associative
//! operation.
//!
//! It is the work-efficient scan of two sweeps. The list is cut into blocks, and the *upsweep* finds the
//! total of each. A recursive scan of those totals gives each block its *carry*, the total of all blocks
//! before it. The *downsweep* then writes each block's prefixes, starting from its carry. That takes
//! O(log n) time and O(n) work on an EREW PRAM. The textbook's blocks hold two items. Ours hold more,
//! which saves steps.

use std::ops::Range;

use super::partition::Partition;
use crate::backend::step::{Library, Record};
use crate::backend::{Backend, Buffer};
use crate::error::{Result, same_length, within_limit};
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MAX, MIN, SATURATING_SUM, SUM, identity};
use crate::kernels::primitives::scan::monoid::{Scan, Segments, Words};
use crate::kernels::primitives::scan::{downsweep, upsweep};
use crate::kernels::primitives::tiled;

/// The length of a block on the PRAM, and the least on the other backends.
pub(super) const BLOCK_LEN: u32 = 16;

/// How to combine values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// Their sum, modulo 2³². The sum of nothing is 0.
    Sum,
    /// The least. The least of nothing is `u32::MAX`.
    Min,
    /// The greatest. The greatest of nothing is 0.
    Max,
}

impl Operation {
    /// The number by which kernels know it.
    pub(crate) fn code(self) -> u32 {
        match self {
            Self::Sum => SUM,
            Self::Min => MIN,
            Self::Max => MAX,
        }
    }
}

/// Whether the prefix at a position includes the value at that position.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Prefix {
    /// The prefix ends with the value itself.
    Inclusive,
    /// The prefix ends just before the value.
    Exclusive,
}

impl Prefix {
    /// Which of the `len + 1` prefixes of `len` values are wanted: all but the empty one, or all but the
    /// total.
    fn among(self, len: u32) -> Range<u32> {
        let first = u32::from(self == Self::Inclusive);
        first..first + len
    }
}

/// Combines each prefix of `values`.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::primitives::{Operation, Prefix, scan};
///
/// let backend = Backend::cpu();
/// assert_eq!(scan(&backend, &[3, 1, 4], Operation::Sum, Prefix::Exclusive)?, [0, 3, 4]);
/// assert_eq!(scan(&backend, &[3, 1, 4], Operation::Min, Prefix::Inclusive)?, [3, 1, 1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// If the backend fails, or cannot hold that many.
pub fn scan(
    backend: &Backend,
    values: &[u32],
    operation: Operation,
    prefix: Prefix,
) -> Result<Vec<u32>> {
    backend.attempt(|backend| {
        let values = &backend.upload_slice(values)?;
        backend.take_range(prefixes(backend, operation.code(), values)?, prefix.among(values.len()))
    })
}

/// A [`scan`] that starts afresh at each value whose entry in `heads` is true.
///
/// ```
/// use geocascade::Backend;
/// use geocascade::primitives::{Operation, Prefix, segmented_scan};
///
/// let (values, heads) = ([1, 2, 3, 4], [true, false, true, false]);
/// let sums = segmented_scan(&Backend::cpu(), &values, &heads, Operation::Sum, Prefix::Inclusive)?;
/// assert_eq!(sums, [1, 3, 3, 7]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`](crate::Error::WrongLength) unless there is a head flag for each value.
pub fn segmented_scan(
    backend: &Backend,
    values: &[u32],
    heads: &[bool],
    operation: Operation,
    prefix: Prefix,
) -> Result<Vec<u32>> {
    same_length(heads.len(), values.len(), "head flags")?;
    // In an exclusive scan, no prefix includes the last value of a segment. So that value is replaced by
    // a flagged empty term, which makes the prefix at the next head empty.
    let term = |(i, &value): (usize, &u32)| match prefix {
        Prefix::Inclusive => [value, heads[i].into()],
        Prefix::Exclusive if heads.get(i + 1) == Some(&true) => [identity(operation.code()), 1],
        Prefix::Exclusive => [value, 0],
    };
    backend.attempt(|backend| {
        let terms = backend.upload(values.iter().enumerate().map(term).collect())?;
        let prefixes = prefixes_of::<Segments>(backend, operation.code(), &terms)?;
        let wanted = backend.take_range(prefixes, prefix.among(terms.len()))?;
        Ok(wanted.iter().map(|term| term[0]).collect())
    })
}

/// All `len + 1` prefixes of `items` under `operation`, from the empty one to the total.
pub(crate) fn prefixes(
    backend: &Backend,
    operation: u32,
    items: &Buffer<u32>,
) -> Result<Buffer<u32>> {
    prefixes_of::<Words>(backend, operation, items)
}

/// The same for any kind of scan, such as a segmented one.
pub(crate) fn prefixes_of<S: Scan>(
    backend: &Backend,
    operation: u32,
    items: &Buffer<S::Term>,
) -> Result<Buffer<S::Term>> {
    // A tile of terms longer than two words would not fit in workgroup memory.
    let fits = size_of::<S::Term>() <= 8;
    let partition = if fits { Partition::fastest_on(backend) } else { Partition::Blocks };
    prefixes_by::<S>(backend, partition, operation, items)
}

pub(super) fn prefixes_by<S: Scan>(
    backend: &Backend,
    partition: Partition,
    operation: u32,
    items: &Buffer<S::Term>,
) -> Result<Buffer<S::Term>> {
    let (scan, len) = (Library::<S>::new(), items.len());
    let blocks = partition.cut(backend, len, BLOCK_LEN);
    // The last block's total is carried into no other.
    let carries = match blocks.count() - 1 {
        0 => None,
        full => Some(carries_of::<S>(backend, partition, operation, items, (blocks, full))?),
    };
    // The first block reads no carry, so if it is alone, any buffer will do.
    let carries = carries.as_ref().unwrap_or(items);
    let mut all = backend.for_overwriting(len + 1)?;
    let prefixes = &mut all;
    match partition {
        Partition::Blocks => {
            let step = downsweep::Step { scan, operation, blocks, items, carries, prefixes };
            backend.run(blocks.count(), step)?;
        }
        Partition::Tiles => {
            let step = tiled::downsweep::Step { scan, operation, len, items, carries, prefixes };
            backend.run_tiles(blocks.count(), step)?;
        }
    }
    Ok(all)
}

/// The `count + 1` prefixes of the totals of the first `count` blocks, of which there is at least one.
pub(super) fn carries_of<S: Scan>(
    backend: &Backend,
    partition: Partition,
    operation: u32,
    items: &Buffer<S::Term>,
    (blocks, count): (Blocks, u32),
) -> Result<Buffer<S::Term>> {
    let (scan, len, totals) =
        (Library::<S>::new(), blocks.len, &mut backend.for_overwriting(count)?);
    match partition {
        Partition::Blocks => {
            backend.run(count, upsweep::Step { scan, operation, blocks, items, totals })?;
        }
        Partition::Tiles => {
            backend
                .run_tiles(count, tiled::upsweep::Step { scan, operation, len, items, totals })?;
        }
    }
    prefixes_by::<S>(backend, partition, operation, totals)
}

/// Where lists of the given sizes start if they are laid end to end, and their total size. A total past
/// `limit` is refused as too many `what`. On a GPU, reading the total makes the host wait.
pub(crate) fn offsets_from_counts(
    backend: &Backend,
    sizes: &Buffer<u32>,
    limit: u32,
    what: &'static str,
) -> Result<(Buffer<u32>, u32)> {
    let starts = prefixes(backend, SATURATING_SUM, sizes)?;
    let total = backend.read_one(&starts, sizes.len())?;
    Ok((starts, within_limit(total as usize, limit, what)?))
}

/// Collects the items that the invocations of a step append, in the order of the invocations.
///
/// `run` runs the step, and is called twice: first to count each invocation's items, and then, after a
/// scan of the counts, to write them. More than `limit` items are refused before room is made for them.
pub(crate) fn count_then_emit<T: Record>(
    backend: &Backend,
    invocations: u32,
    (limit, what): (u32, &'static str),
    mut run: impl FnMut(AppendBuffer<T>) -> Result<()>,
) -> Result<Buffer<T>> {
    let counts = &mut backend.zeroed(invocations)?;
    run(AppendBuffer { counting: 1, slots: counts, made: &mut backend.zeroed(0)? })?;
    let (mut slots, len) = offsets_from_counts(backend, counts, limit, what)?;
    let mut made = backend.zeroed(len)?;
    if len > 0 {
        run(AppendBuffer { counting: 0, slots: &mut slots, made: &mut made })?;
    }
    Ok(made)
}
