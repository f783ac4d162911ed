// Chooses one label to represent each face: the least one on the loop that the face's labels lead
// into. One invocation handles one label.
//
// `src/segments/arrangement/` describes the algorithm and its terms.

#include "primitives/list_link.wgsl"

// The links of `link_cycles` after pointer jumping. Each successor is on a loop, and each distance
// is the least label passed.
var<storage> loops: array<Jump>;
// Output: the representative of each label's face.
var<storage, read_write> representatives: array<u32>;
// Output: 1 for a label that is its own representative.
var<storage, read_write> is_representative: array<u32>;

fn main(label: u32) {
    let representative = loops[loops[label].successor].distance;
    representatives[label] = representative;
    is_representative[label] = u32(representative == label);
}
