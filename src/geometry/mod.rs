//! Points, maps and exact geometric predicates.
//!
//! A predicate returns the sign of a polynomial in the coordinates, and is exact for all finite
//! floats. It first evaluates the polynomial in floating point, with a bound on the error. Only if
//! that leaves the sign in doubt does it use integer arithmetic.

pub(crate) mod big;
pub(crate) mod circle;
pub(crate) mod crossing;
pub(crate) mod crossing_side;
pub(crate) mod distance;
mod double_double;
pub(crate) mod float;
#[cfg(feature = "geo-traits")]
mod geo;
pub(crate) mod location;
mod map;
pub(crate) mod orientation;
mod point;
pub(crate) mod space;
pub(crate) mod volume;

#[cfg(feature = "geo-traits")]
pub use geo::points_of;
pub use map::{Map, Part, Polygon};
pub use orientation::{Orientation, orientation};
pub use point::{Coordinate, Point};
pub(crate) use point::{Xy, is_finite, plain, widen};
pub use space::side_of_plane;
