//! Points, maps and exact predicates.

pub(crate) mod crossing;
pub(crate) mod float;
mod map;
pub(crate) mod orientation;
mod point;

pub use map::{Map, Part, Polygon};
pub use orientation::{Orientation, orientation};
pub use point::{Coordinate, Point};
pub(crate) use point::{Xy, widen};
