// Multilocation in the plane-sweep tree: the label of a point, from the piece on or just below it.

#include "primitives/merge/sample.wgsl"
#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

struct TreeLayout {
    event_point_count: u32,
    endpoint_count: u32,
    width: u32,
    event_point_labels: u32,
    leaf_event_points: u32,
    end_lists: u32,
    catalog_starts: u32,
    entries: u32,
    bridges: u32,
}

const NO_LABEL = 0xffffffffu;

var<uniform> tree_layout: TreeLayout;
var<storage> tree_event_points: array<Xy>;
var<storage> tree_pieces: array<Piece>;
var<storage> tree_words: array<u32>;

// What is known so far: the pieces before `low` are not above the point, and those from `high` on are.
struct Bracket {
    low: u32,
    high: u32,
    label: u32,
}

// 1 if the point is above a piece's line, -1 if it is below, and 0 if it is on it.
fn side_of(piece: Piece, point: Xy) -> i32 {
    return orient(tree_event_points[piece.a], tree_event_points[piece.b], point);
}

// Whether the point is on or above a piece that is present at its x.
fn is_over(point: Xy, number: u32, bracket: ptr<function, Bracket>) -> bool {
    if number >= (*bracket).low && number < (*bracket).high {
        let piece = tree_pieces[number];
        let side = side_of(piece, point);
        if side < 0 {
            (*bracket).high = number;
        } else {
            (*bracket).low = number + 1u;
            (*bracket).label = select(piece.above, piece.on, side == 0);
        }
    }
    return number < (*bracket).low;
}

// The first of some event points that is after the point.
fn event_points_up_to(point: Xy, start: u32, end: u32) -> u32 {
    let key = sweep_key(point);
    var low = start;
    var high = end;
    while low < high {
        let middle = (low + high) / 2u;
        if less128(key, sweep_key(tree_event_points[middle])) { high = middle; } else { low = middle + 1u; }
    }
    return low;
}

// The last leaf that begins at or before an event point, or else the first leaf.
fn leaf_at(event_point: u32) -> u32 {
    var low = 0u;
    var high = (tree_layout.endpoint_count + LEAF_LEN - 1u) / LEAF_LEN;
    while high - low > 1u {
        let middle = (low + high) / 2u;
        if tree_words[tree_layout.leaf_event_points + middle] <= event_point { low = middle; } else { high = middle; }
    }
    return low;
}

// Searches the leaf's catalog in full, and each ancestor's among the three entries that a bridge leaves open.
fn climb(point: Xy, leaf: u32, bracket: ptr<function, Bracket>) {
    var skipped = 0u;
    var open = 0x7fffffffu;
    for (var node = tree_layout.width + leaf; node > 1u; node /= 2u) {
        let start = tree_words[tree_layout.catalog_starts + node];
        var low = start + skipped;
        var high = min(low + open, tree_words[tree_layout.catalog_starts + node + 1u]);
        while low < high {
            let middle = (low + high) / 2u;
            let number = tree_words[tree_layout.entries + middle] >> ENTRY_BITS;
            if is_over(point, number, bracket) { low = middle + 1u; } else { high = middle; }
        }
        skipped = 0u;
        if low > start {
            skipped = tree_words[tree_layout.bridges + low - 1u] * SAMPLE_STRIDE;
        }
        open = SAMPLE_STRIDE - 1u;
    }
}

// The label of a point that has passed so many event points, if that alone settles it, or NO_LABEL.
fn label_at_event_point(passed: u32, point: Xy) -> u32 {
    if passed == 0u || !is_finite(point.xy) || !is_finite(point.zw) {
        return 0u;
    }
    let is_there = all(sweep_key(tree_event_points[passed - 1u]) == sweep_key(point));
    return select(NO_LABEL, tree_words[tree_layout.event_point_labels + passed - 1u], is_there);
}

// The last event point that is not after the point, and that label.
fn event_point_at(point: Xy) -> vec2<u32> {
    let passed = event_points_up_to(point, 0u, tree_layout.event_point_count);
    return vec2(max(passed, 1u) - 1u, label_at_event_point(passed, point));
}

fn multilocate(point: Xy) -> u32 {
    let place = event_point_at(point);
    if place.y != NO_LABEL {
        return place.y;
    }
    let event_point = place.x;
    let leaf = leaf_at(event_point);
    var bracket = Bracket(0u, 0xffffffffu, 0u);
    climb(point, leaf, &bracket);
    for (var i = leaf * LEAF_LEN; i < min((leaf + 1u) * LEAF_LEN, tree_layout.endpoint_count); i++) {
        let number = tree_words[tree_layout.end_lists + i];
        if number >= bracket.low && number < bracket.high {
            let piece = tree_pieces[number];
            if piece.start <= event_point && event_point < piece.end {
                is_over(point, number, &bracket);
            }
        }
    }
    return bracket.label;
}
