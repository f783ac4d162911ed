// Fills the rows of all the blocks. One invocation takes one pair of a guide's key and a member of
// its block, and counts by binary search the member's keys that are not above that key.

#include "cascade/cooperative/hops.wgsl"

// The rows of all the blocks, which the host then copies into the tables.
var<storage, read_write> rows: array<u32>;

fn main(i: u32) {
    var low = 0u;
    var high = hops_layout.starts / BLOCK_WORDS;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if hops_words[BLOCK_WORDS * middle + 2u] <= i { low = middle; } else { high = middle; }
    }
    let block = block_at(low);
    let key = key_at(list_start(guide_of(low)) + (i - block.rows) / block.width);
    let list = list_at(list_of(block, (i - block.rows) % block.width));
    rows[i] = place_in(list, key + 1u) - list.x;
}
