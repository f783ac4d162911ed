//! Notes how the segments of each pair meet.

use crate::kernels::prelude::*;
use crate::kernels::segments::segment::{Segment, meeting};
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/classify_pairs";
    struct Step<'a> {
        segments: &'a Buffer<Segment>,
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let pair = self.pairs.get(i);
        let value = meeting(self.segments.get(pair.high), self.segments.get(pair.low));
        self.pairs.set(i, WideKeyed { value, ..pair });
    }
}
