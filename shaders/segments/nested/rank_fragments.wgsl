// Moves each fragment from a list, which it must overlap, to its cell between that list's entries.

var<storage> entries: array<WideKeyed>;
var<storage> entry_starts: array<u32>;
var<storage, read_write> ranked: array<WideKeyed>;

fn main(i: u32) {
    let fragment = ranked[i];
    var low = entry_starts[fragment.high];
    var high = entry_starts[fragment.high + 1u];
    while low < high {
        let middle = (low + high) / 2u;
        if precedes(entries[middle], fragment) { low = middle + 1u; } else { high = middle; }
    }
    ranked[i] = WideKeyed(fragment.low, low + fragment.high, fragment.value);
}
