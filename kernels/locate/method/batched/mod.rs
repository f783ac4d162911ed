//! The kernels of batched search. `start_queries` makes a `query_state` for each point, `search_level`
//! runs once for each level of the segment tree, and `finish_queries` gives the answers.

pub(crate) mod finish_queries;
pub(crate) mod query_state;
pub(crate) mod search_level;
pub(crate) mod start_queries;
