// The three steps between the sorts that put distinct sites in order along the curve.

#include "orthogonal/mark.wgsl"
#include "segments/segment_tree/endpoint.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/keyed.wgsl"
#include "voronoi/curve.wgsl"

const MARK = 0u;
const PLACE = 1u;

var<uniform> stage: u32;
var<storage> by_x: array<Endpoint>;
var<storage, read_write> by_y: array<Mark>;
var<storage, read_write> by_place: array<Keyed>;
var<storage, read_write> vertices: array<Xy>;
var<storage, read_write> numbers: array<u32>;

fn main(i: u32) {
    if stage == MARK {
        let y = ordinal(by_x[i].at.zw);
        by_y[i] = Mark(i, y.x, y.y);
    } else if stage == PLACE {
        by_place[i] = Keyed(place_on_curve(vec2(by_y[i].tag, i)), by_y[i].tag);
    } else {
        let site = by_x[by_place[i].value];
        vertices[i] = site.at;
        numbers[i] = site.id;
    }
}
