//! x

/// Number `counter` of a fixed sequence that passes for random, by the finalizer of SplitMix64.
pub(crate) fn scrambled(counter: u64) -> u64 {
    let mut bits = counter.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

/// What a shader hashes with, in one of a seed's draws.
pub(crate) fn salt(seed: u64, draw: u32) -> u32 {
    scrambled(scrambled(!seed).wrapping_add(draw.into())) as u32
}
