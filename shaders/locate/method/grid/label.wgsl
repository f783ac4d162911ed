// Labels each cell's corner, by going up the side of its block and then along its row.
// A cell that is split becomes a block of the next level.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/level.wgsl"

var<uniform> next_offset: u32;
var<storage> starts: array<u32>;
var<storage> rightward_sums: array<u32>;
var<storage> upward_sums: array<u32>;
var<storage> block_numbers: array<u32>;
var<storage, read_write> next_blocks: array<Block>;
var<storage, read_write> words: array<u32>;

fn main(number: u32) {
    let cell = cell_at(number);
    let row_start = starts[cell.row_start];
    let up = upward_sums[row_start] - upward_sums[starts[cell.block_start]];
    let along = rightward_sums[starts[number]] - rightward_sums[row_start];
    let label = cell.block_label + up + along;

    let block = block_numbers[number];
    if block == block_numbers[number + 1u] {
        words[number] = label;
    } else {
        next_blocks[block] = Block(cell.corner.x, cell.corner.y, label);
        words[number] = next_offset + block * SPLIT_SIDE * SPLIT_SIDE;
    }
}
