//! Flags the fragments that have a given role on one level. One invocation stands for one fragment.
//!
//! The list of a region with n fragments is divided into blocks of about √n, and one random
//! fragment of each block joins the sample. The choice is a hash of the salt and the block, so runs
//! for different roles agree with each other, and so do backends.

use crate::kernels::prelude::*;
use crate::kernels::shared::order::WideKeyed;
use crate::kernels::shared::random::hashed;

/// The role of every fragment in a region that is small enough to be a leaf.
pub(crate) const LEAF: u32 = 0;
/// The role of the fragments that are drawn as their region's sample.
pub(crate) const SAMPLE: u32 = 1;
/// The role of all other fragments, which will be cut.
pub(crate) const REST: u32 = 2;
/// A random one in [`TRIAL_SHARE`] of the rest, on which a sample is tried.
pub(crate) const TRIAL: u32 = 3;

/// The most fragments in a leaf.
const LEAF_LEN: u32 = 16;
const TRIAL_SHARE: u32 = 8;

kernel! {
    "segments/nested/flag_roles";
    struct Step<'a> {
        /// The role to flag.
        role: u32,
        /// Identifies the random draw.
        salt: u32,
        /// The fragments, grouped by region.
        fragments: &'a Buffer<WideKeyed>,
        /// For each region and for the end, where its fragments start.
        starts: &'a Buffer<u32>,
        /// Output: 1 for each fragment that has the role, and otherwise 0.
        flags: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    /// Whether fragment `i` is [`LEAF`], [`SAMPLE`] or [`REST`].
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
            TRIAL => {
                self.role_of(i, fragment.high) == REST
                    && hashed(!self.salt, i).is_multiple_of(TRIAL_SHARE)
            }
            role => self.role_of(i, fragment.high) == role,
        };
        self.flags.set(i, has_role.into());
    }
}
