//! The kernels of `src/primitives`. `scan`, `sort`, `tiled` and `merge` are folders of several steps
//! each. `append_buffer`, `blocks` and `list_link` are shared types, and every other file is a step that
//! runs on its own.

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
pub(crate) mod tiled;
