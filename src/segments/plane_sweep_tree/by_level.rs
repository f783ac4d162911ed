//! Builds the Cover lists one level at a time: drop the pieces that end within the parent, and
//! merge what is left. That is O(log² n) time, but the least work.

use super::covers::{Covers, Level, survivors};
use super::leaves::Leaves;
use crate::backend::{Backend, Model};
use crate::error::Result;
use crate::kernels::shared::order::Natural;
use crate::primitives::merge::{Arena, Pair};

/// A leaf's lists come out of a stable sort in order of number, which is their order from below.
pub(super) fn covers(backend: &Backend, leaves: &Leaves, model: Model) -> Result<Covers> {
    let mut covers = Covers::new(leaves.width);
    let (entries, mut starts) = leaves.lists(backend, false)?;
    let mut below = (entries, 0..0);
    for height in 0..leaves.root_height() {
        let (first, mut level) = (starts[0], [Level { height, starts }]);
        let kept = survivors(backend, &below.0, &mut level)?;
        let [Level { starts: kept_starts, .. }] = level;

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
