// Finds where each list ends, among entries that are grouped by list. There is an invocation for
// each entry, and that of a list's last entry writes. A prefix maximum of the ends then gives the
// start of every list, even of an empty one.

#include "shared/wide_keyed.wgsl"

var<uniform> entry_count: u32;
// The entries, each with its list in `high`.
var<storage> entries: array<WideKeyed>;
// Output: for each list, the index after its last entry. It stays 0 for an empty list.
var<storage, read_write> ends: array<u32>;

fn main(i: u32) {
    let list = entries[i].high;
    if i + 1u == entry_count || entries[i + 1u].high != list {
        ends[list] = i + 1u;
    }
}
