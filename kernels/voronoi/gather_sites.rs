//! The three steps between the sorts that put distinct sites in order along the curve.

use super::curve::Curve;
use crate::geometry::Xy;
use crate::geometry::float::ordinal;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::prelude::*;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::shared::keyed::Keyed;

pub(crate) const MARK: u32 = 0;
pub(crate) const PLACE: u32 = 1;
pub(crate) const GATHER: u32 = 2;

kernel! {
    "voronoi/gather_sites";
    struct Step<'a> {
        stage: u32,
        curve: Curve,
        /// With their numbers for ids.
        by_x: &'a Buffer<Endpoint>,
        /// These two have ranks in x for numbers and values.
        by_y: &'a mut Buffer<Mark>,
        by_place: &'a mut Buffer<Keyed>,
        vertices: &'a mut Buffer<Xy>,
        numbers: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        match self.stage {
            MARK => self.by_y.set(i, Mark::new(ordinal(self.by_x.get(i).at[1]), 0, i)),
            PLACE => {
                let value = self.by_y.get(i).tag;
                self.by_place.set(i, Keyed { key: self.curve.place([value, i]), value });
            }
            _ => {
                let site = self.by_x.get(self.by_place.get(i).value);
                self.vertices.set(i, site.at);
                self.numbers.set(i, site.id);
            }
        }
    }
}
