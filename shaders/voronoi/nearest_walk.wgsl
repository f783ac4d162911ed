// Walks each query through the Delaunay graph toward its nearest site. One invocation handles one
// query.
//
// It moves to any neighbour that is nearer, or is as near and has a lower number. A site with no
// such neighbour is the answer.
//
// `src/voronoi/` describes the algorithm and its terms.

#include "shared/exact/distance.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/wide_keyed.wgsl"

// The most neighbours that one dispatch tests, since a shader's loops must be bounded. The host
// runs the step again for the walks that are unfinished.
var<uniform> max_steps: u32;
// The sites' points.
var<storage> vertices: array<Xy>;
// Each vertex's number in the input.
var<storage> numbers: array<u32>;
// The index in `neighbours` of each vertex's first neighbour.
var<storage> starts: array<u32>;
var<storage> neighbours: array<u32>;
// The query points.
var<storage> points: array<Xy>;
// The current vertex in `low`, how many of its neighbours have been tested in `high`, and the
// query's index in `value`.
var<storage, read_write> walks: array<WideKeyed>;
// Output: 1 for a walk that is unfinished. It must start zeroed.
var<storage, read_write> goes_on: array<u32>;
// Output: for each query, one more than the number of its nearest site.
var<storage, read_write> found: array<u32>;

fn main(i: u32) {
    let query = walks[i].value;
    var vertex = walks[i].low;
    var tried = walks[i].high;
    for (var steps = 0u; steps < max_steps; steps++) {
        let arc = starts[vertex] + tried;
        if arc == starts[vertex + 1u] {
            found[query] = numbers[vertex] + 1u;
            return;
        }
        let other = neighbours[arc];
        let order = compare_distances(points[query], vertices[other], vertices[vertex]);
        let is_better = order < i32(numbers[other] < numbers[vertex]);
        vertex = select(vertex, other, is_better);
        tried = select(tried + 1u, 0u, is_better);
    }
    walks[i] = WideKeyed(vertex, tried, query);
    goes_on[i] = 1u;
}
