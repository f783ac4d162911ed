// Makes a pair of each answer among the movers.

#include "lib/order_wide.wgsl"
#include "lib/pair.wgsl"
#include "lib/window.wgsl"

var<storage> answers: array<Window>;
var<storage> movers: array<WideKeyed>;
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    pairs[i] = pair_of(answers[i].owner, movers[answers[i].start].value);
}
