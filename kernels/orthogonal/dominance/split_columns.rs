//! Hands weighted items to a cascading merge, and takes their labels back from it.

use super::weighted::Weighted;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "orthogonal/dominance/split_columns";
    struct Step<'a> {
        is_merged: u32,
        items: &'a mut Buffer<Weighted>,
        keys: &'a mut Buffer<WideKeyed>,
        /// The weights before the merge, and the labels after it.
        words: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let item = self.items.get(i);
        if self.is_merged == 1 {
            return self.items.set(i, Weighted { label: self.words.get(i), ..item });
        }
        self.keys.set(i, WideKeyed::new(item.key.into(), i));
        self.words.set(i, item.weight);
    }
}
