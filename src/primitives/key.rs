//! The types that can be used as keys. Each key is converted to its *ordinal*, a `u64` that sorts
//! as the key does, so that kernels only ever compare integers.

use crate::error::{Error, Result};
use crate::geometry::float::ordinal;

pub(crate) mod sealed {
    pub trait Sealed: Copy + Send + Sync {
        /// An integer that sorts as the key does, or `None` for a NaN.
        fn ordinal(self) -> Option<u64>;
    }
}

/// A type that can be sorted: `u32`, `i32`, `u64`, `i64`, `f32` or `f64`. The two zeros of a float
/// are equal, and a NaN is an error.
pub trait Key: sealed::Sealed {}

macro_rules! keys {
    ($($type:ty => $ordinal:expr,)+) => {$(
        impl Key for $type {}

        impl sealed::Sealed for $type {
            #[inline]
            fn ordinal(self) -> Option<u64> {
                $ordinal(self)
            }
        }
    )+};
}

keys! {
    u32 => |key: u32| Some(key.into()),
    i32 => |key: i32| Some(key.abs_diff(i32::MIN).into()),
    u64 => Some,
    i64 => |key: i64| Some(key.abs_diff(i64::MIN)),
    f32 => |key: f32| (!key.is_nan()).then(|| narrow_ordinal(key).into()),
    f64 => |key: f64| (!key.is_nan()).then(|| ordinal(key)),
}

/// The ordinal of an `f32`. It fits in 32 bits, which saves passes of the radix sort.
fn narrow_ordinal(value: f32) -> u32 {
    let magnitude = value.abs().to_bits();
    if value.is_sign_negative() { (1 << 31) - magnitude } else { (1 << 31) + magnitude }
}

/// Converts keys to ordinals. `list` gives the name of the list for an error.
pub(crate) fn ordinals<K: Key>(
    keys: impl IntoIterator<Item = K>,
    list: impl Fn() -> String,
) -> Result<Vec<u64>> {
    let keys = keys.into_iter();
    let mut ordinals = Vec::with_capacity(keys.size_hint().0);
    for (index, key) in keys.enumerate() {
        ordinals.push(key.ordinal().ok_or_else(|| Error::NanKey { list: list(), index })?);
    }
    Ok(ordinals)
}

/// Like [`ordinals`], but also checks that the keys are in ascending order.
pub(crate) fn sorted_ordinals(keys: &[impl Key], list: impl Fn() -> String) -> Result<Vec<u64>> {
    let ordinals = ordinals(keys.iter().copied(), &list)?;
    match ordinals.windows(2).position(|pair| pair[1] < pair[0]) {
        Some(before) => Err(Error::Unsorted { list: list(), index: before + 1 }),
        None => Ok(ordinals),
    }
}
