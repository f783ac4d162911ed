//! Keys each point by its polygon, or by `none`.

use super::lib::keyed::Keyed;
use super::lib::queries::Queries;
use super::prelude::*;

kernel! {
    "locate_pairs";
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
