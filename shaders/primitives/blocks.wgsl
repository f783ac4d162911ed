// An array cut into blocks, one for each invocation. The last may be short or empty.

struct Blocks {
    len: u32,
    block_len: u32,
}

fn block_start(blocks: Blocks, block: u32) -> u32 {
    return min(block * blocks.block_len, blocks.len);
}

fn block_count(blocks: Blocks) -> u32 {
    return blocks.len / blocks.block_len + 1u;
}
