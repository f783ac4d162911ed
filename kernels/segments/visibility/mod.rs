//! The kernels that the host code in `src/segments/visibility` runs.

pub(crate) mod label_nearest;
pub(crate) mod make_fragments;
pub(crate) mod make_view_events;
pub(crate) mod view;
