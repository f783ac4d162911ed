//! The kernels that the host code in `src/segments/segment_tree` runs.
//!
//! - To order the endpoints: `make_endpoints`, a sort, `flag_event_points`, `link_endpoints` and
//!   `make_event_points`.
//! - To make the Cover lists: `enter_covers`, a sort and `unzip_entries`.
//! - To find shadows: `rank_points` if the points are not the tree's own, and then `find_shadows`.
//!   A PRAM runs `search_lists` and `gather_shadows` in its place, and the search in linear space
//!   runs `leaf_spans` and then `search_level` for each level.
//! - To detect an intersection, given the shadows: `test_neighbours`.
//!
//! `endpoint`, `slab`, `shadow`, `cover_lists` and `path` hold shared types and functions.

pub(crate) mod cover_lists;
pub(crate) mod endpoint;
pub(crate) mod enter_covers;
pub(crate) mod find_shadows;
pub(crate) mod flag_event_points;
pub(crate) mod gather_shadows;
pub(crate) mod leaf_spans;
pub(crate) mod link_endpoints;
pub(crate) mod make_endpoints;
pub(crate) mod make_event_points;
mod path;
pub(crate) mod rank_points;
pub(crate) mod search_level;
pub(crate) mod search_lists;
pub(crate) mod shadow;
pub(crate) mod slab;
pub(crate) mod test_neighbours;
pub(crate) mod unzip_entries;
