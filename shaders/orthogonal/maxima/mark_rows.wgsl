// Makes the marks by which the rows are sorted on one axis. One invocation takes one row.

#include "orthogonal/mark.wgsl"
#include "orthogonal/order_axis.wgsl"
#include "orthogonal/rows.wgsl"

// Each row's coordinate on the axis, with the row as its tag.
var<storage, read_write> marks: array<Mark>;

fn main(row: u32) {
    let ordinal = cell(row, axis);
    marks[row] = Mark(row, ordinal.x, ordinal.y);
}
