//! Splits weighted items into the separate keys and weights that a cascading merge takes. One
//! invocation takes one item.

use super::weighted::Weighted;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/dominance/split_columns";
    struct Step<'a> {
        items: &'a Buffer<Weighted>,
        /// Each item's key, with the item's index as its value.
        keys: &'a mut Buffer<WideKeyed>,
        /// Each item's weight.
        weights: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(i);
        self.keys.set(i, WideKeyed::new(item.key.into(), i));
        self.weights.set(i, item.weight);
    }
}
