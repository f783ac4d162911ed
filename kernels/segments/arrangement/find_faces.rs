//! Chooses one label to represent each face: the least one on the loop that the face's labels lead
//! into. One invocation handles one label.

use crate::kernels::prelude::*;
use crate::kernels::primitives::list_link::Jump;

kernel! {
    "segments/arrangement/find_faces";
    struct Step<'a> {
        /// The links of `link_cycles` after pointer jumping. Each successor is on a loop, and each
        /// distance is the least label passed.
        loops: &'a Buffer<Jump>,
        /// Output: the representative of each label's face.
        representatives: &'a mut Buffer<u32>,
        /// Output: 1 for a label that is its own representative.
        is_representative: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, label: u32) {
        let representative = self.loops.get(self.loops.get(label).successor).distance;
        self.representatives.set(label, representative);
        self.is_representative.set(label, (representative == label).into());
    }
}
