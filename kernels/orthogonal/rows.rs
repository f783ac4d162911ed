//! Points of any dimension, stored as the *rows* of a table. Every coordinate is a complemented
//! ordinal, so a lower value is a better one, and a maximum comes first in ascending order.

use super::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;
use crate::kernels::shared::words::from_words;

bindings! {
    #[derive(Clone, Copy)]
    struct Rows<'a> as RowsTwin in "orthogonal/rows" {
        /// The number of coordinates in a row.
        dimensions: u32,
        /// 1 if a row must be better in every coordinate to dominate another.
        is_strict: u32,
        /// The coordinates, row by row, each with its low word first.
        cells: &'a Buffer<[u32; 2]>,
    }
}

impl<W: Watch> RowsTwin<'_, W> {
    #[inline(always)]
    pub(crate) fn cell(&self, row: u32, axis: u32) -> u64 {
        from_words(self.cells.get(row * self.dimensions + axis))
    }
}

bindings! {
    /// The order of rows on one axis, for marks whose tags are rows.
    ///
    /// Ties are broken so that a row dominates another exactly if it comes first on every axis.
    /// Rows that tie on this axis are compared lexicographically, and under the strict rule that
    /// result is reversed. Identical rows are ordered one way on axis 0 and the other way on the
    /// rest, so that neither dominates the other.
    #[derive(Clone, Copy)]
    struct AxisOrder<'a> as AxisOrderTwin in "orthogonal/order_axis" {
        rows: Rows<'a>,
        axis: u32,
    }
}

impl<W: Watch> AxisOrderTwin<'_, W> {
    #[cold]
    fn wins_tie(&self, a: u32, b: u32) -> bool {
        let mut cells =
            (0..self.rows.dimensions).map(|axis| [a, b].map(|row| self.rows.cell(row, axis)));
        match cells.find(|[first, second]| first != second) {
            Some([first, second]) => (first < second) != (self.rows.is_strict == 1),
            None => (a < b) == (self.axis == 0),
        }
    }
}

impl Order for AxisOrder<'_> {
    type Item = Mark;

    #[inline(always)]
    fn precedes<W: Watch>(order: &Self::View<W>, a: Mark, b: Mark) -> bool {
        if a.ordinal() == b.ordinal() {
            order.wins_tie(a.tag, b.tag)
        } else {
            a.ordinal() < b.ordinal()
        }
    }
}
