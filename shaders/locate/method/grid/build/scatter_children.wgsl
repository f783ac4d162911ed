// Makes the entries and the covers of the next level. An invocation takes a tile of this level's
// entries, and sends each to all its destinations.

#include "locate/method/grid/build/children.wgsl"
#include "locate/method/grid/build/entry.wgsl"
#include "locate/method/grid/build/sizes.wgsl"
#include "locate/method/grid/build/split.wgsl"
#include "locate/method/grid/cell.wgsl"

var<storage> entries: array<Entry>;
// For each entry, a byte for each child of its cell.
var<storage> child_bytes: array<vec4<u32>>;
// The scans of the cells' sizes, and of the tiles' counts.
var<storage> offsets: array<Sizes>;
var<storage> slots: array<u32>;
var<storage, read_write> next_entries: array<Entry>;

// Where the entries of one part and one cell end, in time logarithmic in how many follow entry i.
fn end_of_part(i: u32, entry: Entry, len: u32) -> u32 {
    var low = i + 1u;
    var high = len;
    for (var reach = 1u; low < high; reach = min(2u * reach, high)) {
        let middle = min(low + reach - 1u, (low + high) / 2u);
        let is_beside = (entries[middle].cell_and_flags / 4u == entry.cell_and_flags / 4u)
            & (entries[middle].part == entry.part);
        if is_beside { low = middle + 1u; } else { high = middle; }
    }
    return low;
}

fn main(tile: u32) {
    let len = parent_total;
    let tiles = (len + TILE_LEN - 1u) / TILE_LEN;
    // What the tile has sent to each destination so far, a byte each, as in `count_children`.
    var low = vec4(0u);
    var high = vec4(0u);
    var part_end = 0u;
    for (var i = tile * TILE_LEN; i < min(len, (tile + 1u) * TILE_LEN); i++) {
        let sent = destinations(i, len);
        if sent == 0u {
            continue;
        }
        let entry = entries[i];
        if i >= part_end {
            part_end = end_of_part(i, entry, len);
        }
        let held_corners = prefixes[part_end].x;
        let first_cell = offsets[entry.cell_and_flags / 4u].splits * CHILDREN;
        let bytes = child_bytes[i];
        for (var todo = sent; todo != 0u; todo &= todo - 1u) {
            let destination = firstTrailingBit(todo);
            let child = destination % CHILDREN;
            let byte = (lane_of(bytes, child / 4u) >> (child % 4u * 8u)) & 0xffu;
            let flags = ((held_corners >> child) & HOLDS_CORNER) | (byte / CROSSES_RAY * CROSSES_CORNER_RAY);
            let counts = lane_of(select(low, high, (destination & 4u) != 0u), destination);
            let slot = slots[destination * tiles + tile] + ((counts >> (destination / 8u * 8u)) & 0xffu);
            let edges = edges_word(run_of(entry.edges), byte % CROSSES_RAY);
            next_entries[slot] = Entry(edges, 4u * (first_cell + child) + flags, entry.part, entry.polygon);
        }
        low += (vec4(sent) >> vec4(0u, 1u, 2u, 3u)) & vec4(0x01010101u);
        high += (vec4(sent) >> vec4(4u, 5u, 6u, 7u)) & vec4(0x01010101u);
    }
}

// Lane k % 4 of a vector.
fn lane_of(lanes: vec4<u32>, k: u32) -> u32 {
    let pair = select(lanes.xy, lanes.zw, (k & 2u) != 0u);
    return select(pair.x, pair.y, (k & 1u) != 0u);
}
