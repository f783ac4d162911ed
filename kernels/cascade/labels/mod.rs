//! The kernels that label a merge's lists as they become full, which `src/cascade/labels.rs` runs.
//!
//! After each stage that fills some lists, the host runs `label_items`. On an EREW PRAM it runs
//! `make_scan_terms`, a scan and `label_from_scan` instead. `family` is a shared type.

pub(crate) mod family;
pub(crate) mod label_from_scan;
pub(crate) mod label_items;
pub(crate) mod make_scan_terms;
