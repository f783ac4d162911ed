// Answers the points that the grid settles, and marks the rest.

#include "lib/grid.wgsl"
#include "lib/queries.wgsl"

fn main(i: u32) {
    if i < batch_len() {
        let label = grid_label(point_at(i));
        answer(i, label, label != UNSETTLED);
    }
}
