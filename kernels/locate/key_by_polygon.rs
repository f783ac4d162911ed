//! Keys each located point by its polygon, or by `none` if it has none. An invocation takes one point.
//! Sorting these pairs is how the PRAM counts the points of each polygon.

use super::queries::Queries;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "locate/key_by_polygon";
    struct Step<'a> {
        queries: Queries<'a>,
        none: u32,
        pairs: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let key = self.queries.polygon_at(i).unwrap_or(self.none);
        self.pairs.set(i, Keyed { key, value: i });
    }
}
