//! Takes each walker into its next face, and notes the segment that it crosses. One that crosses no more is dropped.

use super::edge::Edge;
use super::levels::{CEILING, FLOOR, Hammock, Walker};
use super::perturbation::steeper;
use crate::kernels::prelude::*;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::segments::intersect::pair::pair_of;
use crate::kernels::segments::segment::NONE;
use crate::kernels::shared::order::WideKeyed;

kernel! {
    "segments/intersect/hammock/walk_faces";
    struct Step<'a> {
        hammock: Hammock<'a>,
        walkers: &'a Buffer<Walker>,
        append_buffer: AppendBuffer<'a, Walker>,
        /// A pair beside each walker that goes on.
        pairs: &'a mut Buffer<WideKeyed>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Whether an edge closes in on a segment, and is past its line where it ends. A face is convex, so along one
    /// of its sides this turns true once at most: at the edge by which the line leaves.
    fn overtakes(&self, edge: Edge, id: u32, role: u32) -> bool {
        let (slabs, inward) = (&self.hammock.slabs, if role == FLOOR { 1 } else { -1 });
        steeper(slabs.segment_of(id), slabs.segment_of(edge.id)) == inward
            && (edge.by == NONE || slabs.side_of_crossing([edge.id, edge.by, id]) == inward)
    }

    fn main(&self, i: u32) {
        let (hammock, walker) = (&self.hammock, self.walkers.get(i));
        let levels = hammock.levels_of(walker.node);
        for role in [FLOOR, CEILING] {
            if walker.level == if role == FLOOR { levels.start } else { levels.end } {
                continue;
            }
            let edges = hammock.edges_of(walker.floor_side, role);
            let exit = partition_point(edges.clone(), |edge| {
                !self.overtakes(hammock.edges.get(edge), walker.id, role)
            });
            let other = hammock.edges.get(exit.min(edges.end - 1)).id;
            let ends_below =
                hammock.slabs.is_below(other, walker.id, hammock.slabs.endpoints.get(walker.last));
            if exit < edges.end && ends_below == (role == CEILING) {
                let (level, floor_side) =
                    (walker.level + 2 * role - 1, hammock.floor_of(exit, 1 - role));
                let slot = self.append_buffer.emit(i, Walker { level, floor_side, ..walker });
                if self.append_buffer.counting == 0 {
                    self.pairs.set(slot, pair_of(walker.id, other));
                }
                return;
            }
        }
    }
}
