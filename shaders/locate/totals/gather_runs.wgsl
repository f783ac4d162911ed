// Keeps the subtotal of each whole run, which the scan has left after the run's last value.

#include "locate/totals/subtotal.wgsl"

// For each value and for the end, the number of runs that end before it.
var<storage> slots: array<u32>;
var<storage> prefixes: array<Subtotal>;
var<storage, read_write> subtotals: array<Subtotal>;

fn main(i: u32) {
    let slot = slots[i];
    if slots[i + 1u] != slot {
        subtotals[slot] = prefixes[i + 1u];
    }
}
