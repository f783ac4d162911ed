// Counts what a tile of entries sends to each destination. The counts are laid out by destination and
// then by tile, so that their scan is where each tile's items go.

#include "locate/method/grid/build/children.wgsl"

var<storage, read_write> counts: array<u32>;

fn main(tile: u32) {
    let len = parent_total;
    // Each count is a byte, so that all 32 stay in registers. Byte b of lane k counts destination
    // 8b + k in `low`, and destination 8b + 4 + k in `high`.
    var low = vec4(0u);
    var high = vec4(0u);
    for (var i = tile * TILE_LEN; i < min(len, (tile + 1u) * TILE_LEN); i++) {
        let bits = vec4(destinations(i, len));
        low += (bits >> vec4(0u, 1u, 2u, 3u)) & vec4(0x01010101u);
        high += (bits >> vec4(4u, 5u, 6u, 7u)) & vec4(0x01010101u);
    }
    let tiles = (len + TILE_LEN - 1u) / TILE_LEN;
    for (var first = 0u; first < DESTINATIONS; first += 4u) {
        let four = (select(low, high, first % 8u != 0u) >> vec4(first / 8u * 8u)) & vec4(0xffu);
        counts[first * tiles + tile] = four.x;
        counts[(first + 1u) * tiles + tile] = four.y;
        counts[(first + 2u) * tiles + tile] = four.z;
        counts[(first + 3u) * tiles + tile] = four.w;
    }
}
