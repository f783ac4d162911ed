// A scan over one term from each lane of a workgroup, through workgroup memory.
//
// The lanes form rows. One lane scans each row, and then every lane combines the totals of the rows
// before its own. A device with subgroups gets `lane_scan_subgroups.wgsl` in place of this file.
//
// Another file defines `Term`, `empty_term` and `combine_terms`. The empty term is only ever the left
// operand, since it need not be neutral on the right.

// An invocation's place in the order of the scan.
struct Lane {
    index: u32,
}

struct LaneScan {
    // The carry, combined with the terms of all lanes before this one.
    before: Term,
    // The carry, combined with the terms of all lanes.
    total: Term,
}

const LANES_PER_ROW = 16u;
const ROW_COUNT = WORKGROUP_SIZE / LANES_PER_ROW;

// A term for each lane, and after each row a gap, which keeps the rows in different memory banks.
var<workgroup> row_prefixes: array<Term, WORKGROUP_SIZE + ROW_COUNT>;

// Every invocation calls it once, before any scan.
fn join_workgroup(local_index: u32) -> Lane {
    return Lane(local_index);
}

// Every lane calls it, with the same `carry`. It has a barrier, and two calls need another between.
fn scan_lanes(operation: u32, lane: Lane, carry: Term, term: Term) -> LaneScan {
    let own_row = lane.index / LANES_PER_ROW;
    row_prefixes[lane.index + own_row] = term;
    workgroupBarrier();
    if lane.index < ROW_COUNT {
        let start = lane.index * (LANES_PER_ROW + 1u);
        var prefix = row_prefixes[start];
        for (var k = 1u; k < LANES_PER_ROW; k++) {
            prefix = combine_terms(operation, prefix, row_prefixes[start + k]);
            row_prefixes[start + k] = prefix;
        }
    }
    workgroupBarrier();

    var before = carry;
    var total = carry;
    for (var row = 0u; row < ROW_COUNT; row++) {
        before = select(before, total, row == own_row);
        let row_total = row_prefixes[row * (LANES_PER_ROW + 1u) + LANES_PER_ROW - 1u];
        total = combine_terms(operation, total, row_total);
    }
    if lane.index % LANES_PER_ROW > 0u {
        before = combine_terms(operation, before, row_prefixes[lane.index + own_row - 1u]);
    }
    return LaneScan(before, total);
}
