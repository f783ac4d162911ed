// Moves each query to any neighbour that is nearer, or as near with a lower number, for a bounded number
// of steps. A site with no such neighbour is the answer.

#include "shared/exact/distance.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/order_wide.wgsl"

const MAX_STEPS = 96u;

var<storage> vertices: array<Xy>;
var<storage> numbers: array<u32>;
var<storage> starts: array<u32>;
var<storage> neighbours: array<u32>;
var<storage> points: array<Xy>;
var<storage, read_write> walks: array<WideKeyed>;
var<storage, read_write> goes_on: array<u32>;
var<storage, read_write> found: array<u32>;

fn main(i: u32) {
    let query = walks[i].value;
    var vertex = walks[i].low;
    var tried = walks[i].high;
    for (var steps = 0u; steps < MAX_STEPS; steps++) {
        let arc = starts[vertex] + tried;
        if arc == starts[vertex + 1u] {
            found[query] = numbers[vertex] + 1u;
            return;
        }
        let rival = neighbours[arc];
        let order = compare_distances(points[query], vertices[rival], vertices[vertex]);
        let is_better = order < i32(numbers[rival] < numbers[vertex]);
        vertex = select(vertex, rival, is_better);
        tried = select(tried + 1u, 0u, is_better);
    }
    walks[i] = WideKeyed(vertex, tried, query);
    goes_on[i] = 1u;
}
