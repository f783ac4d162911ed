//! Within each block, lets only the better half dominate, and only the worse half be dominated.

use super::subproblem::{NO_RIVAL, NO_VICTIM, Part};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/assign_roles";
    struct Step<'a> {
        part: Part<'a>,
        narrowed: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, row: u32) {
        let is_worse = self.part.block_places.get(row) >> (self.part.block_bits - 1) & 1 == 1;
        self.narrowed
            .set(row, self.part.roles.get(row) | if is_worse { NO_RIVAL } else { NO_VICTIM });
    }
}
