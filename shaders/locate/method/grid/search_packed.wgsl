// The form of `locate_grid` for points that are packed pairs of f64, each fetched by one load.
//
// Lanes that run in step all pay for a path if one of them takes it. So an invocation takes several points
// through the top level, and then the few that are left through the rest of the grid. Its points are
// consecutive, which suits the cache of the CPU that a software adapter runs on.

#include "locate/method/grid/cell.wgsl"
#include "locate/method/grid/lookup.wgsl"
#include "locate/queries.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/lattice.wgsl"

const PACK_LEN = 32u;

var<storage> packed: array<Xy>;

fn main(id: u32) {
    // A software adapter would fetch these for each lane in each round of the loop.
    let lattice = grid_lattice;
    let top = grid_layout;
    let first = id * PACK_LEN;
    let end = min(first + PACK_LEN, batch.len);
    let keeps_labels = batch.keep_labels != 0u;
    var hard = 0u;
    var bit = 1u;
    for (var i = first; i < end; i++) {
        let word = top_word(top, snap(lattice, packed[i]));
        let label = select(0u, payload_of(word), tag_of(word) == UNIFORM);
        found[i] = select(0u, answer_word(label, keeps_labels), tag_of(word) == UNIFORM);
        hard |= select(bit, 0u, tag_of(word) == UNIFORM);
        bit <<= 1u;
    }
    for (; hard != 0u; hard &= hard - 1u) {
        let i = first + firstTrailingBit(hard);
        let label = label_under(top, snap(lattice, packed[i]));
        if label != UNSETTLED {
            found[i] = answer_word(label, keeps_labels);
        }
    }
}
