// A pair filter that accepts every candidate, for runs whose pairs are already known to cross.
//
// `src/segments/intersect/stairs.rs` describes the method and its terms.

#include "segments/intersect/candidates.wgsl"
#include "shared/keyed.wgsl"

fn passes(run: CandidateRun, candidate: Keyed) -> bool {
    return true;
}
