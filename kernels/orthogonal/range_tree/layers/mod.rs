//! Kernels.

pub(crate) mod choose_destinations;
pub(crate) mod collect_ranges;
pub(crate) mod enter_root;
pub(crate) mod layer;
pub(crate) mod move_entries;
pub(crate) mod order_probes;
