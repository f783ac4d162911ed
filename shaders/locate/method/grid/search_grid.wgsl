// Answers the points that the grid settles, and marks the rest.

#include "locate/method/grid/lookup.wgsl"
#include "locate/queries.wgsl"

fn main(i: u32) {
    if i < batch_len() {
        let label = grid_label(point_at(i));
        answer(i, label, label != UNSETTLED);
    }
}
