//! Counter-based pseudorandom numbers. They need no state, and are the same on every backend.

/// A pseudorandom word, from the finalizer of MurmurHash3. For a fixed salt, different counters
/// give different words.
#[inline(always)]
pub(crate) fn hashed(salt: u32, counter: u32) -> u32 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9) ^ salt;
    bits = (bits ^ (bits >> 16)).wrapping_mul(0x85eb_ca6b);
    bits = (bits ^ (bits >> 13)).wrapping_mul(0xc2b2_ae35);
    bits ^ (bits >> 16)
}
