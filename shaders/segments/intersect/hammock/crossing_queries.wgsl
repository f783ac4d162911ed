// Makes the dominance queries that find the crossings within each Cover list. One invocation
// handles one entry, and asks which entries are below it at the right wall but above it at the left
// wall.
//
// The entries of earlier nodes have lower ranks, so they never match.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/dominance_query.wgsl"

// In the order at the right walls, each entry's rank at the left walls.
var<storage> ranks: array<u32>;
// Output: a query for each entry, with that entry's index as its owner.
var<storage, read_write> queries: array<DominanceQuery>;

fn main(i: u32) {
    queries[i] = DominanceQuery(i, 0u, i, ranks[i], 0xffffffffu);
}
