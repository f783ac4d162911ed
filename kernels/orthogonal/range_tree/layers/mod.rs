//! The kernels of the layered tree, which `src/orthogonal/range_tree/layers.rs` runs.
//!
//! A build runs `enter_root`, and then `choose_destinations` and `move_entries` for each layer. A
//! search runs `order_probes` and then `collect_ranges`. `layer` has the shared types.

pub(crate) mod choose_destinations;
pub(crate) mod collect_ranges;
pub(crate) mod enter_root;
pub(crate) mod layer;
pub(crate) mod move_entries;
pub(crate) mod order_probes;
