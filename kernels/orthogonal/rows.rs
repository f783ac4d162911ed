//! Points of any dimension, with every coordinate reversed so that the lower is the better.

use super::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::Order;
use crate::kernels::shared::words::from_words;

bindings! {
    #[derive(Clone, Copy)]
    struct Rows<'a> as RowsTwin in "orthogonal/rows" {
        dimensions: u32,
        /// 1 if a point must be better in every coordinate to dominate another.
        is_strict: u32,
        /// Row by row, low word first.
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
    /// The order of rows on one axis. Ties are broken so that a row dominates another just if it
    /// comes first on every axis: by the whole rows, or under the strict rule against them. Equal
    /// rows go one way on the first axis, and the other way on the rest.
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
