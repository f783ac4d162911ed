// Takes one point through the grid and the tree.

#include "lib/float.wgsl"
#include "lib/tree.wgsl"

var<storage> answers: array<u32>;

fn answer(point: Xy) -> u32 {
    var label = grid_label(point);
    if label == UNSETTLED {
        label = multilocate(point);
    }
    return answers[label];
}
