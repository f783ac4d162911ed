//! The kernels that the host code in `src/segments/trapezoids.rs` runs.

pub(crate) mod mark_ray_blockers;
pub(crate) mod shoot_rays;
