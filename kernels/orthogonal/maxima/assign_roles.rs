//! Halves each block of rows on one axis, so that only the better half may dominate, and only the
//! worse half may be dominated. One invocation takes one row.

use super::roles::{CANNOT_BE_DOMINATED, CANNOT_DOMINATE};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/assign_roles";
    struct Step<'a> {
        /// A block has two to this power positions.
        block_bits: u32,
        /// Each row's position, by block and then on the axis.
        block_positions: &'a Buffer<u32>,
        /// Each row's flags in the enclosing subproblem.
        roles: &'a Buffer<u32>,
        /// Its flags in the new subproblem.
        narrowed: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, row: u32) {
        let is_worse = self.block_positions.get(row) >> (self.block_bits - 1) & 1 == 1;
        self.narrowed.set(
            row,
            self.roles.get(row) | if is_worse { CANNOT_DOMINATE } else { CANNOT_BE_DOMINATED },
        );
    }
}
