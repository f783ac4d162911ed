//! The kernels that the host code in `src/locate` runs.

pub(crate) mod barycentric_weights;
pub(crate) mod count_points;
pub(crate) mod key_by_polygon;
pub(crate) mod method;
pub(crate) mod queries;
