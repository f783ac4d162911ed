// Locates the queries on one axis. One invocation takes one mark of a query, and counts the items'
// marks that come before it, by binary search.

#include "orthogonal/mark.wgsl"
#include "orthogonal/order_mark.wgsl"

var<uniform> mark_count: u32;
// The items' marks, in sorted order.
var<storage> marks: array<Mark>;
// The queries' marks, in any order.
var<storage> queries: array<Mark>;
// The counts, by the number of the query's mark.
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
