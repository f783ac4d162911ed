// The form of `lane_scan.wgsl` for a device with subgroups. That file describes what both define.
//
// Each subgroup scans its terms by shuffles, as Hillis and Steele do, and only the subgroups' totals
// go through workgroup memory.

struct Lane {
    index: u32,
    // Its position in its subgroup, and the number of lanes there.
    rank: u32,
    subgroup_len: u32,
    // Its subgroup's position in the workgroup, and the number of subgroups.
    subgroup: u32,
    subgroup_count: u32,
}

struct LaneScan {
    before: Term,
    total: Term,
}

// How many subgroups have joined, in the high 16 bits, and how many lanes, in the low 16 bits.
var<workgroup> joined: atomic<u32>;
var<workgroup> subgroup_totals: array<Term, WORKGROUP_SIZE>;

// WGSL does not promise which invocations form a subgroup, or that all subgroups are full. So each
// subgroup takes the next free range of lane indexes from a counter.
fn join_workgroup(local_index: u32) -> Lane {
    if local_index == 0u {
        atomicStore(&joined, 0u);
    }
    workgroupBarrier();
    let rank = subgroupExclusiveAdd(1u);
    let subgroup_len = subgroupAdd(1u);
    let added = select(0u, 0x10000u + subgroup_len, rank == 0u);
    let earlier = subgroupBroadcastFirst(atomicAdd(&joined, added));
    workgroupBarrier();
    let subgroup_count = atomicLoad(&joined) >> 16u;
    return Lane((earlier & 0xffffu) + rank, rank, subgroup_len, earlier >> 16u, subgroup_count);
}

fn scan_lanes(operation: u32, lane: Lane, carry: Term, term: Term) -> LaneScan {
    var inclusive = term;
    for (var distance = 1u; distance < lane.subgroup_len; distance *= 2u) {
        let combined = combine_terms(operation, subgroupShuffleUp(inclusive, distance), inclusive);
        inclusive = select(inclusive, combined, lane.rank >= distance);
    }
    let exclusive = subgroupShuffleUp(inclusive, 1u);
    if lane.rank + 1u == lane.subgroup_len {
        subgroup_totals[lane.subgroup] = inclusive;
    }
    workgroupBarrier();

    var before = carry;
    var total = carry;
    for (var subgroup = 0u; subgroup < lane.subgroup_count; subgroup++) {
        before = select(before, total, subgroup == lane.subgroup);
        total = combine_terms(operation, total, subgroup_totals[subgroup]);
    }
    before = select(before, combine_terms(operation, before, exclusive), lane.rank > 0u);
    return LaneScan(before, total);
}
