//! Flags the fragments that have one role. A small region is a leaf. From one of n fragments, about √n
//! are drawn as its sample, one from each stretch of its list.

use super::fragment::{HAS_END, HAS_START};
use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::random::hashed;

pub(crate) const LEAF: u32 = 0;
pub(crate) const SAMPLE: u32 = 1;
pub(crate) const REST: u32 = 2;
/// One in [`TRIAL_SHARE`] of the rest, on which a sample is tried.
pub(crate) const TRIAL: u32 = 3;
/// For fragments that have just been cut: with no end in their trapezoids, or with one.
pub(crate) const SPANNING: u32 = 4;
pub(crate) const ENDING: u32 = 5;

pub(crate) const LEAF_LEN: u32 = 16;
const TRIAL_SHARE: u32 = 8;

kernel! {
    "segments/nested/flag_roles";
    struct Step<'a> {
        role: u32,
        salt: u32,
        fragments: &'a Buffer<WideKeyed>,
        /// Where each region's fragments start.
        starts: &'a Buffer<u32>,
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn role_of(&self, i: u32, region: u32) -> u32 {
        let (start, end) = (self.starts.get(region), self.starts.get(region + 1));
        let stride = 1 << (end - start).ilog2().div_ceil(2);
        let first = i - (i - start) % stride;
        match () {
            () if end - start <= LEAF_LEN => LEAF,
            () if i == first + hashed(self.salt, first) % stride => SAMPLE,
            () => REST,
        }
    }

    fn main(&self, i: u32) {
        let fragment = self.fragments.get(i);
        let has_role = match self.role {
            SPANNING | ENDING => {
                (fragment.value & (HAS_START | HAS_END) == 0) == (self.role == SPANNING)
            }
            TRIAL => {
                self.role_of(i, fragment.high) == REST
                    && hashed(!self.salt, i).is_multiple_of(TRIAL_SHARE)
            }
            role => self.role_of(i, fragment.high) == role,
        };
        self.flags.set(i, has_role.into());
    }
}
