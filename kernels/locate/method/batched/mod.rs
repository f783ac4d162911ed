//! The kernels that the host code in `src/locate/method/batched.rs` runs.

pub(crate) mod query_state;
pub(crate) mod search_level;
pub(crate) mod start_or_finish;
