//! Proposes each member of a cell as a pair with the later members of that cell. One invocation
//! handles one member, and finds the end of its cell by a galloping search.

use crate::kernels::prelude::*;
use crate::kernels::segments::intersect::candidates::CandidateRun;
use crate::kernels::shared::keyed::Keyed;

kernel! {
    "segments/intersect/grid/pair_members";
    struct Step<'a> {
        member_count: u32,
        /// Sorted by cell. The key is a cell, and the value is twice a segment's number.
        members: &'a Buffer<Keyed>,
        /// Output: a range of `members` for each member, with the cell as its context.
        runs: &'a mut Buffer<CandidateRun>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let (Keyed { key: context, value: owner }, start) = (self.members.get(i), i + 1);
        let end = gallop(start..self.member_count, |other| self.members.get(other).key == context);
        self.runs.set(i, CandidateRun { owner, context, start, len: end - start });
    }
}
