//! Segments along the axes, and the versions of a tree that holds those which a sweep line meets.
//!
//! There is a sweep for each axis, and a segment that runs along one is a bar in its sweep. An endpoint stands for a
//! coordinate: its group is the axis, and it has no y.

use crate::backend::step::record;
use crate::kernels::segments::segment::Segment;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;

record! {
    /// A subtree at one time. A node with one child that is not empty is that child, so every inner node has two.
    struct Version {
        /// How many leaves it has, and the first of them.
        count: u32,
        first: u32,
        left: u32,
        right: u32,
    }
}

/// The axis of a segment with no length, for which there is no sweep.
pub(crate) const NO_AXIS: u32 = 2;

pub(crate) fn axis_of(segment: Segment) -> u32 {
    if segment.a == segment.b { NO_AXIS } else { (segment.a[0] == segment.b[0]).into() }
}

/// A point's place along an axis, or with `across` 1, its place across it.
pub(crate) fn mark_of(point: [f64; 2], axis: u32, across: u32, phase: u32) -> Endpoint {
    Endpoint { at: [point[(axis ^ across) as usize % 2], 0.0], group: axis, phase, id: 0, other: 0 }
}
