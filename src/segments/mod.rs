//! Line segments: where they meet, the graph that they make, and what lies between them.
//!
//! | To | Use |
//! |---|---|
//! | check that no segments meet, or get a pair that do | [`any_intersection`] |
//! | list or count all the pairs that meet | [`intersections`], [`count_intersections`] |
//! | get the vertices, edges and faces that they make | [`Arrangement`] |
//! | cut them where they meet, into pieces that rounding has not made cross | [`snap_round()`] |
//! | find the segment directly below or above a point | [`Trapezoids`] |
//! | cut polygons into triangles | [`triangulate`] |
//! | find what is seen from a point, or from below | [`visible_from`], [`lower_envelope`] |
//!
//! A segment is given by its two endpoints, and includes them. Every call gives the exact answer on
//! degenerate input too: on shared endpoints, and on vertical, collinear, repeated or zero-length
//! segments.

mod arrangement;
mod intersect;
mod intersection;
mod lines;
pub(crate) mod nested;
mod on_hypercube;
mod options;
pub(crate) mod plane_sweep_tree;
mod segment_tree;
mod snap_round;
pub(crate) mod sweep_line;
mod trapezoids;
mod triangulation;
mod visibility;

pub use arrangement::{Arrangement, HalfEdge};
pub use intersection::{
    Contact, Intersection, IntersectionKind, any_intersection, count_intersections,
    intersection_point, intersections,
};
pub use options::{Method, Options};
pub use snap_round::snap_round;
pub use trapezoids::{Neighbours, Trapezoids};
pub(crate) use triangulation::{Patch, triangulate_frame};
pub use triangulation::{Triangulation, triangulate};
pub use visibility::{VisiblePiece, lower_envelope, visible_from};
