// Finds the cell of a sorted list in which each fragment lies. One invocation makes a binary search
// for one fragment, whose span must overlap that of every entry in the list.
//
// A list has a cell under each entry, and one more on top. So a cell's number is the index of the
// entry above it, plus the number of its list.
//
// The file that the host adds for the order defines `precedes` on fragments.

// The lists end to end, each from bottom to top.
var<storage> entries: array<WideKeyed>;
// For each list and for the end, where its entries start.
var<storage> entry_starts: array<u32>;
// The fragments. The list in each one's `high` is replaced by its cell.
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
