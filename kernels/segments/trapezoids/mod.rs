//! The kernels that the host code in `src/segments/trapezoids.rs` runs. `mark_ray_blockers` runs
//! once, when the structure is built. `shoot_rays` runs for each batch of points, after their
//! shadows have been found.

pub(crate) mod mark_ray_blockers;
pub(crate) mod shoot_rays;
