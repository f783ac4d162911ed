//! The kernels that the host code in `src/primitives` runs.

pub(crate) mod append_buffer;
pub(crate) mod blocks;
pub(crate) mod compact;
pub(crate) mod copy;
pub(crate) mod extract_values;
pub(crate) mod gather;
pub(crate) mod list_link;
pub(crate) mod merge;
pub(crate) mod pointer_jump;
pub(crate) mod random_mate;
pub(crate) mod run_heads;
pub(crate) mod scan;
pub(crate) mod sort;
