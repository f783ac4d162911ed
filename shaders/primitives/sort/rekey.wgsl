// Gives each pair a new key. One invocation takes one pair, and looks its key up by its value.

#include "shared/keyed.wgsl"

var<storage> keys: array<u32>;
var<storage, read_write> pairs: array<Keyed>;

fn main(i: u32) {
    let value = pairs[i].value;
    pairs[i] = Keyed(keys[value], value);
}
