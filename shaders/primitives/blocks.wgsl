// Divides an array into blocks of equal length, one for each invocation. The last block is always
// shorter than that, and may be empty.

struct Blocks {
    // The length of the array.
    len: u32,
    block_len: u32,
}

// Where a block starts, which is also where the block before it ends.
fn block_start(blocks: Blocks, block: u32) -> u32 {
    return min(block * blocks.block_len, blocks.len);
}

fn block_count(blocks: Blocks) -> u32 {
    return blocks.len / blocks.block_len + 1u;
}
