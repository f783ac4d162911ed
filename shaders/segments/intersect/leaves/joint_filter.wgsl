// A pair filter for two segments that have an endpoint at the same point. The run's `context` is
// the position of its owner's endpoint there.
//
// It accepts them if they share nothing else. Identical segments share both endpoints, and are
// accepted only where they start.
//
// `src/segments/intersect/leaves.rs` describes the whole search.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

fn passes(run: CandidateRun, candidate: Keyed) -> bool {
    let s = segment_of(run.owner);
    let t = segment_of(candidate.value);
    // A segment of no length has both its endpoints here, and only the first counts.
    if all(t.a == t.b) && candidate.value % 2u == 1u {
        return false;
    }
    let kind = meeting(s, t);
    return kind == JOINT || (kind == SAME && endpoints[run.context].phase > DOT);
}
