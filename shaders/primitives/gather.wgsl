// Looks up a list of indexes in a table. Invocation i writes the table's entry at index i of the
// list.

var<storage> table: array<u32>;
var<storage> indexes: array<u32>;
var<storage, read_write> gathered: array<u32>;

fn main(i: u32) {
    gathered[i] = table[indexes[i]];
}
