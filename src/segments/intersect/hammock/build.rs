//! The hammocks: the arrangement of each Cover list within its slab (§4.2).

use super::dominance::report;
use crate::backend::Buffer;
use crate::cascade::sort::merge_sorted;
use crate::error::Result;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::segments::intersect::hammock::edge::Edge;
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
use crate::segments::intersect::collector::Tally;
use crate::segments::segment_tree::{Columns, SegmentTree};

/// With their sorting, they take about 2 GiB.
const CROSSINGS: (u32, &str) = (1 << 23, "crossings in the hammocks");

pub(super) struct Hammocks<'a> {
    pub(super) sweep: &'a SegmentTree,
    /// In order along each segment, and the level just before each.
    pub(super) swaps: Buffer<Swap>,
    pub(super) levels: Buffer<u32>,
    layout: HammockLayout,
    tables: Buffer<u32>,
    edges: Buffer<Edge>,
}

impl<'a> Hammocks<'a> {
    /// It adds the cover–cover pairs to the tally. There are no hammocks if no segment covers a node.
    pub(super) fn new(sweep: &'a SegmentTree, tally: &mut Tally) -> Result<Option<Self>> {
        let (backend, node_count) = (&sweep.backend, 2 * sweep.slabs().width);
        let entries = sweep.covers(Nodes { heights: u32::MAX, start: 0, end: node_count }, 0)?;
        if entries.len() == 0 {
            return Ok(None);
        }
        let lists = &sweep.sorted(sweep.sorted(entries, false)?.entries, true)?;
        let swaps = swaps(sweep, lists, tally)?;
        let (swap_count, level_count) = (swaps.len(), lists.members.len());
        let crossing_count = (swap_count - level_count) / 2;

        let [places, rises] = &mut [backend.zeroed(swap_count)?, backend.zeroed(swap_count)?];
        backend.run(swap_count, swap_rises::Step { swaps: &swaps, places, rises })?;
        let (levels, mut links) = (prefixes(backend, SUM, rises)?, backend.zeroed(swap_count)?);
        let step = link_edges::Step {
            crossing_count,
            swap_count,
            swaps: &swaps,
            places,
            levels: &levels,
            links: &mut links,
        };
        backend.run(swap_count, step)?;

        let (mut edges, mut level_starts) =
            (backend.zeroed(swap_count)?, backend.zeroed(level_count + 1)?);
        let (mut flags, places) =
            (backend.zeroed(2 * swap_count + 1)?, &mut backend.zeroed(2 * swap_count + 1)?);
        let step = order_edges::Step {
            swap_count,
            swaps: &swaps,
            links: &jumped(backend, SUM, links)?,
            edges: &mut edges,
            level_starts: &mut level_starts,
            flags: &mut flags,
            places,
        };
        backend.run(swap_count, step)?;

        let (sides, mut tables) = (Selection::new(backend, flags)?, Concatenation::default());
        tables.append(runs(backend, &lists.members, node_count)?.starts)?;
        let layout = HammockLayout {
            level_starts: tables.append(level_starts)?,
            side_starts: tables.append(sides.take(backend, places, 0, 0)?)?,
            side_counts: tables.append(sides.slots)?,
            edge_count: swap_count,
            // A floor begins at each level and each crossing. The first ceiling has no floor under it.
            floor_to_ceiling: level_count + crossing_count + 1,
        };
        Ok(Some(Self { sweep, swaps, levels, layout, tables: tables.join(backend, 0)?, edges }))
    }

    pub(super) fn bind(&self) -> Hammock<'_> {
        let Self { sweep, layout, tables, edges, .. } = self;
        Hammock { slabs: sweep.slabs(), hammock_layout: *layout, tables, edges }
    }
}

/// Two in a list cross just if their orders at its two walls differ (Observation 4.1).
fn swaps(sweep: &SegmentTree, lists: &Columns, tally: &mut Tally) -> Result<Buffer<Swap>> {
    let (backend, slabs, Columns { members, ranks, .. }) = (&sweep.backend, sweep.slabs(), lists);
    let mut windows = backend.zeroed(ranks.len())?;
    backend.run(ranks.len(), crossing_queries::Step { ranks, windows: &mut windows })?;
    let crossings = &report(backend, ranks, windows, CROSSINGS)?;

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
    tally.add_pairs(pairs)?;
    merge_sorted(backend, SwapOrder { slabs }, swaps, sweep.schedule)
}
