//! The plane-sweep tree with fractional cascading (Atallah, Cole and Goodrich, *Cascading
//! Divide-and-Conquer*, §4 and §5).
//!
//! The input is a [`Subdivision`]: labelled pieces of edges that do not cross, numbered from bottom
//! to top. The tree takes O(n log n) work and space to build, and then gives the label of any point
//! in O(log n) time. The search is in [`crate::kernels::segments::plane_sweep_tree::tree`].
//!
//! It is a complete binary tree over the sorted endpoints, so each node stands for a vertical slab
//! of the plane. Cover(v) lists, from bottom to top, the pieces that span the slab of v but not
//! that of its parent. Every piece that passes over or under a point is in a Cover list on the path
//! from that point's leaf to the root, or else has an end in that leaf.
//!
//! The Cover lists are derived from two other lists, which can be merged up the tree. L(v) holds
//! the pieces that end in v and start to its left, and R(v) those that start in v and end to its
//! right. A left child is covered by the pieces of its sibling's L list that reach out of their
//! common parent, and a right child by such pieces of its sibling's R list.
//!
//! The construction has three parts:
//!
//! 1. [`leaves`] sorts the endpoints, and makes the L and R lists of the leaves.
//! 2. [`by_level`] or [`by_cascade`] merges those up the tree, which gives the Cover lists.
//! 3. [`catalogs`] links the Cover lists by fractional cascading.
//!
//! It departs from the paper in that a leaf holds 32 endpoints rather than log n, and in that a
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

/// A planar subdivision, as pieces of edges that do not cross. A label is a number that says what a
/// point lies in. The tree only hands labels back, and gives 0 where no piece is below a point.
pub(crate) struct Subdivision {
    /// The points at which pieces start and end, in sweep order.
    pub(crate) event_points: Vec<Xy>,
    /// For each event point, the label of a query that lies exactly on it, or `NO_LABEL` if it is
    /// not a vertex.
    pub(crate) event_point_labels: Vec<u32>,
    /// The pieces, from bottom to top.
    pub(crate) pieces: Vec<Piece>,
}

/// A finished plane-sweep tree, in the buffers of a backend.
pub(crate) struct SweepTree {
    layout: TreeLayout,
    event_points: Buffer<Xy>,
    pieces: Buffer<Piece>,
    /// The tables that `layout` describes.
    words: Buffer<u32>,
}

impl SweepTree {
    /// Builds the tree. [`Schedule::Pipelined`] takes the paper's O(log n) time, and any other
    /// schedule builds it level by level, in O(log² n) time.
    pub(crate) fn new(backend: &Backend, input: Subdivision, schedule: Schedule) -> Result<Self> {
        let (event_points, pieces) =
            (backend.upload(input.event_points)?, backend.upload(input.pieces)?);
        // Level by level is the default. On the PRAM, the pipeline saves only an eighth of the
        // time, and takes six times the work.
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

    /// Uploads only the event points, their labels and the pieces, and builds no lists. It serves
    /// the methods that search the pieces with a structure of their own, and cannot multilocate.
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

    /// The tree as an argument of a step.
    pub(crate) fn bind(&self) -> Tree<'_> {
        Tree {
            tree_layout: self.layout,
            tree_event_points: &self.event_points,
            tree_pieces: &self.pieces,
            tree_words: &self.words,
        }
    }

    /// A copy on `backend` of a tree that is on rayon.
    pub(crate) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        Ok(Self {
            layout: self.layout,
            event_points: backend.copy_of(&self.event_points)?,
            pieces: backend.copy_of(&self.pieces)?,
            words: backend.copy_of(&self.words)?,
        })
    }

    pub(crate) fn bytes(&self) -> usize {
        self.event_points.bytes() + self.pieces.bytes() + self.words.bytes()
    }
}

/// Fractional cascading, from the root down: each node's catalog is its Cover list merged with a
/// sample of its parent's catalog. This appends three tables to `words`, which are the catalogs'
/// starts, their entries and their bridges, and returns where each begins.
///
/// A node's deadline is one stage after its parent's. So the sample that it keeps is taken from the
/// parent's final catalog, and a bridge leaves only three entries to search.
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
