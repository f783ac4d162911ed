//! Builds the Cover lists one level at a time, from the leaves up.
//!
//! At each level it drops the pieces that have both ends within the parent. What is left of each L
//! or R list is a Cover list, and merging those of two siblings gives their parent's list. That
//! takes O(log² n) time, but much less work than [`super::by_cascade`].

use super::covers::{Covers, LevelLists, survivors};
use super::leaves::Leaves;
use crate::backend::{Backend, Model};
use crate::error::Result;
use crate::kernels::shared::order::Natural;
use crate::primitives::merge::{Arena, Pair};

/// The leaves' lists need no merging: a stable sort leaves their pieces in order of number, which
/// is their order from bottom to top.
pub(super) fn covers(backend: &Backend, leaves: &Leaves, model: Model) -> Result<Covers> {
    let mut covers = Covers::new(leaves.width);
    let (entries, mut starts) = leaves.lists(backend, false)?;
    // The buffer of the current level's lists, and the range of it that holds the Cover lists of
    // the level below.
    let mut below = (entries, 0..0);
    for height in 0..leaves.root_height() {
        let (first, mut level) = (starts[0], [LevelLists { height, starts }]);
        let kept = survivors(backend, &below.0, &mut level)?;
        let [LevelLists { starts: kept_starts, .. }] = level;

        // The kept lists fill the first half of the arena, and their merges the second.
        let items = kept.take(backend, &below.0, first, kept.len)?;
        let mut arena = match model {
            Model::Erew => Arena::new(backend, items)?,
            Model::Crew => Arena::untraced(backend, items)?,
        };
        let siblings = kept_starts.windows(3).step_by(2);
        let pairs =
            siblings.map(|at| Pair::whole([at[0]..at[1], at[1]..at[2]], kept.len + at[0], 0));
        arena.merge(backend, Natural::new(), &pairs.collect::<Vec<_>>(), model)?;

        let (done, range) = std::mem::replace(&mut below, (arena.items, 0..kept.len));
        covers.entries.append_range(done, range)?;
        covers.add_level(&kept_starts, covers.entries.len())?;
        starts = kept_starts.iter().step_by(2).map(|start| kept.len + start).collect();
    }
    covers.entries.append_range(below.0, below.1)?;
    Ok(covers)
}
