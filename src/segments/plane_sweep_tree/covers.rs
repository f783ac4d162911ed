//! What the two constructions share: their result, and the step that ends both.

use std::ops::Range;

use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::kernels::segments::plane_sweep_tree::flag_survivors;
use crate::primitives::arrange::{Concatenation, Selection, gathered};

/// The entries of all L and R lists. With samples and bridges, this many make a tree of 4 GiB.
pub(super) const MAX_ENTRIES: u32 = 1 << 29;

/// The Cover list of each node. Node 1 is the root, and node `i` has children `2i` and `2i + 1`.
pub(super) struct Covers {
    pub(super) entries: Concatenation,
    pub(super) lists: Vec<Range<u32>>,
}

impl Covers {
    pub(super) fn new(width: u32) -> Self {
        Self { entries: Concatenation::default(), lists: vec![0..0; 2 * width as usize] }
    }

    /// Adds one level's lists that reach out of their parents: each node's L, and then each one's R.
    /// They start at `starts` within the entries from `base` on.
    pub(super) fn add_level(&mut self, starts: &[u32], base: u32) -> Result<()> {
        let width = starts.len() / 2;
        for node in 0..width {
            let sibling = node % 2 * width + (node ^ 1);
            self.lists[width + node] = base + starts[sibling]..base + starts[sibling + 1];
        }
        within_limit(self.entries.len() as usize, MAX_ENTRIES, "entries in the plane-sweep tree")?;
        Ok(())
    }
}

/// The L and R lists of the nodes at one height, end to end.
pub(super) struct Level {
    pub(super) height: u32,
    /// The slot at which each list starts, and then the end.
    pub(super) starts: Vec<u32>,
}

/// Chooses the entries that reach out of their nodes' parents, from levels that lie end to end, and
/// changes the levels' starts to positions among those.
pub(super) fn survivors(
    backend: &Backend,
    entries: &Buffer<u32>,
    levels: &mut [Level],
) -> Result<Selection> {
    let mut bounds: Vec<u32> = levels.iter().flat_map(|level| level.starts.clone()).collect();
    // Empty lists share their bounds, and an EREW PRAM must not read one twice.
    bounds.dedup();
    let (first, last) = bounds.first().copied().zip(bounds.last().copied()).unwrap_or_default();

    let mut flags = backend.zeroed(last - first)?;
    for Level { height, starts } in &*levels {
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
