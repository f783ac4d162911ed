//! The plane-sweep tree of Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §4 and §5.
//!
//! Each node stands for a range of the sorted endpoints. Cover(v) lists, from bottom to top, the
//! pieces that span v but not its parent. So the pieces over any point are in the Cover lists on
//! the path from one leaf to the root, or else have an end in that leaf.
//!
//! Cover lists come from two others. L(v) has the pieces that end in v and start left of it, and
//! R(v) those that start in v and end right of it. A left child is covered by those of its
//! sibling's L that reach out of their parent, and a right child by those of its sibling's R.
//!
//! It departs from the paper in that a leaf holds a fixed 32 endpoints, not log n, and that a
//! node's catalog and its bridge list are one list.

mod by_cascade;
mod by_level;
mod covers;
mod leaves;

use crate::backend::{Backend, Buffer};
use crate::cascade::Schedule;
use crate::cascade::network::{Network, Node, Source};
use crate::cascade::pipeline::Pipeline;
use crate::cascade::stage_plan::{Keep, StagePlan};
use crate::error::Result;
use crate::geometry::Xy;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::segments::plane_sweep_tree::tree::{Tree, TreeLayout};
use crate::kernels::shared::order::{Natural, Order};
use crate::primitives::arrange::Concatenation;
use covers::Covers;
use leaves::Leaves;

/// Pieces that do not cross, and the points at which they begin and end.
pub(crate) struct Subdivision {
    /// In sweep order.
    pub(crate) event_points: Vec<Xy>,
    /// For each event point, the label of that very point, if it is a vertex.
    pub(crate) event_point_labels: Vec<u32>,
    /// From bottom to top.
    pub(crate) pieces: Vec<Piece>,
}

pub(crate) struct SweepTree {
    layout: TreeLayout,
    event_points: Buffer<Xy>,
    pieces: Buffer<Piece>,
    words: Buffer<u32>,
}

impl SweepTree {
    pub(crate) fn new(backend: &Backend, input: Subdivision, schedule: Schedule) -> Result<Self> {
        let (event_points, pieces) =
            (backend.upload(input.event_points)?, backend.upload(input.pieces)?);
        // On the PRAM the pipeline saves an eighth of the time here, for six times the work.
        let schedule = if schedule == Schedule::Auto { Schedule::LevelByLevel } else { schedule };
        let order = Natural::new();
        let leaves = Leaves::new(backend, &pieces, event_points.len(), schedule)?;
        let covers = match schedule {
            Schedule::Pipelined => by_cascade::covers(backend, order, &leaves)?,
            _ => by_level::covers(backend, &leaves, schedule.model())?,
        };

        let mut words = Concatenation::default();
        let [catalog_starts, entries, bridges] =
            catalogs(backend, order, covers, schedule, &mut words)?;
        let layout = TreeLayout {
            event_point_count: event_points.len(),
            endpoint_count: leaves.end_lists.len(),
            width: leaves.width,
            event_point_labels: words.append(backend.upload(input.event_point_labels)?)?,
            leaf_event_points: words.append(leaves.leaf_event_points)?,
            end_lists: words.append(leaves.end_lists)?,
            catalog_starts,
            entries,
            bridges,
        };
        Ok(Self { layout, event_points, pieces, words: words.join(backend, 0)? })
    }

    /// Only the event points and the pieces, for a method that has its own way to search them.
    pub(crate) fn bare(backend: &Backend, input: Subdivision) -> Result<Self> {
        Ok(Self {
            layout: TreeLayout {
                event_point_count: input.event_points.len() as u32,
                ..TreeLayout::default()
            },
            event_points: backend.upload(input.event_points)?,
            pieces: backend.upload(input.pieces)?,
            words: backend.upload(input.event_point_labels)?,
        })
    }

    pub(crate) fn bind(&self) -> Tree<'_> {
        Tree {
            tree_layout: self.layout,
            tree_event_points: &self.event_points,
            tree_pieces: &self.pieces,
            tree_words: &self.words,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.event_points.bytes() + self.pieces.bytes() + self.words.bytes()
    }
}

/// Fractional cascading: merges a sample of each node's catalog with its children's Cover lists.
/// Appends the catalogs' starts, entries and bridges to `words`, and returns where they are.
///
/// A node is complete one stage after its parent, so the samples that it keeps are the final ones,
/// and a bridge leaves only three entries to search.
fn catalogs(
    backend: &Backend,
    order: impl Order<Item = u32>,
    covers: Covers,
    schedule: Schedule,
    words: &mut Concatenation,
) -> Result<[u32; 3]> {
    let Covers { entries, lists } = covers;
    let bound = lists.iter().map(|list| list.end - list.start).max().unwrap_or(0);
    let node_count = lists.len() as u32;
    let mut network = Network::default();
    for (node, cover) in (0_u32..).zip(lists) {
        let parent = if node > 1 { Source::Neighbour(node / 2) } else { Source::NONE };
        let deadline = node.max(1).ilog2() as i32;
        network.add(Node { sources: [parent, Source::Given(cover)], deadline, bound, tag: 0 });
    }
    let given_len = entries.len();
    let stage_plan = StagePlan::new(backend, network, given_len, schedule, Keep::All)?;
    let items = entries.join(backend, stage_plan.arena_len() - given_len)?;
    let arena = Pipeline::new(backend, &stage_plan, order, items)?.finish()?.arena;

    let mut starts = vec![0];
    (0..node_count).for_each(|node| starts.push(starts[node as usize] + stage_plan.len(node)));
    Ok([
        words.append(backend.upload(starts)?)?,
        words.append_range(arena.items, stage_plan.complete())?,
        words.append_range(arena.ranks, stage_plan.complete())?,
    ])
}

#[cfg(test)]
impl SweepTree {
    pub(crate) fn contents(self, backend: &Backend) -> (TreeLayout, Vec<u32>) {
        (self.layout, backend.download(self.words).unwrap())
    }
}
