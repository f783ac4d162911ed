//! Counter-based pseudorandom numbers for host code. A seed gives the same numbers on every backend
//! and with any number of threads.

/// Number `counter` of a fixed pseudorandom sequence, from the finalizer of SplitMix64.
pub(crate) fn scrambled(counter: u64) -> u64 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

/// The salt that a shader hashes with. Each `draw` of one seed gets an unrelated salt.
pub(crate) fn salt(seed: u64, draw: u32) -> u32 {
    scrambled(scrambled(!seed).wrapping_add(draw.into())) as u32
}
