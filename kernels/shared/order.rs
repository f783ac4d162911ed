//! The orders that the sorting and merging kernels are generic over. In WGSL, an order is a file
//! that defines the type `Item` and the function `precedes`. The host adds that file to the generic
//! shader.

use super::keyed::Keyed;
use crate::backend::step::{Bind, HasShader, Library, Record};
use crate::kernels::prelude::*;

/// A strict weak order on items, together with any buffers that comparing them needs.
pub(crate) trait Order: Bind + Copy {
    type Item: Record;

    /// Whether `a` comes strictly before `b`.
    fn precedes<W: Watch>(order: &Self::View<W>, a: Self::Item, b: Self::Item) -> bool;
}

/// An item that carries its own key, and so can be compared without any buffer.
pub(crate) trait Sortable: Record + HasShader {
    fn precedes(self, other: Self) -> bool;
}

/// The order of items by the keys that they carry.
pub(crate) type Natural<T> = Library<T>;

impl<T: Sortable> Order for Natural<T> {
    type Item = T;

    #[inline(always)]
    fn precedes<W: Watch>((): &(), a: T, b: T) -> bool {
        a.precedes(b)
    }
}

impl HasShader for u32 {
    const SHADER: &'static str = "shared/order_word";
}

impl Sortable for u32 {
    #[inline(always)]
    fn precedes(self, other: Self) -> bool {
        self < other
    }
}

impl HasShader for Keyed {
    const SHADER: &'static str = "shared/order_keyed";
}

impl Sortable for Keyed {
    #[inline(always)]
    fn precedes(self, other: Self) -> bool {
        self.key < other.key
    }
}

record! {
    /// A value with a 64-bit key, which is stored as two words.
    struct WideKeyed {
        low: u32,
        high: u32,
        value: u32,
    }
}

impl WideKeyed {
    pub(crate) fn new(key: u64, value: u32) -> Self {
        Self { low: key as u32, high: (key >> 32) as u32, value }
    }

    #[inline(always)]
    pub(crate) fn key(self) -> u64 {
        u64::from(self.high) << 32 | u64::from(self.low)
    }
}

impl HasShader for WideKeyed {
    const SHADER: &'static str = "shared/order_wide";
}

impl Sortable for WideKeyed {
    #[inline(always)]
    fn precedes(self, other: Self) -> bool {
        self.key() < other.key()
    }
}
