// Finds the position of each query's mark among the items' marks on one axis, by binary search.

#include "orthogonal/mark.wgsl"
#include "orthogonal/order_mark.wgsl"

var<uniform> mark_count: u32;
var<storage> marks: array<Mark>;
var<storage> queries: array<Mark>;
var<storage, read_write> positions: array<u32>;

fn main(i: u32) {
    let query = queries[i];
    var low = 0u;
    var high = mark_count;
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(marks[middle], query) { low = middle + 1u; } else { high = middle; }
    }
    positions[number_of(query)] = low;
}
