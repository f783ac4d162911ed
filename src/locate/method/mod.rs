//! The methods of point location.

pub(crate) mod batched;
pub(crate) mod grid;
pub(crate) mod kirkpatrick;
pub(crate) mod separator;
