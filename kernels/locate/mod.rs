//! The kernels of point location.
//!
//! `queries` is the chunk of points that every step here is given. The steps that find answers are in
//! `method`. After those, `count_points` (or `key_by_polygon`, on the PRAM) counts the answers, and
//! `barycentric_weights` finds where each point is within its triangle. `nearest` finds the nearest
//! polygon of a point that is in none. `totals` adds up a value
//! for each polygon.

pub(crate) mod barycentric_weights;
pub(crate) mod count_points;
pub(crate) mod embed;
pub(crate) mod key_by_polygon;
pub(crate) mod location;
pub(crate) mod method;
pub(crate) mod nearest;
pub(crate) mod queries;
pub(crate) mod totals;
