//! The nodes of a bounding volume hierarchy over the runs of a map.
//!
//! With n runs, the nodes are numbered from 1 to 2n - 1, and node `i` has the children `2i` and
//! `2i + 1`. The nodes from n on are the leaves. From left to right, their runs are in the order of a
//! Hilbert curve.

use crate::geometry::Xy;
use crate::kernels::locate::method::grid::run::Run;
use crate::kernels::prelude::*;

record! {
    struct BoundingBox {
        low: Xy,
        high: Xy,
    }
}

impl BoundingBox {
    /// The least box that has both.
    #[inline(always)]
    pub(crate) fn joined(self, other: Self) -> Self {
        let lesser = |a: f64, b: f64| if a < b { a } else { b };
        let greater = |a: f64, b: f64| if a > b { a } else { b };
        Self {
            low: [lesser(self.low[0], other.low[0]), lesser(self.low[1], other.low[1])],
            high: [greater(self.high[0], other.high[0]), greater(self.high[1], other.high[1])],
        }
    }
}

record! {
    struct Leaf {
        run: Run,
        polygon: u32,
    }
}
