// Proposes the segments that a segment may cross within a leaf in which it ends. One invocation
// handles one endpoint. A segment with both ends in the leaf is proposed from the first only.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"

// If 1, the candidates are the leaf's later endpoints. If 0, they are its range in `starts`.
var<uniform> lists_endpoints: u32;
// The index of each node's first candidate.
var<storage> starts: array<u32>;
// Output: a run for each endpoint, with its position as the context. It must start zeroed.
var<storage, read_write> runs: array<CandidateRun>;

fn main(i: u32) {
    let endpoint = endpoints[i];
    if endpoint.phase == DOT || is_repeat(endpoint, i, 0u) {
        return;
    }
    let leaf = node_at(i, 0u);
    var range = vec2(i + 1u, min(walls_of(leaf).y, endpoint_count));
    if lists_endpoints == 0u {
        range = vec2(starts[leaf], starts[leaf + 1u]);
    }
    runs[i] = CandidateRun(endpoint.id, i, range.x, range.y - range.x);
}
