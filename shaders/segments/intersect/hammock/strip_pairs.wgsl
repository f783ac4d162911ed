// Makes a pair of each answer among the movers.

#include "segments/intersect/hammock/dominance_query.wgsl"
#include "segments/intersect/pair.wgsl"
#include "shared/order_wide.wgsl"

var<storage> answers: array<Window>;
var<storage> movers: array<WideKeyed>;
var<storage, read_write> pairs: array<WideKeyed>;

fn main(i: u32) {
    pairs[i] = pair_of(answers[i].owner, movers[answers[i].start].value);
}
