// The layout of the grid's words. Each cell is one word, whose two low bits say what it is. If they
// are 1 or 2, the word is the answer for all its points. Otherwise the other bits are an offset: of
// the 16 children of a split cell, or of a leaf.
//
// A leaf has the answer given by the lowest polygon that covers the whole cell, the number of its
// entries with two flags, and then two words for each entry. The first is a run's number and a bit
// for each of its edges that comes near the cell. The second is the run's polygon and four flags.

const LEAF = 0u;
const SPLIT = 3u;

const SPLIT_BITS = 2u;
const CHILDREN = 16u;
const RUN_EDGES = 7u;

const LEAF_HEADER_WORDS = 2u;
const ENTRY_WORDS = 2u;

// The leaf lists no edges, and the plane-sweep tree answers.
const IS_CROWDED = 1u << 30u;
// Several parts cover the whole cell. The word after the entries leads to the list of them.
const HAS_COVER_LIST = 1u << 31u;

// The flags of an entry: an end of the run is left of the cell; the entry adds one crossing for
// every point; it is the last of its part.
const ENDS_LEFT = 1u;
const STARTS_LEFT = 2u;
const FLIPS = 4u;
const ENDS_PART = 8u;
const FLAG_BITS = 4u;

fn tag_of(word: u32) -> u32 {
    return word % 4u;
}

fn offset_of(word: u32) -> u32 {
    return word / 4u;
}

fn tagged(tag: u32, offset: u32) -> u32 {
    return offset * 4u + tag;
}

fn is_answer(word: u32) -> bool {
    return ((word + 1u) & 2u) != 0u;
}

// Which child of a split cell has a lattice point, if the children are 2^bits units wide.
fn child_at(point: vec2<u32>, bits: u32) -> u32 {
    return (point.y >> bits) % 4u * 4u + (point.x >> bits) % 4u;
}

fn entry_count(word: u32) -> u32 {
    return word % IS_CROWDED;
}

fn edges_word(run: u32, edges: u32) -> u32 {
    return (run << RUN_EDGES) | edges;
}

fn run_of(word: u32) -> u32 {
    return word >> RUN_EDGES;
}

fn edges_of(word: u32) -> u32 {
    return word % (1u << RUN_EDGES);
}

fn inside(polygon: u32) -> u32 {
    return polygon * 4u + 2u;
}

fn on_boundary(polygon: u32) -> u32 {
    return polygon * 4u + 3u;
}
