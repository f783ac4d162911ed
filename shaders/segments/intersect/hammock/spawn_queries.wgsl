// Runs one round of dominance reporting. One invocation handles one query.
//
// It divides the query's range into smaller subtrees, at most two of each height, and emits a query
// for each that holds an answer. A query for a single index is emitted again if it is an answer.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "primitives/append_buffer.wgsl"
#include "segments/intersect/hammock/dominance_query.wgsl"

alias Made = DominanceQuery;

// The number of the tree's first leaf.
var<uniform> width: u32;
// The least and the greatest value under each node.
var<storage> extremes: array<vec2<u32>>;
// The queries of the round before.
var<storage> queries: array<DominanceQuery>;

// Emits the query for subtree number `block` of a height, if that holds an answer.
fn emit_if_answer(i: u32, query: DominanceQuery, block: u32, height: u32) {
    let both = extremes[(width >> height) + block];
    if both.x < query.high && both.y >= query.low {
        let range = vec2(block, block + 1u) << vec2(height);
        emit(i, DominanceQuery(query.owner, range.x, range.y, query.low, query.high));
    }
}

fn main(i: u32) {
    let query = queries[i];
    let top = firstLeadingBit(max(query.end - query.start, 2u) - 1u);
    let bottom = min(firstTrailingBit(query.start | query.end), top);
    for (var height = bottom; height <= top; height++) {
        let first = (query.start + (1u << height) - 1u) >> height;
        let end = query.end >> height;
        if first < end && (first % 2u == 1u || height == top) {
            emit_if_answer(i, query, first, height);
        }
        if first < end && select(end % 2u == 1u, first + 1u < end, height == top) {
            emit_if_answer(i, query, end - 1u, height);
        }
    }
}
