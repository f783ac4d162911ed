// Answers points from a separator tree. An invocation takes one point: it finds the point's rank among
// the event points, then its region, and then its label from the piece under that region.

#include "locate/method/label_queries.wgsl"
#include "locate/method/separator/separators.wgsl"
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
