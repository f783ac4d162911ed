//! The input of a sweep: edges as chains of linked vertices, and the order in which the sweep meets
//! those vertices.

use rayon::prelude::*;

use crate::backend::Backend;
use crate::geometry::Xy;
use crate::geometry::float::sweep_key;
use crate::kernels::shared::keyed::Keyed;
use crate::primitives::sort::sorted;

/// Fewer vertices than this are not worth waking another thread for.
const MIN_TASK_LEN: usize = 1 << 14;

/// The greatest key of [`Chains::sweep_order`]. Its 22 bits are two digits of the radix sort.
const LAST_COLUMN: u32 = (1 << 22) - 1;

/// A vertex of a chain. It also stands for the edge from it to `next`, which has the same number.
/// The first vertex of an open chain is its own `previous`, and the last is its own `next`.
#[derive(Clone, Copy)]
pub(crate) struct Vertex {
    pub(crate) at: Xy,
    pub(super) previous: u32,
    pub(crate) next: u32,
    /// The caller's word for this vertex and its edge, which the visitor gets back.
    pub(super) tag: u32,
    /// The bundle that holds the edge, while the sweep line meets it.
    pub(super) bundle: u32,
}

/// Polygonal chains, open or closed. Vertices are numbered in the order in which they are added.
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

    /// The numbers of the vertices, sorted by x, then by y, and then by number.
    ///
    /// The range of x is divided into narrow columns, and each vertex has its column as its key.
    /// Sorting by those small keys first moves little memory. It seldom leaves two distinct points
    /// in one column, so the exact sort of each column has little to do.
    pub(super) fn sweep_order(&self) -> Vec<Keyed> {
        // Halving the coordinates first keeps their differences finite.
        let halves =
            self.vertices.par_iter().with_min_len(MIN_TASK_LEN).map(|vertex| vertex.at[0] / 2.0);
        let bounds =
            halves.clone().map(|x| (x, x)).reduce_with(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = bounds.unwrap_or_default();
        let scale = f64::from(LAST_COLUMN) / (high - low);
        let keyed = |(number, x): (usize, f64)| Keyed {
            key: LAST_COLUMN.min(((x - low) * scale) as u32),
            value: number as u32,
        };
        let mut order = Vec::new();
        halves.enumerate().map(keyed).collect_into_vec(&mut order);

        let exactly = |it: &Keyed| (sweep_key(self.vertices[it.value as usize].at), it.value);
        if order.len() < MIN_TASK_LEN {
            order.sort_unstable_by_key(|it| it.key);
            order
                .chunk_by_mut(|a, b| a.key == b.key)
                .for_each(|column| column.sort_unstable_by_key(exactly));
            return order;
        }
        let cpu = &Backend::cpu();
        let by_column =
            cpu.upload(order).and_then(|it| cpu.download(sorted(cpu, it, LAST_COLUMN)?));
        let mut order = by_column
            .expect("rayon fails only past the limit on a buffer, and no caller allows so many");
        order.par_chunk_by_mut(|a, b| a.key == b.key).for_each(|column| {
            match column.len() < MIN_TASK_LEN {
                true => column.sort_unstable_by_key(exactly),
                false => column.par_sort_unstable_by_key(exactly),
            }
        });
        order
    }
}
