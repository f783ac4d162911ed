//! Many lists in one buffer, which is how the nested tree keeps its regions, walls and slabs.

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::primitives::scan::combine::MAX;
use crate::kernels::segments::nested::{list_ends, rank_fragments};
use crate::kernels::shared::order::{Order, WideKeyed};
use crate::primitives::scan::prefixes;

/// Numbered lists, end to end.
pub(super) struct ListTable {
    /// The entries, each with the number of its list in `high`.
    pub(super) entries: Buffer<WideKeyed>,
    /// For each list and for the end, where it starts in `entries`.
    pub(super) starts: Buffer<u32>,
}

impl ListTable {
    /// Finds the starts of the lists, given entries that are already grouped by list.
    pub(super) fn new(
        backend: &Backend,
        entries: Buffer<WideKeyed>,
        list_count: u32,
    ) -> Result<Self> {
        let (entry_count, ends) = (entries.len(), &mut backend.zeroed(list_count)?);
        backend.run(entry_count, list_ends::Step { entry_count, entries: &entries, ends })?;
        Ok(Self { entries, starts: prefixes(backend, MAX, ends)? })
    }

    /// Sorts the entries by `order`, which must compare their lists first, and finds the starts.
    pub(super) fn sorted(
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        entries: Buffer<WideKeyed>,
        list_count: u32,
    ) -> Result<Self> {
        Self::new(
            backend,
            merge_sorted(backend, order, entries, Schedule::LevelByLevel)?,
            list_count,
        )
    }

    pub(super) fn list_count(&self) -> u32 {
        self.starts.len() - 1
    }

    /// Ranks each fragment in the list that its `high` names, and replaces that number with the
    /// number of its cell. A cell is a space between two consecutive entries of a list, or at
    /// either end of it.
    pub(super) fn rank(
        &self,
        backend: &Backend,
        order: impl Order<Item = WideKeyed>,
        ranked: &mut Buffer<WideKeyed>,
    ) -> Result<()> {
        backend.run(
            ranked.len(),
            rank_fragments::Step {
                order,
                entries: &self.entries,
                entry_starts: &self.starts,
                ranked,
            },
        )
    }
}
