//! Prefix sums, in O(log n) time and O(n) work, on an EREW PRAM.

use crate::backend::step::{Library, Record};
use crate::backend::{Backend, Buffer};
use crate::error::{Result, same_length, within_limit};
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MAX, MIN, SATURATING_SUM, SUM, identity};
use crate::kernels::primitives::scan::monoid::{Scan, Segments, Words};
use crate::kernels::primitives::scan::{downsweep, upsweep};

const BLOCK_LEN: u32 = 16;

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
    pub(crate) fn code(self) -> u32 {
        match self {
            Self::Sum => SUM,
            Self::Min => MIN,
            Self::Max => MAX,
        }
    }
}

/// Whether a value's prefix has the value itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Prefix {
    /// It has.
    Inclusive,
    /// It ends just before.
    Exclusive,
}

impl Prefix {
    /// Drops whichever of the empty prefix and the total is not wanted.
    fn trim<T>(self, mut prefixes: Vec<T>) -> Vec<T> {
        prefixes.remove(if self == Self::Inclusive { 0 } else { prefixes.len() - 1 });
        prefixes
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
        let prefixes = prefixes(backend, operation.code(), &backend.upload(values.to_vec())?)?;
        Ok(prefix.trim(backend.download(prefixes)?))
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
    // In an exclusive scan nothing sees a segment's last value, so the restart takes its place.
    let term = |(i, &value): (usize, &u32)| match prefix {
        Prefix::Inclusive => [value, heads[i].into()],
        Prefix::Exclusive if heads.get(i + 1) == Some(&true) => [identity(operation.code()), 1],
        Prefix::Exclusive => [value, 0],
    };
    backend.attempt(|backend| {
        let terms = backend.upload(values.iter().enumerate().map(term).collect())?;
        let prefixes =
            backend.download(prefixes_of::<Segments>(backend, operation.code(), &terms)?)?;
        Ok(prefix.trim(prefixes.iter().map(|term| term[0]).collect()))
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

pub(crate) fn prefixes_of<S: Scan>(
    backend: &Backend,
    operation: u32,
    items: &Buffer<S::Term>,
) -> Result<Buffer<S::Term>> {
    let scan = Library::<S>::new();
    let blocks = Blocks { len: items.len(), block_len: backend.grain(BLOCK_LEN, items.len()) };
    // The last block's total carries into no other.
    let carries = &match blocks.count() - 1 {
        0 => backend.upload(vec![S::empty_term(operation)])?,
        full_blocks => {
            let totals = &mut backend.zeroed(full_blocks)?;
            backend.run(full_blocks, upsweep::Step { scan, operation, blocks, items, totals })?;
            prefixes_of::<S>(backend, operation, totals)?
        }
    };
    let mut all = backend.zeroed(items.len() + 1)?;
    let step = downsweep::Step { scan, operation, blocks, items, carries, prefixes: &mut all };
    backend.run(blocks.count(), step)?;
    Ok(all)
}

/// Where things of the given sizes start if they are laid end to end, and their total size.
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

/// Count, scan and fill: what the invocations of a step post, in their order. `run` is called twice. More than
/// `limit` items are refused before there is room for them.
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
