//! Merges many pairs of sorted lists at once. The lists lie side by side in one buffer, the
//! *arena*, and each merge writes its result to another part of it. Merges are stable: ties go to
//! the first list.
//!
//! There are two methods, and both take O(log n) time. *Merge path* cuts the output into equal
//! chunks and finds the start of each by binary search, in O(n) work. Those searches share reads,
//! so an EREW PRAM uses Batcher's *bitonic merge* instead, in O(n log n) work.

use std::ops::Range;

use foldhash::HashMap;

use super::arrange::Selection;
use super::key::{Key, sorted_ordinals};
use crate::backend::step::Record;
use crate::backend::{Backend, Buffer, Model, buffer_len};
use crate::error::Result;
use crate::kernels::primitives::merge::arena::Slots;
use crate::kernels::primitives::merge::bitonic_slot::BitonicSlot;
use crate::kernels::primitives::merge::merge_path::MergePlan;
use crate::kernels::primitives::merge::sample::Sample;
use crate::kernels::primitives::merge::{
    bitonic_exchange, bitonic_load, bitonic_rank, flag_sides, merge_path,
};
use crate::kernels::shared::order::{Natural, Order, WideKeyed};

/// The items that one invocation merges. It is at least the number of steps in a binary search, so
/// the searches add only linear work.
const CHUNK_LEN: u32 = 32;

/// Merges two sorted lists, in O(log n) time and O(n) work. Ties go to the first.
///
/// ```
/// use geocascade::{Backend, primitives::merge};
///
/// assert_eq!(merge(&Backend::cpu(), &[-2, 5], &[0, 5, 9])?, [-2, 0, 5, 5, 9]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::Unsorted`](crate::Error::Unsorted) or [`Error::NanKey`](crate::Error::NanKey).
pub fn merge<K: Key>(backend: &Backend, first: &[K], second: &[K]) -> Result<Vec<K>> {
    let mut ordinals = sorted_ordinals(first, || "the first list".to_owned())?;
    ordinals.extend(sorted_ordinals(second, || "the second list".to_owned())?);
    let (middle, len) = (buffer_len(first.len())?, buffer_len(ordinals.len())?);
    let merged = merged_ordinals(backend, &ordinals, middle, len)?;
    let key = |i: usize| first.get(i).copied().unwrap_or_else(|| second[i - first.len()]);
    Ok(merged.iter().map(|item| key(item.value as usize)).collect())
}

/// Merges the `len` ordinals before `middle` and from it on, and gives each its position in `ordinals`.
///
/// This part is not generic, so that it is not compiled again in each crate that calls it.
fn merged_ordinals(
    backend: &Backend,
    ordinals: &[u64],
    middle: u32,
    len: u32,
) -> Result<Vec<WideKeyed>> {
    backend.attempt(|backend| {
        let mut arena = Arena::untraced(backend, numbered(backend, ordinals, 2 * len)?)?;
        let pair = Pair::whole([0..middle, middle..len], len, 0);
        arena.merge(backend, Natural::new(), &[pair], Model::Crew)?;
        backend.read(&arena.items, len..2 * len)
    })
}

/// A buffer of `len` items. It starts with `keys`, each with its index as its value, and the rest
/// is zeros.
pub(crate) fn numbered(backend: &Backend, keys: &[u64], len: u32) -> Result<Buffer<WideKeyed>> {
    let mut items = bytemuck::zeroed_vec(buffer_len(len as usize)? as usize);
    for (item, (&key, number)) in items.iter_mut().zip(keys.iter().zip(0..)) {
        *item = WideKeyed::new(key, number);
    }
    backend.upload(items)
}

/// Sorted lists side by side in one buffer, whose indexes are called *slots*. [`Slots`] explains
/// the fields.
pub(crate) struct Arena<T> {
    pub(crate) items: Buffer<T>,
    pub(crate) ranks: Buffer<u32>,
    pub(crate) origins: Buffer<u32>,
}

/// One merge within an [`Arena`].
#[derive(Debug, Clone, Copy)]
pub(crate) struct Pair {
    /// The two sorted inputs.
    pub(crate) sources: [Sample; 2],
    /// The first slot of the merged list.
    pub(crate) start: u32,
    /// The list number to record in `origins`.
    pub(crate) list: u32,
}

impl Pair {
    /// A merge of two whole lists, rather than of samples.
    pub(crate) fn whole(lists: [Range<u32>; 2], start: u32, list: u32) -> Self {
        Self { sources: lists.map(|list| Sample::of(list, 1)), start, list }
    }

    pub(crate) fn len(&self) -> u32 {
        self.sources[0].len + self.sources[1].len
    }

    /// The slots of the merged list.
    pub(crate) fn merged(&self) -> Range<u32> {
        self.start..self.start + self.len()
    }
}

impl<T: Record> Arena<T> {
    pub(crate) fn new(backend: &Backend, items: Buffer<T>) -> Result<Self> {
        Ok(Self {
            ranks: backend.zeroed(items.len())?,
            origins: backend.zeroed(items.len())?,
            items,
        })
    }

    /// An arena that does not record ranks or origins. The bitonic merge needs them, so this arena
    /// cannot merge on an EREW PRAM.
    pub(crate) fn untraced(backend: &Backend, items: Buffer<T>) -> Result<Self> {
        Ok(Self { items, ranks: backend.zeroed(0)?, origins: backend.zeroed(0)? })
    }

    pub(crate) fn slots(&mut self) -> Slots<'_, T> {
        Slots { items: &mut self.items, ranks: &mut self.ranks, origins: &mut self.origins }
    }

    /// Runs all the merges in `pairs`, by the method that `model` allows.
    pub(crate) fn merge<O: Order<Item = T>>(
        &mut self,
        backend: &Backend,
        order: O,
        pairs: &[Pair],
        model: Model,
    ) -> Result<()> {
        if model == Model::Erew {
            return self.merge_bitonic(backend, order, pairs);
        }
        let chunk_len = backend.grain(CHUNK_LEN, pairs.iter().map(Pair::len).sum());
        let mut chunks = 0;
        let plans = pairs.iter().filter(|pair| pair.len() > 0).map(|pair| {
            let (Pair { sources: [first, second], start, list }, first_chunk) = (*pair, chunks);
            chunks += pair.len().div_ceil(chunk_len);
            MergePlan { first, second, start, list, first_chunk }
        });
        let plans = &backend.upload(plans.collect())?;
        let (plan_count, traced, slots) = (plans.len(), self.ranks.len().min(1), self.slots());
        backend.run(chunks, merge_path::Step { order, plan_count, chunk_len, traced, plans, slots })
    }

    /// Loads each pair as one bitonic sequence, and sorts that in log n rounds of exchanges.
    fn merge_bitonic<O: Order<Item = T>>(
        &mut self,
        backend: &Backend,
        order: O,
        pairs: &[Pair],
    ) -> Result<()> {
        let (bitonic_slots, turns) = bitonic_slots(pairs);
        let bitonic_slots = &backend.upload(bitonic_slots)?;
        for turn in 0..turns {
            backend.run(
                bitonic_slots.len(),
                bitonic_load::Step { order, turn, bitonic_slots, slots: self.slots() },
            )?;
        }
        let longest = pairs.iter().map(Pair::len).max().unwrap_or(0);
        for distance in (0..longest.next_power_of_two().ilog2()).rev().map(|bit| 1 << bit) {
            let step =
                bitonic_exchange::Step { order, distance, bitonic_slots, slots: self.slots() };
            backend.run(bitonic_slots.len(), step)?;
        }
        let Self { ranks, origins, .. } = self;
        backend.run(bitonic_slots.len(), bitonic_rank::Step { bitonic_slots, ranks, origins })
    }

    /// Ranks the second list of each pair in the first.
    ///
    /// Both results have an entry for each item of each second list. The first says how many items
    /// of the pair's first list are not above it. The second is its origin: twice the index of the
    /// pair, plus one. The merges overwrite the slots from `scratch` on, as many as all the lists
    /// have together.
    pub(crate) fn rank<O: Order<Item = T>>(
        &mut self,
        backend: &Backend,
        order: O,
        lists: &[[Range<u32>; 2]],
        scratch: u32,
        model: Model,
    ) -> Result<[Buffer<u32>; 2]> {
        let mut end = scratch;
        let pairs = lists.iter().zip(0..).map(|(lists, number)| {
            let pair = Pair::whole(lists.clone(), end, number);
            end += pair.len();
            pair
        });
        let pairs: Vec<_> = pairs.collect();
        self.merge(backend, order, &pairs, model)?;

        let mut flags = backend.zeroed(end - scratch)?;
        let step = flag_sides::Step { start: scratch, origins: &self.origins, flags: &mut flags };
        backend.run(end - scratch, step)?;
        let seconds = Selection::new(backend, flags)?;
        let take = |words| seconds.take(backend, words, scratch, 0);
        Ok([take(&self.ranks)?, take(&self.origins)?])
    }
}

/// Describes each output slot of a bitonic merge. Also returns the number of turns that loading
/// takes, which is the most merges that share one source.
fn bitonic_slots(pairs: &[Pair]) -> (Vec<BitonicSlot>, u32) {
    let mut readers = HashMap::<u32, u32>::default();
    let mut bitonic_slots = Vec::new();
    for pair @ &Pair { sources: [first, second], start, list } in pairs {
        let turns = pair.sources.map(|source| {
            let count = readers.entry(source.start).or_default();
            std::mem::replace(count, *count + source.len.min(1))
        });
        bitonic_slots.extend((0..pair.len()).map(|position| {
            let (source, turn) = match position.checked_sub(first.len) {
                Some(index) => (second.slot_of(index), turns[1]),
                None => (first.slot_of(first.len - 1 - position), turns[0]),
            };
            let (slot, first_len, len) = (start + position, first.len, pair.len());
            BitonicSlot { source, turn, slot, position, first_len, len, list }
        }));
    }
    (bitonic_slots, readers.into_values().max().unwrap_or(0))
}
