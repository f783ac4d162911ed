// Things on one axis as spans of leaves of a tree, and the nodes by which they find each other.

struct Span {
    start: u32,
    end: u32,
}

const PATH = 0u;
const COVER = 1u;
const SPLIT_CHILDREN = 2u;

// Its node of a kind in one of two slots for each height, or 0. `width` is the number of leaves.
fn node_of(span: Span, kind: u32, width: u32, slot: u32) -> u32 {
    let height = slot / 2u;
    let side = slot % 2u;
    let start = width + span.start;
    let end = width + span.end;
    if kind == PATH {
        return select(0u, start >> height, side == 0u);
    }
    if kind == SPLIT_CHILDREN {
        return select(0u, ((start >> height) & ~1u) | side, height == firstLeadingBit((start ^ (end - 1u)) | 1u));
    }
    let bounds = vec2(start + (1u << height) - 1u, end) >> vec2(height);
    return select(0u, bounds[side] - side, bounds.x < bounds.y && bounds[side] % 2u == 1u);
}
