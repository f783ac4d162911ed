//! The kernels of the radix sort, which `src/primitives/sort.rs` runs. All are steps.
//!
//! For each digit it runs `count_digits`, a scan, and `scatter_by_digit`. `rekey` starts on the high
//! words of 64-bit keys. `run_ends` then turns sorted pairs into one list for each key.

pub(crate) mod count_digits;
pub(crate) mod rekey;
pub(crate) mod run_ends;
pub(crate) mod scatter_by_digit;
