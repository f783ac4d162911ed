// The last step of a pass of the radix sort: one workgroup moves one tile of pairs to their places.
//
// It first sorts the tile by the digit in workgroup memory, three bits at a time and stably. Pairs
// with the same digit are then neighbours, and go to neighbouring places, which a GPU writes fastest.

#include "primitives/tiled/lane_scan.wgsl"
#include "primitives/tiled/tile.wgsl"
#include "shared/keyed.wgsl"

// Its radix is at most 64.
var<uniform> digit: Digit;
var<uniform> len: u32;
var<storage> pairs: array<Keyed>;
// The scan of the counts: for each digit and then each tile, where the first such pair goes.
var<storage> slots: array<u32>;
var<storage, read_write> sorted: array<Keyed>;

var<workgroup> staged: array<Keyed, PADDED_TILE_LEN>;
// For each digit in the tile, a pair's place in `sorted` less its position in the sorted tile.
var<workgroup> offsets: array<u32, 64>;

// Eight counters of 16 bits, one for each value of three bits, so that one scan serves them all. That
// of value v is in word v % 4: in its low half if v < 4, and otherwise in its high half.
alias Term = vec4<u32>;

fn combine_terms(unused_operation: u32, a: Term, b: Term) -> Term {
    return a + b;
}

// The counters with 1 for `value`, and 0 for the others.
fn one_for(value: u32) -> Term {
    return select(Term(0u), Term(1u << (value / 4u * 16u)), Term(0u, 1u, 2u, 3u) == Term(value % 4u));
}

fn counter_of(counters: Term, value: u32) -> u32 {
    let words = select(counters.xy, counters.zw, (value & 2u) != 0u);
    return (select(words.x, words.y, (value & 1u) != 0u) >> (value / 4u * 16u)) & 0xffffu;
}

// Sorts `staged` stably by the three bits of the digit that start at `shift`.
fn sort_by_three_bits(lane: Lane, shift: u32) {
    var own: array<Keyed, ITEMS_PER_LANE>;
    var counters = Term(0u);
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        own[k] = staged[padded(consecutive(lane.index, k))];
        counters += one_for((digit_of(digit, own[k].key) >> shift) & 7u);
    }
    let scanned = scan_lanes(0u, lane, Term(0u), counters);

    // A value's pairs start after those of all lower values. The values in the high halves also come
    // after all those in the low halves.
    let total = scanned.total;
    let starts = Term(0u, total.x, total.x + total.y, total.x + total.y + total.z);
    var next = starts + ((starts.w + total.w) << 16u) + scanned.before;
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let value = (digit_of(digit, own[k].key) >> shift) & 7u;
        staged[padded(counter_of(next, value))] = own[k];
        next += one_for(value);
    }
    workgroupBarrier();
}

fn main(tile: u32, local_index: u32) {
    let lane = join_workgroup(local_index);
    let first = tile * TILE_LEN;
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        // The padding of the last tile has the highest digit, and so stays at the end.
        var pair = Keyed(0xffffffffu, 0u);
        if first + i < len {
            pair = pairs[first + i];
        }
        staged[padded(i)] = pair;
    }
    workgroupBarrier();

    // The loop has a counter of its own, for the reason given in `shared/team_entry.wgsl`.
    var shift = 0u;
    for (var radix = 1u; radix < digit.radix; radix *= 8u) {
        sort_by_three_bits(lane, shift);
        shift += 3u;
    }

    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        let value = digit_of(digit, staged[padded(i)].key);
        let is_first = i == 0u || digit_of(digit, staged[padded(max(i, 1u) - 1u)].key) != value;
        if is_first && first + i < len {
            offsets[value] = slots[value * invocation_count + tile] - i;
        }
    }
    workgroupBarrier();
    for (var k = 0u; k < ITEMS_PER_LANE; k++) {
        let i = striped(lane.index, k);
        let pair = staged[padded(i)];
        if first + i < len {
            sorted[offsets[digit_of(digit, pair.key)] + i] = pair;
        }
    }
}
