//! Snaps each link to the lattice, and enters its stroke in the one block of the top level.

use super::stroke::Stroke;
use crate::geometry::Xy;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::lattice::Lattice;

record! {
    /// A piece of an edge, between two nodes.
    struct Link {
        tail: u32,
        head: u32,
        /// The label on its right, less the label on its left.
        change: u32,
    }
}

kernel! {
    "locate/method/grid/snap";
    struct Step<'a> {
        lattice: Lattice,
        nodes: &'a Buffer<Xy>,
        links: &'a Buffer<Link>,
        strokes: &'a mut Buffer<Stroke>,
        members: &'a mut Buffer<Keyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let Link { tail, head, change } = self.links.get(i);
        let [ax, ay] = bytemuck::cast::<_, [i32; 2]>(self.lattice.snap(self.nodes.get(tail)));
        let [bx, by] = bytemuck::cast::<_, [i32; 2]>(self.lattice.snap(self.nodes.get(head)));
        if ay <= by {
            self.strokes.set(i, Stroke { ax, ay, bx, by, change });
        } else {
            let change = change.wrapping_neg();
            self.strokes.set(i, Stroke { ax: bx, ay: by, bx: ax, by: ay, change });
        }
        self.members.set(i, Keyed { key: 0, value: i });
    }
}
