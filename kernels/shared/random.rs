//! Randomness that is the same on every backend.

/// A word that passes for random. For one salt, no two counters give the same.
#[inline(always)]
pub(crate) fn hashed(salt: u32, counter: u32) -> u32 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9) ^ salt;
    bits = (bits ^ (bits >> 16)).wrapping_mul(0x85eb_ca6b);
    bits = (bits ^ (bits >> 13)).wrapping_mul(0xc2b2_ae35);
    bits ^ (bits >> 16)
}
