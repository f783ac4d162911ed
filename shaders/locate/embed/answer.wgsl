// Takes one point through the grid and the tree.

#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"

var<storage> answers: array<u32>;

fn answer(point: Xy) -> u32 {
    var label = grid_label(point);
    if label == UNSETTLED {
        label = multilocate(point);
    }
    return answers[label];
}
