// Finds the cells of a block that a stroke comes near: once to count them, and once to list them.
// It walks them like a staircase, in one loop of at most five rounds for each cell along a side.

#include "locate/method/grid/level.wgsl"
#include "locate/method/grid/stroke.wgsl"
#include "shared/exact/wide.wgsl"
#include "shared/keyed.wgsl"

var<uniform> counting: u32;
var<storage> strokes: array<Stroke>;
var<storage> parents: array<Keyed>;
var<storage> block_numbers: array<u32>;
var<storage, read_write> slots: array<u32>;
var<storage, read_write> members: array<Keyed>;

fn main(i: u32) {
    let parent = parents[i];
    let number = block_numbers[parent.key];
    if number == block_numbers[parent.key + 1u] {
        return;
    }
    let stroke = strokes[parent.value];
    let block = blocks[number];
    let origin = vec2(block.x, block.y);
    let bits = vec2(shape.cell_bits);
    let low = vec2(min(stroke.ax, stroke.bx), stroke.ay) - MARGIN - origin;
    let high = vec2(max(stroke.ax, stroke.bx), stroke.by) + MARGIN - origin;
    let first = max(low >> bits, vec2(0));
    let last = min(high >> bits, vec2(i32(shape.columns), i32(shape.rows)) - 1);

    let half = 1i << (shape.cell_bits - 1u);
    let reach = multiply_signed(half + MARGIN, slack(stroke));
    let rightward = stroke.ax <= stroke.bx;
    var slot = slots[i];
    var row = first.y;
    var passed = 0;
    var stride = 0;
    while row <= last.y {
        let column = select(last.x - stride, first.x + stride, rightward);
        let offset = side(stroke, origin + (vec2(column, row) << bits) + half);
        let is_near = less64(select(offset, subtract64(U64(), offset), is_negative(offset)), add64(reach, U64(1u, 0u)));
        if stride > last.x - first.x || (!is_near && is_negative(offset) == rightward) {
            row++;
            stride = passed;
            continue;
        }
        stride++;
        if !is_near {
            passed = stride;
            continue;
        }
        if counting == 0u {
            members[slot] = Keyed((number * shape.rows + u32(row)) * shape.columns + u32(column), parent.value);
        }
        slot++;
    }
    if counting != 0u {
        slots[i] = slot;
    }
}
