//! Pairs each member of a cell with those after it.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::Run;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/grid/pair_members";
    struct Step<'a> {
        member_count: u32,
        members: &'a Buffer<Keyed>,
        runs: &'a mut Buffer<Run>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Keyed { key: place, value: owner }, start) = (self.members.get(i), i + 1);
        let end = gallop(start..self.member_count, |other| self.members.get(other).key == place);
        self.runs.set(i, Run { owner, place, start, len: end - start });
    }
}
