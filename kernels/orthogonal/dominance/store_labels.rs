//! Stores the labels that a cascading merge has computed in their items. One invocation takes one
//! item.

use super::weighted::Weighted;
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/dominance/store_labels";
    struct Step<'a> {
        /// One for each item, in the same order.
        labels: &'a Buffer<u32>,
        items: &'a mut Buffer<Weighted>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.items.set(i, Weighted { label: self.labels.get(i), ..self.items.get(i) });
    }
}
