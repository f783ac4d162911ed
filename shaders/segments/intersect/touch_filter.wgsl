// A pair filter that accepts a candidate if an endpoint of the run's owner lies inside it. The
// run's `context` is the position of that endpoint.
//
// Segments that overlap have more than one such endpoint, and only the first counts.

#include "segments/intersect/candidates.wgsl"
#include "segments/segment.wgsl"
#include "segments/segment_tree/slab.wgsl"
#include "shared/keyed.wgsl"

// 1 if the candidates come from `list_endpoints`. Their keys then show which to skip.
var<uniform> lists_endpoints: u32;

fn passes(run: CandidateRun, candidate: Keyed) -> bool {
    let endpoint = endpoints[run.context];
    if lists_endpoints == 1u && candidate.key != endpoint.group {
        return false;
    }
    return touches_first(segment_of(run.owner), segment_of(candidate.value), endpoint.at);
}
