//! Moves each query to any neighbour that is nearer, or as near with a lower number, for a bounded number
//! of steps. A site with no such neighbour is the answer.

use crate::geometry::Xy;
use crate::geometry::circle::compare_distances;
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;

const MAX_STEPS: u32 = 96;

kernel! {
    "voronoi/nearest_walk";
    struct Step<'a> {
        vertices: &'a Buffer<Xy>,
        numbers: &'a Buffer<u32>,
        starts: &'a Buffer<u32>,
        neighbours: &'a Buffer<u32>,
        points: &'a Buffer<Xy>,
        walks: &'a mut Buffer<WideKeyed>,
        goes_on: &'a mut Buffer<u32>,
        /// One more than the site's number.
        found: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        let WideKeyed { low: mut vertex, high: mut tried, value: query } = self.walks.get(i);
        let point = self.points.get(query);
        for _ in 0..MAX_STEPS {
            let arc = self.starts.get(vertex) + tried;
            if arc == self.starts.get(vertex + 1) {
                return self.found.set(query, self.numbers.get(vertex) + 1);
            }
            let rival = self.neighbours.get(arc);
            let is_better =
                match compare_distances(point, self.vertices.get(rival), self.vertices.get(vertex))
                {
                    0 => self.numbers.get(rival) < self.numbers.get(vertex),
                    order => order < 0,
                };
            (vertex, tried) = if is_better { (rival, 0) } else { (vertex, tried + 1) };
        }
        self.walks.set(i, WideKeyed { low: vertex, high: tried, value: query });
        self.goes_on.set(i, 1);
    }
}
