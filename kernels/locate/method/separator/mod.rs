//! The kernels that the host code in `src/locate/method/separator.rs` runs.

pub(crate) mod assign_edges;
pub(crate) mod search_cooperatively;
pub(crate) mod search_separators;
pub(crate) mod separators;
