//! A map's rings as linked vertices, and the order in which the sweep meets them.

use rayon::prelude::*;

use super::MAX_PIECES;
use crate::backend::sort_on_rayon;
use crate::backend::step::record;
use crate::error::{Result, within_limit};
use crate::geometry::float::ordinal;
use crate::geometry::{Map, Xy};

/// Leaves two bits of a word for a relation, and one for the sets' arithmetic.
const MAX_PARTS: u32 = 1 << 29;

/// An edge has the number of the vertex that it leaves.
#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) at: Xy,
    pub(super) previous: u32,
    pub(super) next: u32,
    pub(super) part: u32,
    /// The sweep's note of where it keeps the edge that leaves here.
    pub(super) bundle: u32,
}

pub(super) struct Rings {
    pub(super) vertices: Vec<Vertex>,
    pub(super) polygon_of_part: Vec<u32>,
}

impl Rings {
    pub(super) fn new(map: &Map) -> Result<Self> {
        within_limit(map.len(), MAX_PARTS, "polygons")?;
        let edge_count = within_limit(map.edge_count(), MAX_PIECES, "edges")?;
        let mut vertices = Vec::with_capacity(edge_count as usize);
        let mut polygon_of_part = Vec::new();
        for (polygon, parts) in (0..).zip(map.polygons().map(|polygon| polygon.parts())) {
            for cycles in parts.map(|part| part.cycles()) {
                let part = within_limit(polygon_of_part.len(), MAX_PARTS, "parts of polygons")?;
                polygon_of_part.push(polygon);
                for cycle in cycles.filter(|cycle| !cycle.is_empty()) {
                    let first = vertices.len() as u32;
                    let last = first + cycle.len() as u32 - 1;
                    vertices.extend((first..).zip(cycle).map(|(number, &at)| Vertex {
                        at,
                        previous: if number == first { last } else { number - 1 },
                        next: if number == last { first } else { number + 1 },
                        part,
                        bundle: 0,
                    }));
                }
            }
        }
        Ok(Self { vertices, polygon_of_part })
    }

    /// The vertices by x, then by y, then by number.
    pub(super) fn sweep_order(&self) -> Vec<Corner> {
        let numbered = self.vertices.par_iter().enumerate();
        let corner = |(number, vertex): (usize, &Vertex)| Corner {
            x: ordinal(vertex.at[0]),
            vertex: number as u32,
            padding: 0,
        };
        let mut corners: Vec<_> = numbered.map(corner).collect();
        sort_on_rayon(&mut corners, &|a, b| a.x < b.x);
        // Sorting by y as well from the start would move half as much again.
        let columns = corners.par_chunk_by_mut(|a, b| a.x == b.x);
        columns.for_each(|column| {
            column.sort_by_key(|corner| ordinal(self.vertices[corner.vertex as usize].at[1]))
        });
        corners
    }
}

record! {
    struct Corner {
        /// As an integer that sorts alike.
        x: u64,
        vertex: u32,
        padding: u32,
    }
}
