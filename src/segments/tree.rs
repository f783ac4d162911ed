//! The plane-sweep tree of Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §4 and §5.
//!
//! Each node stands for a range of the sorted endpoints. Cover(v) lists, from bottom to top, the
//! pieces that span v but not its parent. So the pieces over any point are in the Cover lists on
//! the path from one leaf to the root, or else have an end in that leaf.
//!
//! It departs from the paper in that a leaf holds [`LEAF_LEN`] endpoints, not one, and that bridges
//! lead only upward, which is the one way that a query walks.

use std::ops::Range;

use crate::backend::{Backend, Buffer};
use crate::error::{Result, within_limit};
use crate::geometry::Xy;
use crate::kernels::lib::piece::{LEAF_LEN, Piece, SAMPLE_STRIDE};
use crate::kernels::lib::tree::{Tree, TreeLayout};
use crate::kernels::{tree_endpoints, tree_entries, tree_leaves, tree_survivors};
use crate::primitives::arrange::{Concatenation, compacted, gathered};
use crate::primitives::merge::{Merge, Merged};
use crate::primitives::sort::{Runs, runs, sorted};

/// With their bridges and samples, this many take 4 GiB.
const MAX_COVER_ENTRIES: u32 = 1 << 28;

/// Pieces that do not cross, and the points at which they begin and end.
pub(crate) struct Subdivision {
    /// In sweep order.
    pub(crate) stops: Vec<Xy>,
    /// For each stop, the label of that very point, if it is a vertex.
    pub(crate) stop_labels: Vec<u32>,
    /// From bottom to top.
    pub(crate) pieces: Vec<Piece>,
}

pub(crate) struct SweepTree {
    layout: TreeLayout,
    stops: Buffer<Xy>,
    pieces: Buffer<Piece>,
    words: Buffer<u32>,
}

impl SweepTree {
    pub(crate) fn new(backend: &Backend, subdivision: Subdivision) -> Result<Self> {
        let stops = backend.upload(subdivision.stops)?;
        let pieces = backend.upload(subdivision.pieces)?;
        let leaves = Leaves::new(backend, &pieces, stops.len())?;
        let covers = cover_lists(backend, leaves.lists(backend)?, leaves.width)?;
        let catalogs = catalogs(backend, covers)?;

        // Node 0 does not exist, and node 1 is the root.
        let mut catalog_starts = vec![0];
        let mut total = 0;
        for level in &catalogs {
            catalog_starts.extend(level.starts.windows(2).map(|run| total + run[0]));
            total += level.items.len();
        }
        catalog_starts.push(total);
        let (entries, bridges): (Vec<_>, Vec<_>) =
            catalogs.into_iter().map(|level| (level.items, level.ranks)).unzip();

        let mut words = Concatenation::default();
        let layout = TreeLayout {
            stop_count: stops.len(),
            endpoint_count: leaves.end_lists.len(),
            width: leaves.width,
            stop_labels: words.append([backend.upload(subdivision.stop_labels)?])?,
            leaf_stops: words.append([leaves.leaf_stops])?,
            end_lists: words.append([leaves.end_lists])?,
            catalog_starts: words.append([backend.upload(catalog_starts)?])?,
            entries: words.append(entries)?,
            bridges: words.append(bridges)?,
        };
        Ok(Self { layout, stops, pieces, words: words.join(backend)? })
    }

    pub(crate) fn bind(&self) -> Tree<'_> {
        Tree {
            tree_layout: self.layout,
            tree_stops: &self.stops,
            tree_pieces: &self.pieces,
            tree_words: &self.words,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.stops.bytes() + self.pieces.bytes() + self.words.bytes()
    }
}

/// The endpoints, dealt into leaves in sweep order. Ties may fall in many leaves.
struct Leaves {
    width: u32,
    leaf_of: Buffer<u32>,
    end_lists: Buffer<u32>,
    leaf_stops: Buffer<u32>,
}

impl Leaves {
    fn new(backend: &Backend, pieces: &Buffer<Piece>, stop_count: u32) -> Result<Self> {
        let len = 2 * pieces.len();
        let mut endpoints = backend.zeroed(len)?;
        backend.run(pieces.len(), tree_endpoints::Step { pieces, endpoints: &mut endpoints })?;
        let endpoints = &sorted(backend, endpoints, 2 * stop_count)?;

        let mut leaves = Self {
            width: len.div_ceil(LEAF_LEN).next_power_of_two(),
            leaf_of: backend.zeroed(len)?,
            end_lists: backend.zeroed(len)?,
            leaf_stops: backend.zeroed(len.div_ceil(LEAF_LEN))?,
        };
        let Self { leaf_of, end_lists, leaf_stops, .. } = &mut leaves;
        backend.run(len, tree_leaves::Step { endpoints, leaf_of, end_lists, leaf_stops })?;
        Ok(leaves)
    }

    /// For each leaf the pieces that end in it, and then for each leaf those that start in it.
    fn lists(&self, backend: &Backend) -> Result<Runs> {
        let Self { width, ref leaf_of, .. } = *self;
        let mut entries = backend.zeroed(leaf_of.len())?;
        let step = tree_entries::Step { width, leaf_of, entries: &mut entries };
        backend.run(leaf_of.len() / 2, step)?;
        runs(backend, &sorted(backend, entries, 2 * width - 1)?, 2 * width)
    }
}

/// For each node of one level, L: the pieces that end in it and reach out of its parent to the left.
/// Then for each node, R: those that start in it and reach out of its parent to the right.
struct Level {
    entries: Buffer<u32>,
    starts: Vec<u32>,
}

impl Level {
    fn width(&self) -> usize {
        self.starts.len() / 2
    }

    /// A left child is covered by its sibling's L, and a right child by its sibling's R.
    fn cover(&self, node: usize) -> Range<u32> {
        run(&self.starts, node % 2 * self.width() + (node ^ 1))
    }
}

fn run(starts: &[u32], index: usize) -> Range<u32> {
    starts[index]..starts[index + 1]
}

/// Merges the lists upward, and returns every level from the leaves to the root's children.
fn cover_lists(backend: &Backend, mut lists: Runs, width: u32) -> Result<Vec<Level>> {
    let mut levels = Vec::new();
    let mut total = 0;
    for height in 1..=width.ilog2() {
        let entries = &lists.items;
        let flags = &mut backend.zeroed(entries.len())?;
        backend.run(entries.len(), tree_survivors::Step { height, entries, flags })?;
        let (entries, slots) = compacted(backend, entries, flags)?;
        let starts = backend.download(gathered(backend, &slots, &lists.starts)?)?;
        let level = Level { entries, starts };

        total += (0..level.width()).map(|node| level.cover(node).len()).sum::<usize>();
        within_limit(total, MAX_COVER_ENTRIES, "entries in the plane-sweep tree")?;

        let siblings =
            (0..level.width()).map(|i| [2 * i, 2 * i + 1].map(|i| run(&level.starts, i)));
        let merge =
            Merge { first: &level.entries, second: &level.entries, stride: 1, ranked: false };
        let merged = merge.run(backend, siblings)?;
        lists = Runs { items: merged.items, starts: backend.upload(merged.starts)? };
        levels.push(level);
    }
    Ok(levels)
}

/// Cascades samples downward, and returns the catalogs of every level from the root to the leaves.
fn catalogs(backend: &Backend, covers: Vec<Level>) -> Result<Vec<Merged>> {
    let root = Merged { items: backend.zeroed(0)?, ranks: backend.zeroed(0)?, starts: vec![0, 0] };
    let mut catalogs = vec![root];
    for level in covers.into_iter().rev() {
        let parents = &catalogs[catalogs.len() - 1];
        let sources = (0..level.width()).map(|i| [level.cover(i), run(&parents.starts, i / 2)]);
        let (first, second) = (&level.entries, &parents.items);
        let merge = Merge { first, second, stride: SAMPLE_STRIDE, ranked: true };
        catalogs.push(merge.run(backend, sources)?);
    }
    Ok(catalogs)
}
