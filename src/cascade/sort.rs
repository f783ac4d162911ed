//! A stable merge sort, for items that can only be compared. Integer keys are sorted faster by the
//! radix sort in `primitives::sort`.

use super::Schedule;
use super::network::Network;
use super::pipeline::Pipeline;
use super::stage_plan::{Keep, StagePlan};
use crate::backend::{Backend, Buffer, Model, buffer_len, sort_on_rayon};
use crate::error::Result;
use crate::kernels::shared::order::Order;
use crate::primitives::arrange::copied;
use crate::primitives::merge::{Arena, Pair};

/// Sorts `items` stably, in O(n log n) work and O(n) space. Under [`Schedule::Pipelined`] this is
/// Cole's merge sort, which takes O(log n) time. The other schedules take O(log² n) time, and on
/// rayon they use the backend's own sort. [`Schedule::Exclusive`] takes log n times the work.
pub(crate) fn merge_sorted<O: Order>(
    backend: &Backend,
    order: O,
    mut items: Buffer<O::Item>,
    schedule: Schedule,
) -> Result<Buffer<O::Item>> {
    if schedule.on(backend, false) == Schedule::Pipelined {
        return pipelined(backend, order, &items);
    }
    let Some(slice) = items.on_rayon() else {
        return by_level(backend, order, &items, schedule.model());
    };
    backend.count_dispatch("merge");
    let order = order.unwatched();
    sort_on_rayon(slice, &|&a, &b| O::precedes(&order, a, b));
    Ok(items)
}

/// Cole's merge sort: a cascade up a balanced tree with one item at each leaf.
fn pipelined<O: Order>(
    backend: &Backend,
    order: O,
    items: &Buffer<O::Item>,
) -> Result<Buffer<O::Item>> {
    let (mut network, len) = (Network::default(), items.len());
    let root = network.sort(&(0..len).collect::<Vec<_>>(), 0);
    let stage_plan = StagePlan::new(backend, network, len, Schedule::Pipelined, Keep::Recent)?;
    let items = copied(backend, order, items, 0..len, stage_plan.arena_len())?;
    let pipeline = Pipeline::new(backend, &stage_plan, order, items)?.finish()?;
    copied(backend, order, &pipeline.arena.items, pipeline.list(root), len)
}

/// A bottom-up merge sort, which merges all the pairs of a level at once.
fn by_level<O: Order>(
    backend: &Backend,
    order: O,
    items: &Buffer<O::Item>,
    model: Model,
) -> Result<Buffer<O::Item>> {
    let len = items.len();
    let items = copied(backend, order, items, 0..len, buffer_len(2 * len as usize)?)?;
    let arena = if model == Model::Erew { Arena::new } else { Arena::untraced };
    let (mut arena, mut start) = (arena(backend, items)?, 0);
    for pairs in merge_levels(len) {
        arena.merge(backend, order, &pairs, model)?;
        start = pairs[0].start;
    }
    copied(backend, order, &arena.items, start..start + len, len)
}

/// For each level of a bottom-up merge sort of `len` items, the pairs of lists to merge. The arena
/// has `2 * len` slots, and each level reads one half of it and writes the other.
pub(crate) fn merge_levels(len: u32) -> impl Iterator<Item = Vec<Pair>> {
    (0..len.next_power_of_two().ilog2()).map(move |level| {
        let (width, from) = (1 << level, level % 2 * len);
        let list = move |first: u32| from + first.min(len)..from + (first + width).min(len);
        let pair =
            move |first| Pair::whole([list(first), list(first + width)], len - from + first, 0);
        (0..len).step_by(2 * width as usize).map(pair).collect()
    })
}
