// What one run means to each of the 16 children of a cell. It is all exact, in integers. `split.rs`
// explains how the children's corners follow from their parent's.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/run.wgsl"

// In a child's byte, this bit says that the run crosses the ray from the child's corner oddly. The
// lower bits are the run's edges that come near the child.
const CROSSES_RAY = 1u << RUN_EDGES;

struct Split {
    // A word for each row of children, with a byte for each child.
    bytes: vec4<u32>,
    // A bit for each child that some edge comes near.
    touched: u32,
    // A bit for each child whose corner the run separates from the parent's.
    toggles: u32,
}

// For each height above the cell's bottom, how many rows of children have their rays below it.
fn rays_below(heights: vec4<i32>, bits: u32) -> vec4<i32> {
    return clamp((heights + (1 << bits) - 1) >> vec4(bits), vec4(0), vec4(4));
}

// The bytes that one edge gives: `bit` for each child that it comes near, and CROSSES_RAY for each
// child whose ray it crosses. Each lane of a vector stands for a row.
fn edge_bytes(given: SnappedEdge, bit: u32, corner: vec2<i32>, bits: u32) -> vec4<u32> {
    let edge = upward(given);
    let along = edge.b - edge.a;
    // Sides are counted in widths of a child, and from the cell's centre so that they stay small.
    let centre_side = snapped_side(edge, corner + (2 << bits), bits);
    // The edge's line passes through a child and its margin if the side of its corner is in this range.
    let slack = ((MARGIN * (abs(along.x) + along.y)) >> bits) + 2;
    let lowest = vec4(-max(along.x, 0) - slack);
    let highest = vec4(along.y - min(along.x, 0) + slack);
    let first = (min(edge.a, edge.b) - MARGIN - corner) >> vec2(bits);
    let last = (max(edge.a, edge.b) + MARGIN - corner) >> vec2(bits);

    let rows = vec4(0, 1, 2, 3);
    let rays = corner.y + (rows << vec4(bits));
    let near_bit = select(vec4(0u), vec4(bit), (vec4(first.y) <= rows) & (rows <= vec4(last.y)));
    let ray_bit = select(vec4(0u), vec4(CROSSES_RAY), (vec4(edge.a.y) <= rays) & (rays < vec4(edge.b.y)));
    var bytes = vec4(0u);
    for (var column = 0; column < 4; column++) {
        let side = centre_side + (rows - 2) * along.x - (column - 2) * along.y;
        let is_near = (lowest <= side) & (side <= highest) & vec4((first.x <= column) & (column <= last.x));
        let byte = select(vec4(0u), near_bit, is_near) | select(vec4(0u), ray_bit, side < vec4(0));
        bytes |= byte << vec4(8u * u32(column));
    }
    return bytes;
}

// The top bit of each of 16 bytes, as the low bits of a word.
fn top_bits_of(bytes: vec4<u32>) -> u32 {
    let rows = (((bytes >> vec4(7u)) & vec4(0x01010101u)) * 0x01020408u) >> vec4(24u);
    return rows.x | (rows.y << 4u) | (rows.z << 8u) | (rows.w << 12u);
}

// Splits a run among the children, each 2^bits units wide, of the cell that has this corner. `edges`
// has a bit for each edge that comes near that cell.
fn split_run(run: SnappedRun, edges: u32, corner: vec2<i32>, bits: u32) -> Split {
    let low = rays_below(run.y0 - corner.y, bits);
    let high = rays_below(run.y1 - corner.y, bits);
    let between_rows = bits_of(low != vec4(low.yzw, high.x)) | (bits_of(high != high.yzww) << 4u);
    var bytes = vec4(0u);
    for (var todo = edges | between_rows; todo != 0u; todo &= todo - 1u) {
        let k = firstTrailingBit(todo);
        bytes ^= edge_bytes(snapped_edge(run, k), edges & (1u << k), corner, bits);
    }

    // Adding 127 to the low seven bits of a byte carries into its top bit unless they are all zero.
    let touched = top_bits_of((bytes & vec4(0x7f7f7f7fu)) + 0x7f7f7f7fu);
    // An end that is left of the cell counts for the rows whose rays are not below it.
    let ends = select(0u, 0xffffu << u32(4 * low.x), run.x0.x < corner.x)
        ^ select(0u, 0xffffu << u32(4 * high.w), run.x1.w < corner.x);
    let toggles = (top_bits_of(bytes) ^ ends) & 0xffffu;
    // The first child has its parent's corner.
    return Split(bytes, touched, toggles ^ (toggles % 2u * 0xffffu));
}
