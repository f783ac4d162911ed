//! Operations that only move items: compaction, gathering, copying and concatenation.
//!
//! A compaction keeps the flagged items of a list, in order. A scan of the flags gives each of them its
//! slot, so it takes O(log n) time and O(n) work. The others take one step for each buffer.

use std::ops::Range;

use super::partition::Partition;
use super::scan::{BLOCK_LEN, carries_of, offsets_from_counts};
use crate::backend::{Backend, Buffer, MAX_LEN, buffer_len};
use crate::error::{Result, same_length};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::primitives::scan::compact_blocks;
use crate::kernels::primitives::scan::monoid::Words;
use crate::kernels::primitives::{compact, copy, gather, run_heads, tiled};
use crate::kernels::shared::order::{Natural, Order, Sortable};

/// The values whose entry in `keep` is true, in order. It takes O(log n) time and O(n) work.
///
/// ```
/// use geocascade::{Backend, primitives::compact};
///
/// assert_eq!(compact(&Backend::cpu(), &[7, 8, 9], &[true, false, true])?, [7, 9]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::WrongLength`](crate::Error::WrongLength) unless there is a flag for each value.
pub fn compact(backend: &Backend, values: &[u32], keep: &[bool]) -> Result<Vec<u32>> {
    same_length(keep.len(), values.len(), "flags")?;
    backend.attempt(|backend| {
        let flags = &match backend.as_gpu() {
            Some(_) => backend.upload_bytes(keep.iter().map(|&it| u32::from(it).to_le_bytes()))?,
            None => backend.upload(keep.iter().map(|&it| it.into()).collect())?,
        };
        let values = &backend.upload_slice(values)?;
        backend.download(compacted(backend, Partition::fastest_on(backend), values, flags)?)
    })
}

/// The values whose flag is 1. Unlike a [`Selection`], it never stores a slot for each value: the last
/// sweep of the scan moves the values itself.
pub(super) fn compacted(
    backend: &Backend,
    partition: Partition,
    values: &Buffer<u32>,
    flags: &Buffer<u32>,
) -> Result<Buffer<u32>> {
    let blocks = partition.cut(backend, flags.len(), BLOCK_LEN);
    let (count, len) = (blocks.count(), blocks.len);
    let carries = &carries_of::<Words>(backend, partition, SUM, flags, (blocks, count))?;
    let mut all = backend.for_overwriting(backend.read_one(carries, count)?)?;
    let kept = &mut all;
    match partition {
        Partition::Blocks => {
            backend.run(count, compact_blocks::Step { blocks, flags, carries, values, kept })?;
        }
        Partition::Tiles => {
            let step = tiled::compact::Step { len, items: flags, carries, values, kept };
            backend.run_tiles(count, step)?;
        }
    }
    Ok(all)
}

/// Some positions, chosen by flags of 0 or 1. It can compact any number of buffers in the same way.
pub(crate) struct Selection {
    pub(crate) flags: Buffer<u32>,
    /// For each position and for the end, how many are chosen before it.
    pub(crate) slots: Buffer<u32>,
    /// How many are chosen in all.
    pub(crate) len: u32,
}

impl Selection {
    pub(crate) fn new(backend: &Backend, flags: Buffer<u32>) -> Result<Self> {
        let (slots, len) = offsets_from_counts(backend, &flags, MAX_LEN, "items in one buffer")?;
        Ok(Self { flags, slots, len })
    }

    /// A new buffer of the chosen `items`, followed by `room` zeros. The first flag is for the item at
    /// `start`.
    pub(crate) fn take<T: Sortable>(
        &self,
        backend: &Backend,
        items: &Buffer<T>,
        start: u32,
        room: u32,
    ) -> Result<Buffer<T>> {
        self.take_as(backend, Natural::new(), items, start, room)
    }

    fn take_as<O: Order>(
        &self,
        backend: &Backend,
        order: O,
        items: &Buffer<O::Item>,
        start: u32,
        room: u32,
    ) -> Result<Buffer<O::Item>> {
        let Self { flags, slots, len } = self;
        let mut kept = backend.zeroed(len + room)?;
        let step = compact::Step { order, start, items, flags, slots, kept: &mut kept };
        backend.run(flags.len(), step)?;
        Ok(kept)
    }
}

/// `table[index]` for each of `indexes`.
pub(crate) fn gathered(
    backend: &Backend,
    table: &Buffer<u32>,
    indexes: &Buffer<u32>,
) -> Result<Buffer<u32>> {
    let mut gathered = backend.for_overwriting(indexes.len())?;
    backend.run(indexes.len(), gather::Step { table, indexes, gathered: &mut gathered })?;
    Ok(gathered)
}

/// Copies a range of one buffer to a position in another. Nothing is compared: `order` only tells the
/// shader the type of the items.
pub(crate) fn copy<O: Order>(
    backend: &Backend,
    order: O,
    (source, range): (&Buffer<O::Item>, Range<u32>),
    (destination, destination_start): (&mut Buffer<O::Item>, u32),
) -> Result<()> {
    let source_start = range.start;
    let step = copy::Step { order, source_start, destination_start, source, destination };
    backend.run(range.end - range.start, step)
}

/// A new buffer of `len` items: a range of `source`, followed by zeros.
pub(crate) fn copied<O: Order>(
    backend: &Backend,
    order: O,
    source: &Buffer<O::Item>,
    range: Range<u32>,
    len: u32,
) -> Result<Buffer<O::Item>> {
    let mut copied = backend.zeroed(len)?;
    copy(backend, order, (source, range), (&mut copied, 0))?;
    Ok(copied)
}

/// Drops repeats from sorted items. It returns the first of each run of equal items, and the selection
/// of their positions.
pub(crate) fn distinct<O: Order>(
    backend: &Backend,
    order: O,
    sorted: &Buffer<O::Item>,
) -> Result<(Buffer<O::Item>, Selection)> {
    let mut flags = backend.zeroed(sorted.len())?;
    backend.run(sorted.len(), run_heads::Step { order, sorted, flags: &mut flags })?;
    let heads = Selection::new(backend, flags)?;
    Ok((heads.take_as(backend, order, sorted, 0, 0)?, heads))
}

/// Parts of buffers that will be joined into one buffer, since a shader can bind only a few.
#[derive(Default)]
pub(crate) struct Concatenation<T = u32> {
    parts: Vec<(Buffer<T>, Range<u32>)>,
    len: u32,
}

impl<T: Sortable> Concatenation<T> {
    /// The length so far, which is where the next part will start.
    pub(crate) fn len(&self) -> u32 {
        self.len
    }

    /// Appends a buffer, and returns where it will start.
    pub(crate) fn append(&mut self, part: Buffer<T>) -> Result<u32> {
        let whole = 0..part.len();
        self.append_range(part, whole)
    }

    /// Appends a range of a buffer, and returns where it will start.
    pub(crate) fn append_range(&mut self, part: Buffer<T>, range: Range<u32>) -> Result<u32> {
        let start = self.len;
        self.len = buffer_len(start as usize + range.len())?;
        self.parts.push((part, range));
        Ok(start)
    }

    /// One buffer of all the parts, followed by `room` zeros.
    pub(crate) fn join(self, backend: &Backend, room: u32) -> Result<Buffer<T>> {
        let mut whole = backend.zeroed(self.len + room)?;
        let mut start = 0;
        for (part, range) in self.parts {
            copy(backend, Natural::new(), (&part, range.clone()), (&mut whole, start))?;
            start += range.end - range.start;
        }
        Ok(whole)
    }
}
