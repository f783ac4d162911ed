//! Finds the nearest feature of the map to each point, by branch and bound. An invocation takes one point.
//!
//! A *feature* is a vertex, or an edge without its ends. Features are ordered by their exact distance,
//! and then by the number of their first vertex, which also orders them by polygon. So there is one
//! nearest, whatever the order of the search and whatever filter a backend uses.
//!
//! The search goes to the nearer child first, and skips any box that is farther than the best feature
//! so far. It needs no stack: a *trail* has a bit for each level above the current node, which is set
//! if the other child there is still to be searched.
//!
//! The shader stops after a bounded number of iterations, and the host runs it again until every
//! point's node is 0. This twin has no such bound, and always finishes.

use super::bounding_box::{BoundingBox, Leaf};
use crate::geometry::Xy;
use crate::geometry::distance::{Distance, is_beside, squared_length_bounds};
use crate::kernels::prelude::*;

/// In place of a vertex, it says that no feature has been found within the reach.
pub(crate) const NO_FEATURE: u32 = u32::MAX;

record! {
    /// How far the search of one point has come.
    struct QueryState {
        point: Xy,
        /// The node to search next, or 0 when the search has ended.
        node: u32,
        trail: u32,
        /// In a leaf, the next feature to try: twice a vertex's place in the run, plus one for the edge
        /// that starts there. Only the shader stops within a leaf.
        next_feature: u32,
        /// The two vertices of the best feature so far, which are the same if it is a vertex.
        a: u32,
        b: u32,
        polygon: u32,
        padding: [u32; 2],
    }
}

kernel! {
    "locate/nearest/search";
    struct Step<'a> {
        leaf_count: u32,
        /// The point (reach, 0). The reach may be infinite.
        reach: Xy,
        vertices: &'a Buffer<Xy>,
        leaves: &'a Buffer<Leaf>,
        boxes: &'a Buffer<BoundingBox>,
        states: &'a mut Buffer<QueryState>,
    }
}

/// The distance to beat, and bounds on its square. At first it is the reach.
struct Best {
    distance: Distance,
    bounds: [f64; 2],
}

impl<W: Watch> Twin<'_, W> {
    /// A lower bound on the squared distance from a point to a node's box.
    #[inline(always)]
    fn box_bound(&self, node: u32, point: Xy) -> f64 {
        let BoundingBox { low, high } = self.boxes.get(node);
        let greater = |a: f64, b: f64| if a > b { a } else { b };
        let gap = |i: usize| greater(greater(low[i] - point[i], point[i] - high[i]), 0.0);
        squared_length_bounds([gap(0), gap(1)])[0]
    }

    /// Takes the feature between two vertices as the best, if it is.
    #[inline(always)]
    fn offer(
        &self,
        state: &mut QueryState,
        best: &mut Best,
        distance: Distance,
        [a, b, polygon]: [u32; 3],
    ) {
        let bounds = distance.bounds();
        if bounds[0] > best.bounds[1] {
            return;
        }
        let has_no_rival = state.a == NO_FEATURE && self.reach[0].is_infinite();
        let order = if has_no_rival || bounds[1] < best.bounds[0] {
            -1
        } else {
            distance.compare(best.distance)
        };
        if order < 0 || (order == 0 && a < state.a) {
            (state.a, state.b, state.polygon) = (a, b, polygon);
            *best = Best { distance, bounds };
        }
    }

    #[inline(always)]
    fn search_leaf(&self, Leaf { run, polygon }: Leaf, state: &mut QueryState, best: &mut Best) {
        let (point, mut b) = (state.point, self.vertices.get(run.first_vertex));
        for k in 0..run.edge_count {
            let (start, end, a) = (run.vertex(k), run.vertex(k + 1), b);
            b = self.vertices.get(end);
            self.offer(state, best, Distance { point, a, b: a }, [start, start, polygon]);
            if is_beside(point, a, b) {
                self.offer(state, best, Distance { point, a, b }, [start, end, polygon]);
            }
        }
    }

    fn main(&self, i: u32) {
        let mut state = self.states.get(i);
        let QueryState { point, mut node, mut trail, .. } = state;
        let distance = Distance::of_length(self.reach[0]);
        let mut best = Best { distance, bounds: distance.bounds() };
        while node != 0 {
            if node < self.leaf_count {
                let (left, right) =
                    (self.box_bound(2 * node, point), self.box_bound(2 * node + 1, point));
                let (near, far) = if right < left { (right, left) } else { (left, right) };
                if near <= best.bounds[1] {
                    (node, trail) = (
                        2 * node + u32::from(right < left),
                        2 * trail + u32::from(far <= best.bounds[1]),
                    );
                    continue;
                }
            } else if self.box_bound(node, point) <= best.bounds[1] {
                self.search_leaf(self.leaves.get(node - self.leaf_count), &mut state, &mut best);
            }
            // Back up to the nearest level whose other child is still to be searched.
            (node, trail) = match trail.trailing_zeros() {
                32 => (0, 0),
                levels => ((node >> levels) ^ 1, (trail >> levels) ^ 1),
            };
        }
        self.states.set(i, QueryState { node, trail, ..state });
    }
}
