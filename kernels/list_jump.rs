//! One round of pointer jumping: each link takes over its successor's successor, and its distance.

use super::prelude::*;

record! {
    struct Jump {
        successor: u32,
        distance: u32,
    }
}

pub(crate) const END: u32 = u32::MAX;

kernel! {
    "list_jump" uses [];
    struct Step<'a> {
        jumps: &'a Buffer<Jump>,
        longer: &'a mut Buffer<Jump>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let mut jump = self.jumps.get(i);
        if jump.successor != END {
            let next = self.jumps.get(jump.successor);
            jump = Jump { distance: jump.distance.wrapping_add(next.distance), ..next };
        }
        self.longer.set(i, jump);
    }
}
