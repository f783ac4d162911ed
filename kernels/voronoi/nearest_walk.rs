//! Walks each query through the Delaunay graph toward its nearest site. One invocation handles one
//! query.
//!
//! It moves to any neighbour that is nearer, or is as near and has a lower number. A site with no
//! such neighbour is the answer.

use crate::geometry::Xy;
use crate::geometry::circle::compare_distances;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

/// The most neighbours that one dispatch tests, since a shader's loops must be bounded. The host
/// runs the step again for the walks that are unfinished.
pub(crate) const MAX_STEPS: u32 = 96;

kernel! {
    "voronoi/nearest_walk";
    struct Step<'a> {
        /// The backend's loop budget for [`MAX_STEPS`].
        max_steps: u32,
        /// The sites' points.
        vertices: &'a Buffer<Xy>,
        /// Each vertex's number in the input.
        numbers: &'a Buffer<u32>,
        /// The index in `neighbours` of each vertex's first neighbour.
        starts: &'a Buffer<u32>,
        neighbours: &'a Buffer<u32>,
        /// The query points.
        points: &'a Buffer<Xy>,
        /// The current vertex in `low`, how many of its neighbours have been tested in `high`, and
        /// the query's index in `value`.
        walks: &'a mut Buffer<WideKeyed>,
        /// Output: 1 for a walk that is unfinished. It must start zeroed.
        goes_on: &'a mut Buffer<u32>,
        /// Output: for each query, one more than the number of its nearest site.
        found: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let WideKeyed { low: mut vertex, high: mut tried, value: query } = self.walks.get(i);
        let point = self.points.get(query);
        for _ in 0..self.max_steps {
            let arc = self.starts.get(vertex) + tried;
            if arc == self.starts.get(vertex + 1) {
                return self.found.set(query, self.numbers.get(vertex) + 1);
            }
            let other = self.neighbours.get(arc);
            let is_better =
                match compare_distances(point, self.vertices.get(other), self.vertices.get(vertex))
                {
                    0 => self.numbers.get(other) < self.numbers.get(vertex),
                    order => order < 0,
                };
            (vertex, tried) = if is_better { (other, 0) } else { (vertex, tried + 1) };
        }
        self.walks.set(i, WideKeyed { low: vertex, high: tried, value: query });
        self.goes_on.set(i, 1);
    }
}
