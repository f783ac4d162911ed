//! The kernels that the host code in `src/cascade/labels.rs` runs.

pub(crate) mod family;
pub(crate) mod label_from_scan;
pub(crate) mod label_items;
pub(crate) mod make_scan_terms;
