//! One round of pointer jumping: each link takes over its successor's successor, and its distance.

use super::list_link::{END, Jump};
use super::scan::combine::combine;
use crate::kernels::prelude::*;

kernel! {
    "primitives/pointer_jump";
    struct Step<'a> {
        /// How two distances make one.
        operation: u32,
        jumps: &'a Buffer<Jump>,
        longer: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mut jump = self.jumps.get(i);
        if jump.successor != END {
            let next = self.jumps.get(jump.successor);
            jump = Jump { distance: combine(self.operation, jump.distance, next.distance), ..next };
        }
        self.longer.set(i, jump);
    }
}
