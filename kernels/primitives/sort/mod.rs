//! The kernels that the host code in `src/primitives/sort.rs` runs.

pub(crate) mod count_digits;
pub(crate) mod rekey;
pub(crate) mod run_ends;
pub(crate) mod scatter_by_digit;
