// Intervals of the leaves of a complete binary tree, and the nodes that represent them in a range
// tree, a segment tree or an interval tree. Node 1 is the root, and node i has the children 2i and
// 2i + 1.

// The half-open range from `start` up to `end`. As a span of leaves, a point is a single leaf. An
// index stores no item in the first or the last leaf.
struct Span {
    start: u32,
    end: u32,
}

// The ancestors of a point's leaf. If a span contains the point, exactly one of them is in the
// span's `COVER`.
const PATH = 0u;
// The canonical nodes of a span: the fewest nodes whose leaves are exactly the span's.
const COVER = 1u;
// The two children of the lowest inner node that contains a span. Under the left child, the span
// contains every leaf from its start on. Under the right child, it contains every leaf before its
// end.
const SPLIT_CHILDREN = 2u;

// One of the span's nodes of a `kind`, which is `PATH`, `COVER` or `SPLIT_CHILDREN`. There are at
// most two at each height, so `slot` is twice the height, plus 0 for the left one or 1 for the
// right. Returns 0 if that slot has no node. `width` is the number of leaves.
fn node_of(span: Span, kind: u32, width: u32, slot: u32) -> u32 {
    let height = slot / 2u;
    let side = slot % 2u;
    let start = width + span.start;
    let end = width + span.end;
    if kind == PATH {
        return select(0u, start >> height, side == 0u);
    }
    if kind == SPLIT_CHILDREN {
        return select(
            0u,
            ((start >> height) & ~1u) | side,
            height == firstLeadingBit((start ^ (end - 1u)) | 1u),
        );
    }
    let bounds = vec2(start + (1u << height) - 1u, end) >> vec2(height);
    return select(0u, bounds[side] - side, bounds.x < bounds.y && bounds[side] % 2u == 1u);
}
