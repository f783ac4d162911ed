// Fills the rows: for each key of a guide, how many keys of each member are not above it.

#include "cascade/cooperative/hops.wgsl"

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
