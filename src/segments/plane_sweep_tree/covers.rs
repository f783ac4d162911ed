//! What the two constructions of the Cover lists share: their result, and the step that picks the
//! covering pieces out of the L and R lists.

use std::ops::Range;

use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::kernels::segments::plane_sweep_tree::flag_survivors;
use crate::primitives::arrange::{Concatenation, Selection, gathered};

/// The most entries in all the L and R lists. With samples and bridges, so many make a tree of 4
/// GiB.
pub(super) const MAX_ENTRIES: u32 = 1 << 29;

/// The Cover list of each node. Node 1 is the root, and node `i` has children `2i` and `2i + 1`.
pub(super) struct Covers {
    pub(super) entries: Concatenation,
    /// Each node's range of `entries`.
    pub(super) lists: Vec<Range<u32>>,
}

impl Covers {
    /// Empty lists, for a tree with `width` leaves.
    pub(super) fn new(width: u32) -> Self {
        Self { entries: Concatenation::default(), lists: vec![0..0; 2 * width as usize] }
    }

    /// Records the Cover lists of one level. They are that level's L and R lists, of which only the
    /// [`survivors`] are left. `starts` says where each node's L list begins, and then each node's
    /// R list, counted from the entry `base`.
    pub(super) fn add_level(&mut self, starts: &[u32], base: u32) -> Result<()> {
        let width = starts.len() / 2;
        for node in 0..width {
            // A left child takes its sibling's L list, and a right child its sibling's R list.
            let sibling = node % 2 * width + (node ^ 1);
            self.lists[width + node] = base + starts[sibling]..base + starts[sibling + 1];
        }
        within_limit(self.entries.len() as usize, MAX_ENTRIES, "entries in the plane-sweep tree")?;
        Ok(())
    }
}

/// The L lists and then the R lists of the nodes at one height, end to end.
pub(super) struct LevelLists {
    pub(super) height: u32,
    /// The index at which each list starts, and then the end of the last.
    pub(super) starts: Vec<u32>,
}

/// Selects the entries whose pieces reach out of their nodes' parents. The levels must lie end to
/// end in `entries`. Their starts are changed to indexes among the selected entries.
pub(super) fn survivors(
    backend: &Backend,
    entries: &Buffer<u32>,
    levels: &mut [LevelLists],
) -> Result<Selection> {
    let mut bounds: Vec<u32> = levels.iter().flat_map(|level| level.starts.clone()).collect();
    // Empty lists share their bounds, and an EREW PRAM must not read one twice.
    bounds.dedup();
    let (first, last) = bounds.first().copied().zip(bounds.last().copied()).unwrap_or_default();

    let mut flags = backend.zeroed(last - first)?;
    for LevelLists { height, starts } in &*levels {
        let (height, entries_start, flags_start) = (height + 1, starts[0], starts[0] - first);
        let step =
            flag_survivors::Step { height, entries_start, flags_start, entries, flags: &mut flags };
        backend.run(starts[starts.len() - 1] - starts[0], step)?;
    }
    let selection = Selection::new(backend, flags)?;

    let indexes = backend.upload(bounds.iter().map(|bound| bound - first).collect())?;
    let positions = backend.download(gathered(backend, &selection.slots, &indexes)?)?;
    let mut next = 0;
    for start in levels.iter_mut().flat_map(|level| &mut level.starts) {
        next += usize::from(bounds[next] < *start);
        *start = positions[next];
    }
    Ok(selection)
}
