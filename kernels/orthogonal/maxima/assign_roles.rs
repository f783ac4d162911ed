//! x

use super::roles::{CANNOT_BE_DOMINATED, CANNOT_DOMINATE};
use crate::kernels::prelude::*;

kernel! {
    "orthogonal/maxima/assign_roles";
    struct Step<'a> {
        block_bits: u32,
        block_positions: &'a Buffer<u32>,
        roles: &'a Buffer<u32>,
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
