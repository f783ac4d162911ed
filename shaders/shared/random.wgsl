// Counter-based pseudorandom numbers. They need no state, and are the same on every backend.

// A pseudorandom word, from the finalizer of MurmurHash3. For a fixed salt, different counters give
// different words.
fn hashed(salt: u32, counter: u32) -> u32 {
    var bits = (counter * 0x9e3779b9u) ^ salt;
    bits = (bits ^ (bits >> 16u)) * 0x85ebca6bu;
    bits = (bits ^ (bits >> 13u)) * 0xc2b2ae35u;
    return bits ^ (bits >> 16u);
}
