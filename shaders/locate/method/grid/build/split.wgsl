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

// A bit in each byte of a word from the given one on. A shift by 32 is made of two halves.
fn bytes_from(first: vec4<i32>) -> vec4<u32> {
    let half = vec4<u32>(4 * clamp(first, vec4(0), vec4(4)));
    return (vec4(0x01010101u) << half) << half;
}

fn total_of(lanes: vec4<u32>) -> u32 {
    return lanes.x ^ lanes.y ^ lanes.z ^ lanes.w;
}

// What the bounding boxes of four edges tell. Their ends are given from the cell's corner, and `bit`
// has each one's bit if it comes near the cell.
//
// Most edges stay, with their margins, within one row or one column of children, and their boxes
// settle all that there is to know of them. The others are oblique. The result has a byte for each
// column with the bits of the settled edges that reach it; the same for the rows; a bit for each child
// whose ray the settled edges cross oddly; and a bit for each of the four that is oblique and matters.
fn boxes_of(ax: vec4<i32>, ay: vec4<i32>, bx: vec4<i32>, by: vec4<i32>, bit: vec4<u32>, bits: u32) -> vec4<u32> {
    let first_column = (min(ax, bx) - MARGIN) >> vec4(bits);
    let last_column = (max(ax, bx) + MARGIN) >> vec4(bits);
    let first_row = (min(ay, by) - MARGIN) >> vec4(bits);
    let last_row = (max(ay, by) + MARGIN) >> vec4(bits);
    let is_oblique = (first_column != last_column) & (first_row != last_row);
    let settled_bit = select(bit, vec4(0u), is_oblique);

    let all_rows = vec4(0xffffu);
    let level = ((all_rows << vec4<u32>(4 * rays_below(ay, bits))) ^ (all_rows << vec4<u32>(4 * rays_below(by, bits)))) & all_rows;
    let first_to_the_right = vec4<u32>(clamp((max(ax, bx) >> vec4(bits)) + 1, vec4(0), vec4(4)));
    let to_the_right = ((vec4(0xfu) << first_to_the_right) & vec4(0xfu)) * 0x1111u;
    return vec4(
        total_of((bytes_from(first_column) ^ bytes_from(last_column + 1)) * settled_bit),
        total_of((bytes_from(first_row) ^ bytes_from(last_row + 1)) * settled_bit),
        total_of(select(level & to_the_right, vec4(0u), is_oblique)),
        bits_of(is_oblique & ((bit | level) != vec4(0u))),
    );
}

// Splits a run among the children, each 2^bits units wide, of the cell that has this corner. `edges`
// has a bit for each edge that comes near that cell.
fn split_run(run: SnappedRun, edges: u32, corner: vec2<i32>, bits: u32) -> Split {
    let x0 = run.x0 - corner.x;
    let x1 = run.x1 - corner.x;
    let y0 = run.y0 - corner.y;
    let y1 = run.y1 - corner.y;
    let first = boxes_of(x0, y0, vec4(x0.yzw, x1.x), vec4(y0.yzw, y1.x), vec4(edges) & vec4(1u, 2u, 4u, 8u), bits);
    let second = boxes_of(x1, y1, x1.yzww, y1.yzww, vec4(edges) & vec4(16u, 32u, 64u, 0u), bits);
    let boxes = first ^ second;
    let rows = (vec4(boxes.y) >> vec4(0u, 8u, 16u, 24u)) & vec4(0xffu);
    // This product spreads the four bits of a row over the top bits of its four bytes.
    let crossings = ((vec4(boxes.z) >> vec4(0u, 4u, 8u, 12u)) & vec4(0xfu)) * 0x10204080u;
    var bytes = (vec4(boxes.x) & (rows * 0x01010101u)) | (crossings & vec4(0x80808080u));
    for (var oblique = first.w | (second.w << 4u); oblique != 0u; oblique &= oblique - 1u) {
        let k = firstTrailingBit(oblique);
        bytes ^= edge_bytes(snapped_edge(run, k), edges & (1u << k), corner, bits);
    }

    // Adding 127 to the low seven bits of a byte carries into its top bit unless they are all zero.
    let touched = top_bits_of((bytes & vec4(0x7f7f7f7fu)) + 0x7f7f7f7fu);
    // An end that is left of the cell counts for the rows whose rays are not below it.
    let shifts = vec4<u32>(4 * rays_below(vec4(y0.x, y1.w, 0, 0), bits));
    let ends = select(0u, 0xffffu << shifts.x, x0.x < 0) ^ select(0u, 0xffffu << shifts.y, x1.w < 0);
    let toggles = (top_bits_of(bytes) ^ ends) & 0xffffu;
    // The first child has its parent's corner.
    return Split(bytes, touched, toggles ^ (toggles % 2u * 0xffffu));
}
