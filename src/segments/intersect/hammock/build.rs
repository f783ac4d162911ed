//! Builds the hammocks: the arrangement of each Cover list within its slab (§4.2).
//!
//! The paper keeps a planar graph. Here a hammock is kept as *levels*. A level is the path from
//! wall to wall along the edges that have a given number of segments below them. Levels are
//! numbered through all the nodes, one Cover list after another.
//!
//! 1. Dominance reporting finds the crossings. Each gives two *swaps*, one on each segment, since
//!    the two exchange levels there.
//! 2. The swaps are sorted along each segment, and a prefix sum gives the level before each.
//! 3. Each swap ends an edge. The edges are linked along the levels, and list ranking puts them in
//!    that order.
//! 4. The edges are grouped into the floors and ceilings of the faces.

use super::dominance::report;
use crate::backend::Buffer;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::segments::intersect::hammock::edge::HammockEdge;
use crate::kernels::segments::intersect::hammock::levels::{Hammock, HammockLayout};
use crate::kernels::segments::intersect::hammock::swap::{Swap, SwapOrder};
use crate::kernels::segments::intersect::hammock::{
    crossing_queries, link_edges, make_swaps, order_edges, swap_rises,
};
use crate::kernels::segments::segment_tree::enter_covers::Nodes;
use crate::primitives::arrange::{Concatenation, Selection};
use crate::primitives::list::jumped;
use crate::primitives::scan::prefixes;
use crate::primitives::sort::runs;
use crate::segments::intersect::collector::PairCollector;
use crate::segments::segment_tree::{Columns, SegmentTree};

/// With the buffers that sort them, this many crossings take about 2 GiB.
const CROSSINGS: (u32, &str) = (1 << 23, "crossings in the hammocks");

/// The hammocks of all the nodes. [`Hammock`] explains the last three fields.
pub(super) struct Hammocks<'a> {
    pub(super) tree: &'a SegmentTree,
    /// The swaps, in order along each segment.
    pub(super) swaps: Buffer<Swap>,
    /// The level of each swap's segment just before it.
    pub(super) levels: Buffer<u32>,
    layout: HammockLayout,
    tables: Buffer<u32>,
    edges: Buffer<HammockEdge>,
}

impl<'a> Hammocks<'a> {
    /// Builds the hammocks, and adds the crossings within them to the collector. Returns `None` if
    /// no segment covers any node.
    pub(super) fn new(
        tree: &'a SegmentTree,
        collector: &mut PairCollector,
    ) -> Result<Option<Self>> {
        let (backend, node_count) = (&tree.backend, 2 * tree.slabs().width);
        let entries = tree.covers(Nodes { heights: u32::MAX, start: 0, end: node_count }, 0)?;
        if entries.len() == 0 {
            return Ok(None);
        }
        let lists = &tree.sorted(tree.sorted(entries, false)?.entries, true)?;
        let swaps = swaps(tree, lists, collector)?;
        let (swap_count, level_count) = (swaps.len(), lists.members.len());
        let crossing_count = (swap_count - level_count) / 2;

        let [indexes, rises] = &mut [backend.zeroed(swap_count)?, backend.zeroed(swap_count)?];
        backend.run(swap_count, swap_rises::Step { swaps: &swaps, indexes, rises })?;
        let (levels, mut links) = (prefixes(backend, SUM, rises)?, backend.zeroed(swap_count)?);
        let step = link_edges::Step {
            crossing_count,
            swap_count,
            swaps: &swaps,
            indexes,
            levels: &levels,
            links: &mut links,
        };
        backend.run(swap_count, step)?;

        let (mut edges, mut level_starts) =
            (backend.zeroed(swap_count)?, backend.zeroed(level_count + 1)?);
        let (mut flags, indexes) =
            (backend.zeroed(2 * swap_count + 1)?, &mut backend.zeroed(2 * swap_count + 1)?);
        let step = order_edges::Step {
            swap_count,
            swaps: &swaps,
            links: &jumped(backend, SUM, links)?,
            edges: &mut edges,
            level_starts: &mut level_starts,
            flags: &mut flags,
            indexes,
        };
        backend.run(swap_count, step)?;

        let (chain_heads, mut tables) = (Selection::new(backend, flags)?, Concatenation::default());
        tables.append(runs(backend, &lists.members, node_count)?.starts)?;
        let layout = HammockLayout {
            level_starts: tables.append(level_starts)?,
            chain_starts: tables.append(chain_heads.take(backend, indexes, 0, 0)?)?,
            chain_counts: tables.append(chain_heads.slots)?,
            edge_count: swap_count,
            // A floor begins at the start of each level and at each crossing. The first ceiling
            // belongs to the lowest face, which has no floor.
            floor_to_ceiling: level_count + crossing_count + 1,
        };
        Ok(Some(Self { tree, swaps, levels, layout, tables: tables.join(backend, 0)?, edges }))
    }

    pub(super) fn bind(&self) -> Hammock<'_> {
        let Self { tree, layout, tables, edges, .. } = self;
        Hammock { slabs: tree.slabs(), hammock_layout: *layout, tables, edges }
    }
}

/// Finds the crossings within each Cover list, and returns the sorted swaps. Two segments of a list
/// cross exactly if their orders at its two walls differ (Observation 4.1).
fn swaps(
    tree: &SegmentTree,
    lists: &Columns,
    collector: &mut PairCollector,
) -> Result<Buffer<Swap>> {
    let (backend, slabs, Columns { members, ranks, .. }) = (&tree.backend, tree.slabs(), lists);
    let mut queries = backend.zeroed(ranks.len())?;
    backend.run(ranks.len(), crossing_queries::Step { ranks, queries: &mut queries })?;
    let crossings = &report(backend, ranks, queries, CROSSINGS)?;

    let crossing_count = crossings.len();
    let mut swaps = backend.zeroed(2 * crossing_count + ranks.len())?;
    let mut pairs = backend.zeroed(crossing_count)?;
    let step = make_swaps::Step {
        slabs,
        crossing_count,
        crossings,
        members,
        ranks,
        swaps: &mut swaps,
        pairs: &mut pairs,
    };
    backend.run(crossing_count + ranks.len(), step)?;
    collector.add_pairs(pairs)?;
    merge_sorted(backend, SwapOrder { slabs }, swaps, tree.schedule)
}
