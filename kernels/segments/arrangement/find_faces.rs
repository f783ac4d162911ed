//! Finds for each name the least one on the loop that it leads into, which stands for its face.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;

kernel! {
    "segments/arrangement/find_faces";
    struct Step<'a> {
        /// Each name's link, once it has gone round.
        loops: &'a Buffer<Jump>,
        leaders: &'a mut Buffer<u32>,
        is_leader: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, name: u32) {
        let leader = self.loops.get(self.loops.get(name).successor).distance;
        self.leaders.set(name, leader);
        self.is_leader.set(name, (leader == name).into());
    }
}
