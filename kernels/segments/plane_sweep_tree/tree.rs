//! The search of a plane-sweep tree, which gives the label of a point. The papers call it
//! multilocation.
//!
//! A binary search over the event points finds the point's leaf. The pieces that pass over or under
//! the point are in the catalogs on the path from that leaf to the root, or have an end in the
//! leaf. The highest of them that is not above the point gives the label. Fractional cascading
//! makes the whole search take O(log n) time.

use std::ops::Range;

use super::piece::{ENTRY_BITS, LEAF_LEN, Piece};
use crate::geometry::float::sweep_key;
use crate::geometry::orientation::orient;
use crate::geometry::{Xy, is_finite};
use crate::kernels::prelude::*;
use crate::kernels::primitives::merge::sample::SAMPLE_STRIDE;

record! {
    /// The sizes of a tree, and where each of its tables starts in `tree_words`. The fields from
    /// `event_point_labels` on are such starts.
    struct TreeLayout {
        event_point_count: u32,
        /// Twice the number of pieces.
        endpoint_count: u32,
        /// The number of leaves, rounded up to a power of two. Node 1 is the root, and node `i` has
        /// the children `2i` and `2i + 1`.
        width: u32,
        /// For each event point, the label of a query that lies exactly on it, or [`NO_LABEL`].
        event_point_labels: u32,
        /// For each leaf, its first event point.
        leaf_event_points: u32,
        /// For each leaf, the pieces that have an end in it.
        end_lists: u32,
        /// For each node and for the end, where its catalog starts within `entries` and `bridges`.
        catalog_starts: u32,
        /// The catalogs. A node's catalog is its Cover list, merged with a sample of its parent's
        /// catalog: one entry in every `SAMPLE_STRIDE`.
        entries: u32,
        /// For each entry, how many entries of its catalog, up to and including it, came from the
        /// parent's. That tells a search where to go on in the parent.
        bridges: u32,
    }
}

/// Marks an event point that has no label of its own, because it is not a vertex. A query that lies
/// on it is searched like any other.
pub(crate) const NO_LABEL: u32 = u32::MAX;

bindings! {
    /// A plane-sweep tree, ready to search.
    struct Tree<'a> as TreeTwin in "segments/plane_sweep_tree/tree" {
        tree_layout: TreeLayout,
        /// The points at which pieces start and end, in sweep order.
        tree_event_points: &'a Buffer<Xy>,
        /// The pieces, from bottom to top.
        tree_pieces: &'a Buffer<Piece>,
        /// The tables that `tree_layout` describes, joined since a shader can bind only a few
        /// buffers.
        tree_words: &'a Buffer<u32>,
    }
}

/// What a search has learnt so far. Of the pieces that are present at the point, those numbered
/// below `low` are not above it, and those from `high` on are. That settles most comparisons with
/// no orientation test.
pub(crate) struct Bracket {
    pub(crate) low: u32,
    pub(crate) high: u32,
    /// The label that the piece `low - 1` gives the point, or 0 while `low` is 0.
    pub(crate) label: u32,
}

impl<W: Watch> TreeTwin<'_, W> {
    /// 1 if the point is above a piece's line, -1 if it is below, and 0 if it is on it.
    #[inline(always)]
    pub(crate) fn side_of(&self, piece: Piece, point: Xy) -> i32 {
        orient(self.tree_event_points.get(piece.a), self.tree_event_points.get(piece.b), point)
    }

    /// Whether the point is on or above a piece, which must be present at the point. It narrows the
    /// bracket by what it learns.
    #[inline]
    pub(crate) fn is_over(&self, point: Xy, number: u32, bracket: &mut Bracket) -> bool {
        if (bracket.low..bracket.high).contains(&number) {
            let piece = self.tree_pieces.get(number);
            let side = self.side_of(piece, point);
            if side < 0 {
                bracket.high = number;
            } else {
                bracket.low = number + 1;
                bracket.label = if side == 0 { piece.on } else { piece.above };
            }
        }
        number < bracket.low
    }

    /// The first event point in a range that is after the point, or else the end of the range.
    pub(crate) fn event_points_up_to(&self, point: Xy, event_points: Range<u32>) -> u32 {
        let key = sweep_key(point);
        partition_point(event_points, |event_point| {
            sweep_key(self.tree_event_points.get(event_point)) <= key
        })
    }

    /// The last leaf that begins at or before an event point, or else the first leaf.
    fn leaf_at(&self, event_point: u32) -> u32 {
        let layout = &self.tree_layout;
        let leaves = 1..layout.endpoint_count.div_ceil(LEAF_LEN);
        partition_point(leaves, |leaf| {
            self.tree_words.get(layout.leaf_event_points + leaf) <= event_point
        }) - 1
    }

    /// Narrows the bracket by every catalog from a leaf up to the root. The leaf's catalog is
    /// searched in full. In each ancestor, the bridge leaves only three entries to search. The
    /// root's catalog is empty, since no piece spans the root.
    fn climb(&self, point: Xy, leaf: u32, bracket: &mut Bracket) {
        let (layout, words) = (&self.tree_layout, &self.tree_words);
        // In the next catalog, the first `skipped` entries are known not to be above the point, and
        // only the `open` entries after them are in doubt.
        let (mut skipped, mut open) = (0, u32::MAX / 2);
        let mut node = layout.width + leaf;
        while node > 1 {
            let start = words.get(layout.catalog_starts + node);
            let high = (start + skipped + open).min(words.get(layout.catalog_starts + node + 1));
            let low = partition_point(start + skipped..high, |i| {
                self.is_over(point, words.get(layout.entries + i) >> ENTRY_BITS, bracket)
            });
            skipped = 0;
            if low > start {
                skipped = words.get(layout.bridges + low - 1) * SAMPLE_STRIDE;
            }
            open = SAMPLE_STRIDE - 1;
            node /= 2;
        }
    }

    /// The label of a point, if it needs no search among the pieces: the point is not finite, lies
    /// before all event points, or is a vertex. `passed` is the number of event points that are not
    /// after it.
    #[inline]
    pub(crate) fn label_at_event_point(&self, passed: u32, point: Xy) -> Option<u32> {
        let Some(event_point) = passed.checked_sub(1).filter(|_| is_finite(point)) else {
            return Some(0);
        };
        let is_there = sweep_key(self.tree_event_points.get(event_point)) == sweep_key(point);
        let label = is_there
            .then(|| self.tree_words.get(self.tree_layout.event_point_labels + event_point));
        label.filter(|&label| label != NO_LABEL)
    }

    /// The last event point that is not after the point, and the point's label if
    /// [`Self::label_at_event_point`] knows it.
    #[inline]
    pub(crate) fn event_point_at(&self, point: Xy) -> (u32, Option<u32>) {
        let passed = self.event_points_up_to(point, 0..self.tree_layout.event_point_count);
        (passed.saturating_sub(1), self.label_at_event_point(passed, point))
    }

    /// The label of a point. It is 0 for a point that has no piece on or below it, and for one that
    /// is not finite.
    pub(crate) fn multilocate(&self, point: Xy) -> u32 {
        let (layout, words) = (&self.tree_layout, &self.tree_words);
        let event_point = match self.event_point_at(point) {
            (_, Some(label)) => return label,
            (event_point, None) => event_point,
        };
        let leaf = self.leaf_at(event_point);
        let mut bracket = Bracket { low: 0, high: u32::MAX, label: 0 };
        self.climb(point, leaf, &mut bracket);
        // The pieces that start or end within the leaf are in no catalog on its path.
        for i in leaf * LEAF_LEN..((leaf + 1) * LEAF_LEN).min(layout.endpoint_count) {
            let number = words.get(layout.end_lists + i);
            if (bracket.low..bracket.high).contains(&number) {
                let piece = self.tree_pieces.get(number);
                if (piece.start..piece.end).contains(&event_point) {
                    self.is_over(point, number, &mut bracket);
                }
            }
        }
        bracket.label
    }
}
