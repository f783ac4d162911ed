//! x

use super::weighted::Weighted;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/dominance/split_columns";
    struct Step<'a> {
        items: &'a Buffer<Weighted>,
        keys: &'a mut Buffer<WideKeyed>,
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
