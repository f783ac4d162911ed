//! Axis-parallel segments, and the persistent tree of those that a sweep line meets.
//!
//! There is one sweep along x, for the horizontal segments, and one along y, for the vertical ones.
//! Both share one tree. Events and leaves are sorted by a single coordinate, which is stored in an
//! `Endpoint` to reuse its order. Its group is the axis, and its y is zero.

use crate::backend::step::record;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;

record! {
    /// A subtree at one time. If one child is empty, the version is a copy of the other child, so
    /// every inner node has two children that are not empty.
    struct Version {
        /// The number of leaves that are present.
        count: u32,
        /// The index of the first of those leaves.
        first: u32,
        /// The indexes of the children's versions.
        left: u32,
        right: u32,
    }
}

/// The axis of a segment with no length. No query looks at it.
pub(crate) const NO_AXIS: u32 = 2;

/// 0 for a horizontal segment, 1 for a vertical one, or `NO_AXIS`.
pub(crate) fn axis_of(segment: Segment) -> u32 {
    if segment.a == segment.b { NO_AXIS } else { (segment.a[0] == segment.b[0]).into() }
}

/// A sort key in the sweep along `axis`. It has the point's coordinate along that axis if `across`
/// is 0, and its other coordinate if `across` is 1. The phase breaks ties, in the order `ENDS`,
/// `DOT`, `STARTS`.
pub(crate) fn coordinate_key(point: [f64; 2], axis: u32, across: u32, phase: u32) -> Endpoint {
    Endpoint { at: [point[(axis ^ across) as usize % 2], 0.0], group: axis, phase, id: 0, other: 0 }
}
