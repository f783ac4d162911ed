//! The kernels of the grid over runs of edges. `src/locate/method/grid` describes the method.
//!
//! The steps of a query are `search` (or `search_packed`), and `list_hits` for `locate_all`. They
//! share `tables`, which takes a point to its cell, and `run`, which tests it against a run of
//! edges. `rings` cuts rings into runs, and `cell` has the layout of the grid's words. The steps of the construction are in `build`.

pub(crate) mod build;
pub(crate) mod cell;
pub(crate) mod list_hits;
pub(crate) mod rings;
pub(crate) mod run;
pub(crate) mod search;
pub(crate) mod search_packed;
pub(crate) mod tables;
