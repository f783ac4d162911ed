//! Edges as chains of linked vertices, and the order in which a sweep meets those.

use rayon::prelude::*;

use crate::backend::sort_on_rayon;
use crate::backend::step::record;
use crate::geometry::Xy;
use crate::geometry::float::ordinal;

/// Fewer vertices than this are not worth waking another thread for.
const MIN_TASK_LEN: usize = 1 << 12;

/// An edge has the number of the vertex that it leaves. The end of an open chain is its own neighbour.
#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub(crate) at: Xy,
    pub(super) previous: u32,
    pub(crate) next: u32,
    pub(super) tag: u32,
    /// Where the sweep keeps the edge that leaves here.
    pub(super) bundle: u32,
}

/// The input of a sweep.
pub(crate) struct Chains {
    pub(super) vertices: Vec<Vertex>,
}

impl Chains {
    pub(crate) fn with_capacity(vertex_count: usize) -> Self {
        Self { vertices: Vec::with_capacity(vertex_count) }
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// Adds a chain of points with their tags. If it is closed, an edge joins the last to the first.
    pub(crate) fn push(&mut self, points: impl IntoIterator<Item = (Xy, u32)>, is_closed: bool) {
        let first = self.vertices.len();
        self.vertices.extend((first as u32..).zip(points).map(|(number, (at, tag))| Vertex {
            at,
            previous: number.wrapping_sub(1),
            next: number + 1,
            tag,
            bundle: 0,
        }));
        if let Some(last) = (first..self.vertices.len()).last() {
            let [before, after] = if is_closed { [last, first] } else { [first, last] };
            (self.vertices[first].previous, self.vertices[last].next) =
                (before as u32, after as u32);
        }
    }

    /// The vertices by x, then by y, then by number.
    pub(super) fn sweep_order(&self) -> Vec<Corner> {
        let corner = |(number, vertex): (usize, &Vertex)| Corner {
            x: ordinal(vertex.at[0]),
            vertex: number as u32,
            padding: 0,
        };
        let numbered = self.vertices.par_iter().enumerate().with_min_len(MIN_TASK_LEN);
        let mut corners: Vec<_> = numbered.map(corner).collect();
        sort_on_rayon(&mut corners, &|a, b| a.x < b.x);
        // Sorting by y as well from the start would move half as much again.
        let by_y = |column: &mut [Corner]| {
            column.sort_by_key(|corner| ordinal(self.vertices[corner.vertex as usize].at[1]))
        };
        match corners.len() < MIN_TASK_LEN {
            true => corners.chunk_by_mut(|a, b| a.x == b.x).for_each(by_y),
            false => corners.par_chunk_by_mut(|a, b| a.x == b.x).for_each(by_y),
        }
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
