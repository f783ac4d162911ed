// Answers points from a separator tree, with one processor for each.

#include "locate/method/separator/separators.wgsl"
#include "locate/method/label_queries.wgsl"
#include "locate/queries.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"

fn main(i: u32) {
    if i >= batch_len() {
        return;
    }
    let point = point_at(i);
    let place = event_point_at(point);
    var label = place.y;
    if label == NO_LABEL {
        label = label_in(region_at(point, place.x + 1u, 0u, tiers.levels, 0u), point);
    }
    answer(i, label, true);
}
