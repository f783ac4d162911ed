//! The kernels that the host code in `src/segments/visibility` runs.
//!
//! `make_view_events` runs first. After it, the cascading merge runs `label_nearest` as lists
//! become full, or else `make_fragments` prepares the input of a nested tree. `view` holds the
//! order of directions that they share.

pub(crate) mod label_nearest;
pub(crate) mod make_fragments;
pub(crate) mod make_view_events;
pub(crate) mod view;
