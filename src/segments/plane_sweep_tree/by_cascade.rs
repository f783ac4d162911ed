//! Builds the Cover lists in O(log n) time, by the four steps of Atallah, Cole and Goodrich,
//! *Cascading Divide-and-Conquer*, §5.1 to §5.5.
//!
//! A piece's class is the height of the lowest node that holds both its ends. On the way up the
//! tree, the piece leaves the L and R lists when it enters that node.
//!
//! A cascading merge works on all levels at once, so it cannot drop an item without spoiling the
//! ranks that it keeps. Nor can it keep a piece that has left, since it would then compare pieces
//! that no sweep line meets together. So a piece that leaves becomes a stand-in: it takes on the
//! identity of the next piece down that stays. The stand-ins are dropped at the very end.
//!
//! 1. Sort each class of each list on its own. No piece leaves during these merges.
//! 2. Find the stand-in of each piece, by ranking it in the higher classes of the list that it
//!    leaves.
//! 3. Merge the whole L and R lists up the tree, replacing pieces by their stand-ins.
//! 4. Drop the stand-ins, and the pieces that do not cover a node.

use std::ops::Range;

use foldhash::HashMap;

use super::covers::{Covers, LevelLists, MAX_ENTRIES, survivors};
use super::leaves::Leaves;
use crate::backend::{Backend, Buffer, Model, buffer_len};
use crate::cascade::Schedule::Pipelined;
use crate::cascade::network::{Network, STAGES_PER_LEVEL, Source};
use crate::cascade::pipeline::Pipeline;
use crate::cascade::stage_plan::{Keep, StagePlan};
use crate::error::{Result, within_limit};
use crate::kernels::segments::plane_sweep_tree::find_predecessors;
use crate::kernels::segments::plane_sweep_tree::lift_to_predecessor::ToPredecessor;
use crate::kernels::shared::order::{Natural, Order};
use crate::primitives::arrange::copied;

/// Names the L or the R list of one node.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ListId {
    /// 0 for L, and 1 for R.
    side: u32,
    height: u32,
    /// The node's index within its level, from the left.
    index: u32,
}

impl ListId {
    fn children(self) -> [Self; 2] {
        [0, 1].map(|i| Self { height: self.height - 1, index: 2 * self.index + i, ..self })
    }

    /// The stage of the pipeline by which this list must be complete.
    fn deadline(self) -> i32 {
        STAGES_PER_LEVEL * self.height as i32
    }
}

/// The entries of the leaves' L and R lists, with a separate list for each class.
struct Classes {
    entries: Buffer<u32>,
    /// Where each list starts: by class, then by side, and then by leaf.
    starts: Vec<u32>,
    width: u32,
    root_height: u32,
}

impl Classes {
    /// The entries of one class in all the leaves under a list's node.
    fn slots(&self, class: u32, list: ListId) -> Range<u32> {
        let first = (2 * class + list.side) * self.width + (list.index << list.height);
        self.starts[first as usize]..self.starts[first as usize + (1 << list.height)]
    }

    /// The lists at one height: all the L lists, and then all the R lists.
    fn level(&self, height: u32) -> impl Iterator<Item = ListId> + use<> {
        let width = self.width >> height;
        (0..2 * width).map(move |i| ListId { side: i / width, height, index: i % width })
    }

    /// A buffer of `len` items for a pipeline to work in, which starts with a copy of the entries.
    fn arena(&self, backend: &Backend, len: usize) -> Result<Buffer<u32>> {
        copied(backend, Natural::new(), &self.entries, 0..self.entries.len(), buffer_len(len)?)
    }
}

pub(super) fn covers(
    backend: &Backend,
    order: impl Order<Item = u32>,
    leaves: &Leaves,
) -> Result<Covers> {
    let (width, root_height) = (leaves.width, leaves.root_height());
    let most = leaves.end_lists.len() as usize * root_height as usize;
    within_limit(most, MAX_ENTRIES, "entries in the pipelined plane-sweep tree")?;
    let (entries, starts) = leaves.lists(backend, true)?;
    let classes = Classes { entries, starts, width, root_height };
    let predecessors = predecessors(backend, order, &classes)?;
    merge_with_stand_ins(backend, order, &classes, &predecessors)
}

/// Step 1: adds to the network the merges that sort one class of `list`, and records in `nodes` the
/// network's node for each list on the way.
fn sort_class(
    classes: &Classes,
    (class, list): (u32, ListId),
    network: &mut Network,
    nodes: &mut HashMap<(u32, ListId), u32>,
) -> Source {
    let slots = classes.slots(class, list);
    let node = match list.height {
        _ if slots.is_empty() => return Source::NONE,
        0 => network.sort(&slots.collect::<Vec<_>>(), 0),
        _ => {
            let sources =
                list.children().map(|it| sort_class(classes, (class, it), network, nodes));
            network.join(sources, list.deadline(), 0)
        }
    };
    nodes.insert((class, list), node);
    Source::Child(node)
}

/// Steps 1 and 2: for each piece, its stand-in in the L lists and then that in the R lists.
fn predecessors(
    backend: &Backend,
    order: impl Order<Item = u32>,
    classes: &Classes,
) -> Result<Buffer<u32>> {
    let (mut network, mut nodes) = (Network::default(), HashMap::default());
    // A class is last seen in the lists one level below its own height.
    let last_lists = (1..=classes.root_height)
        .flat_map(|class| classes.level(class - 1).map(move |list| (class, list)))
        .filter(|&(class, list)| !classes.slots(class, list).is_empty());
    let mut leaving: Vec<_> = last_lists.collect();
    leaving.sort_by_key(|(_, list)| list.side);
    for &last in &leaving {
        sort_class(classes, last, &mut network, &mut nodes);
    }
    let stage_plan = StagePlan::new(backend, network, classes.entries.len(), Pipelined, Keep::All)?;

    // Each class that leaves a list is ranked in itself, and in each higher class of that list.
    let class_count = classes.root_height;
    let merges = (0..class_count).flat_map(|plane| {
        let node = |class, list| nodes.get(&(class, list)).copied();
        leaving.iter().map(move |&(class, list)| [node(class + plane, list), node(class, list)])
    });
    let merges: Vec<_> = merges.collect();
    let room: usize =
        merges.iter().flatten().flatten().map(|&it| stage_plan.len(it) as usize).sum();

    let items = classes.arena(backend, stage_plan.arena_len() as usize + room)?;
    let mut pipeline = Pipeline::new(backend, &stage_plan, order, items)?.finish()?;
    let slots = |node: Option<u32>| node.map_or(0..0, |node| pipeline.list(node));
    let lists: Vec<_> = merges.iter().map(|pair| pair.map(slots)).collect();
    let [ranks, origins] =
        &pipeline.arena.rank(backend, order, &lists, stage_plan.arena_len(), Model::Crew)?;

    let count = |sides: u32| {
        let lists = leaving.iter().filter(|(_, list)| list.side < sides);
        lists.map(|&(class, list)| classes.slots(class, list).len() as u32).sum()
    };
    let mut predecessors = backend.zeroed(classes.entries.len())?;
    let step = find_predecessors::Step {
        order,
        len: count(2),
        first_right: count(1),
        class_count,
        entries: &pipeline.arena.items,
        ranks,
        origins,
        list_starts: &backend.upload(lists.iter().map(|[first, _]| first.start).collect())?,
        predecessors: &mut predecessors,
    };
    backend.run(step.len, step)?;
    Ok(predecessors)
}

/// Steps 3 and 4: merges the L and R lists up the tree, and then keeps only the entries that belong
/// in Cover lists.
fn merge_with_stand_ins(
    backend: &Backend,
    order: impl Order<Item = u32>,
    classes: &Classes,
    predecessors: &Buffer<u32>,
) -> Result<Covers> {
    let mut network = Network::default();
    let mut nodes: Vec<Vec<u32>> = Vec::new();
    for height in 0..classes.root_height {
        let level = classes.level(height).enumerate().map(|(i, list)| match nodes.last() {
            Some(below) => {
                let sources = [2 * i, 2 * i + 1].map(|child| Source::Child(below[child]));
                network.join(sources, list.deadline(), 2 * height + list.side)
            }
            None => {
                let slots = (1..=classes.root_height).flat_map(|class| classes.slots(class, list));
                network.sort(&slots.collect::<Vec<_>>(), 0)
            }
        });
        let level = level.collect();
        nodes.push(level);
    }
    let stage_plan = StagePlan::new(backend, network, classes.entries.len(), Pipelined, Keep::All)?;
    let (items, lift) =
        (classes.arena(backend, stage_plan.arena_len() as usize)?, ToPredecessor { predecessors });
    let arena = Pipeline::with_lift(backend, &stage_plan, order, lift, items)?.finish()?.arena;

    // These lists are completed last, so they lie at the end of the arena's complete lists.
    let total: u32 = nodes.iter().flatten().map(|&node| stage_plan.len(node)).sum();
    let first = stage_plan.complete().end - total;
    let (mut levels, mut end) = (Vec::new(), first);
    for (height, nodes) in (0..).zip(&nodes) {
        let mut starts = vec![end];
        for &node in nodes {
            end += stage_plan.len(node);
            starts.push(end);
        }
        levels.push(LevelLists { height, starts });
    }
    let kept = survivors(backend, &arena.items, &mut levels)?;
    let mut covers = Covers::new(classes.width);
    covers.entries.append(kept.take(backend, &arena.items, first, 0)?)?;
    levels.iter().try_for_each(|level| covers.add_level(&level.starts, 0))?;
    Ok(covers)
}
