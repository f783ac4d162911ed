//! The kernels that the host code in `src/locate/method/grid` runs.

pub(crate) mod bin;
pub(crate) mod cell;
pub(crate) mod classify;
pub(crate) mod fill;
pub(crate) mod label;
pub(crate) mod level;
pub(crate) mod lookup;
pub(crate) mod search_grid;
pub(crate) mod search_packed;
pub(crate) mod snap;
pub(crate) mod stroke;
pub(crate) mod tally;
