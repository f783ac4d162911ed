//! One round of pointer jumping. One invocation takes one node, makes it point to its successor's
//! successor, and combines the two distances.

use super::list_link::{END, Jump};
use super::scan::combine::combine;
use crate::kernels::prelude::*;

kernel! {
    "primitives/pointer_jump";
    struct Step<'a> {
        /// How two distances are combined: a code that `combine` takes.
        operation: u32,
        /// Each node's pointer before the round.
        jumps: &'a Buffer<Jump>,
        /// Each node's pointer after it.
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
