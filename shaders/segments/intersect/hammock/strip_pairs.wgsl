// Turns the answers to the dominance queries of `strip_queries` into pairs. One invocation handles
// one answer.
//
// `src/segments/intersect/hammock/` describes the method and its terms.

#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/intersect/pair.wgsl"
#include "shared/wide_keyed.wgsl"

// The segment with the id `owner` crosses the entry at index `start`.
var<storage> answers: array<DominanceQuery>;
// Each value is a segment's id.
var<storage> strip_entries: array<WideKeyed>;
// Output: a pair for each answer.
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    pairs[i] = pair_of(answers[i].owner, strip_entries[answers[i].start].value);
}
