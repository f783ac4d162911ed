//! x

pub(crate) const CANNOT_DOMINATE: u32 = 1;
pub(crate) const CANNOT_BE_DOMINATED: u32 = 2;
