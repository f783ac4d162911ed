//! Splits delimited text into records. `table` and `formats` decide what the fields mean.

mod records;
mod sample;
mod split;

pub(super) use records::Records;
pub(super) use sample::{Dialect, Sample};
pub(super) use split::SPACES;
