//! The kernels of the separator tree. `assign_edges` and `fill_catalogs` build it. `search_separators`
//! and `search_cooperatively` search it, through `separators`.

pub(crate) mod assign_edges;
pub(crate) mod fill_catalogs;
pub(crate) mod search_cooperatively;
pub(crate) mod search_separators;
pub(crate) mod separators;
