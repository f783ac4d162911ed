//! Edges as chains of linked vertices, and the order in which a sweep meets those.

use rayon::prelude::*;

use crate::backend::Backend;
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::shared::keyed::Keyed;
use crate::primitives::sort::sorted;

/// Fewer vertices than this are not worth waking another thread for.
const MIN_TASK_LEN: usize = 1 << 14;

/// Two digits of a radix sort.
const LAST_COLUMN: u32 = (1 << 22) - 1;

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

    /// The numbers of the vertices by x, then by y, then by number. The key is a narrow column that each is in.
    ///
    /// Sorting by those first moves little, and seldom leaves more in one than share a point.
    pub(super) fn sweep_order(&self) -> Vec<Keyed> {
        // Halving first keeps differences finite.
        let halves =
            self.vertices.par_iter().with_min_len(MIN_TASK_LEN).map(|vertex| vertex.at[0] / 2.0);
        let bounds =
            halves.clone().map(|x| (x, x)).reduce_with(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = bounds.unwrap_or_default();
        let scale = f64::from(LAST_COLUMN) / (high - low);
        let corner = |(number, x): (usize, f64)| Keyed {
            key: LAST_COLUMN.min(((x - low) * scale) as u32),
            value: number as u32,
        };
        let mut corners: Vec<_> = halves.enumerate().map(corner).collect();

        let exactly =
            |corner: &Keyed| (sweep_key(self.vertices[corner.value as usize].at), corner.value);
        if corners.len() < MIN_TASK_LEN {
            corners.sort_unstable_by_key(|corner| corner.key);
            corners
                .chunk_by_mut(|a, b| a.key == b.key)
                .for_each(|column| column.sort_unstable_by_key(exactly));
            return corners;
        }
        let cpu = &Backend::cpu();
        let by_column =
            cpu.upload(corners).and_then(|it| cpu.download(sorted(cpu, it, LAST_COLUMN)?));
        let mut corners = by_column
            .expect("rayon fails only past the limit on a buffer, and no caller allows so many");
        corners.par_chunk_by_mut(|a, b| a.key == b.key).for_each(|column| {
            match column.len() < MIN_TASK_LEN {
                true => column.sort_unstable_by_key(exactly),
                false => column.par_sort_unstable_by_key(exactly),
            }
        });
        corners
    }
}
