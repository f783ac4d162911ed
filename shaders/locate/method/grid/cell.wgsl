// The word that stands for a cell of the grid: a tag in the low bits, and above it a payload.

const TAG_BITS = 2u;
const UNIFORM = 0u;
const LEAF = 1u;
const SPLIT = 2u;
const CROWDED = 3u;

const SPLIT_BITS = 2u;
const SPLIT_SIDE = 4u;
const LEAF_HEADER_WORDS = 2u;

fn cell_word(tag: u32, payload: u32) -> u32 {
    return (payload << TAG_BITS) | tag;
}

fn tag_of(word: u32) -> u32 {
    return word % (1u << TAG_BITS);
}

fn payload_of(word: u32) -> u32 {
    return word >> TAG_BITS;
}
