// Answers points from a nested tree of the pieces. An invocation takes one point. The tree's items are
// the numbers of the pieces, and the piece on or just below the point gives its label.

#include "locate/method/label_queries.wgsl"
#include "locate/queries.wgsl"
#include "segments/nested/nest.wgsl"
#include "segments/plane_sweep_tree/tree.wgsl"
#include "shared/exact/float.wgsl"

struct Seeker {
    point: Xy,
    event_point: u32,
}

fn is_present(seeker: Seeker, span: u32) -> bool {
    return tree_pieces[span].start <= seeker.event_point && seeker.event_point < tree_pieces[span].end;
}

fn lies_under(seeker: Seeker, item: u32) -> bool {
    return side_of(tree_pieces[item], seeker.point) >= 0;
}

fn is_beneath(first: u32, second: u32) -> bool {
    return first < second;
}

fn label_of(point: Xy) -> u32 {
    let place = event_point_at(point);
    if place.y != NO_LABEL {
        return place.y;
    }
    let below = neighbours_at(place.x, Seeker(point, place.x)).x;
    if below == ~0u {
        return 0u;
    }
    let piece = tree_pieces[below];
    return select(piece.above, piece.on, side_of(piece, point) == 0);
}

fn main(i: u32) {
    if i < batch_len() {
        answer(i, label_of(point_at(i)), true);
    }
}
