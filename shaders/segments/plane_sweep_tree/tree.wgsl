// The search of a plane-sweep tree, which gives the label of a point. The papers call it
// multilocation.
//
// A binary search over the event points finds the point's leaf. The pieces that pass over or under
// the point are in the catalogs on the path from that leaf to the root, or have an end in the leaf.
// The highest of them that is not above the point gives the label. Fractional cascading makes the
// whole search take O(log n) time.

#include "primitives/merge/sample.wgsl"
#include "segments/plane_sweep_tree/piece.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"
#include "shared/exact/wide.wgsl"

// The sizes of a tree, and where each of its tables starts in `tree_words`. The fields from
// `event_point_labels` on are such starts.
struct TreeLayout {
    event_point_count: u32,
    // Twice the number of pieces.
    endpoint_count: u32,
    // The number of leaves, rounded up to a power of two. Node 1 is the root, and node `i` has the
    // children `2i` and `2i + 1`.
    width: u32,
    // For each event point, the label of a query that lies exactly on it, or `NO_LABEL`.
    event_point_labels: u32,
    // For each leaf, its first event point.
    leaf_event_points: u32,
    // For each leaf, the pieces that have an end in it.
    end_lists: u32,
    // For each node and for the end, where its catalog starts within `entries` and `bridges`.
    catalog_starts: u32,
    // The catalogs. A node's catalog is its Cover list, merged with a sample of its parent's
    // catalog: one entry in every `SAMPLE_STRIDE`.
    entries: u32,
    // For each entry, how many entries of its catalog, up to and including it, came from the
    // parent's. That tells a search where to go on in the parent.
    bridges: u32,
}

// Marks an event point that has no label of its own, because it is not a vertex. A query that lies
// on it is searched like any other.
const NO_LABEL = 0xffffffffu;

var<uniform> tree_layout: TreeLayout;
// The points at which pieces start and end, in sweep order.
var<storage> tree_event_points: array<Xy>;
// The pieces, from bottom to top.
var<storage> tree_pieces: array<Piece>;
// The tables that `tree_layout` describes, joined since a shader can bind only a few buffers.
var<storage> tree_words: array<u32>;

// What a search has learnt so far. Of the pieces that are present at the point, those numbered
// below `low` are not above it, and those from `high` on are. That settles most comparisons with no
// orientation test.
struct Bracket {
    low: u32,
    high: u32,
    // The label that the piece `low - 1` gives the point, or 0 while `low` is 0.
    label: u32,
}

// 1 if the point is above a piece's line, -1 if it is below, and 0 if it is on it.
fn side_of(piece: Piece, point: Xy) -> i32 {
    return orient(tree_event_points[piece.a], tree_event_points[piece.b], point);
}

// Whether the point is on or above a piece, which must be present at the point. It narrows the
// bracket by what it learns.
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

// The first event point in a range that is after the point, or else the end of the range.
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

// Narrows the bracket by every catalog from a leaf up to the root. The leaf's catalog is searched
// in full. In each ancestor, the bridge leaves only three entries to search. The root's catalog is
// empty, since no piece spans the root.
fn climb(point: Xy, leaf: u32, bracket: ptr<function, Bracket>) {
    // In the next catalog, the first `skipped` entries are known not to be above the point, and
    // only the `open` entries after them are in doubt.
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

// The label of a point, if it needs no search among the pieces: the point is not finite, lies
// before all event points, or is a vertex. Otherwise it gives `NO_LABEL`. `passed` is the number of
// event points that are not after the point.
fn label_at_event_point(passed: u32, point: Xy) -> u32 {
    if passed == 0u || !is_finite(point.xy) || !is_finite(point.zw) {
        return 0u;
    }
    let is_there = all(sweep_key(tree_event_points[passed - 1u]) == sweep_key(point));
    return select(NO_LABEL, tree_words[tree_layout.event_point_labels + passed - 1u], is_there);
}

// The last event point that is not after the point, and the result of `label_at_event_point`.
fn event_point_at(point: Xy) -> vec2<u32> {
    let passed = event_points_up_to(point, 0u, tree_layout.event_point_count);
    return vec2(max(passed, 1u) - 1u, label_at_event_point(passed, point));
}

// The label of a point. It is 0 for a point that has no piece on or below it, and for one that is
// not finite.
fn multilocate(point: Xy) -> u32 {
    let place = event_point_at(point);
    if place.y != NO_LABEL {
        return place.y;
    }
    let event_point = place.x;
    let leaf = leaf_at(event_point);
    var bracket = Bracket(0u, 0xffffffffu, 0u);
    climb(point, leaf, &bracket);
    // The pieces that start or end within the leaf are in no catalog on its path.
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
