// Marks each row on one axis.

#include "orthogonal/mark.wgsl"
#include "orthogonal/order_axis.wgsl"
#include "orthogonal/rows.wgsl"

var<storage, read_write> marks: array<Mark>;

fn main(row: u32) {
    let ordinal = cell(row, axis);
    marks[row] = Mark(row, ordinal.x, ordinal.y);
}
