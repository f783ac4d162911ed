// Takes points down Kirkpatrick's hierarchy. An invocation takes one point, and answers it if it ends
// strictly inside a triangle that has a label. Otherwise it leaves the word 0, for the plane-sweep tree.

#include "locate/method/label_queries.wgsl"
#include "locate/queries.wgsl"
#include "shared/exact/float.wgsl"
#include "shared/exact/orientation.wgsl"

const UNSETTLED = 0xffffffffu;

var<uniform> top: vec2<u32>;
var<storage> vertices: array<Xy>;
var<storage> records: array<u32>;

fn vertex_at(word: u32) -> Xy {
    return vertices[records[word]];
}

// 1 if the point is inside the triangle at a word, 0 if it is on it, and otherwise -1.
fn depth(word: u32, point: Xy) -> i32 {
    var least = 1;
    for (var k = 0u; k < 3u && least >= 0; k++) {
        least = min(least, orient(vertex_at(word + k), vertex_at(word + (k + 1u) % 3u), point));
    }
    return least;
}

// The link of the triangle of a fan that has the point. If no earlier one has, the last has.
fn within_fan(fan: u32, point: Xy) -> u32 {
    let centre = vertex_at(fan + 1u);
    let last = fan + 2u * records[fan];
    var side = -1;
    for (var word = fan + 2u; word <= last; word += 2u) {
        let next_side = orient(centre, vertex_at(word), point);
        if side >= 0 && next_side <= 0 {
            return records[word - 1u];
        }
        side = next_side;
    }
    return records[last + 1u];
}

fn label_of(point: Xy) -> u32 {
    var word = select(top.y, top.x, is_finite(point.xy) && is_finite(point.zw));
    while word < top.y && depth(word, point) < 0 {
        word += 4u;
    }
    if word == top.y {
        return 0u;
    }
    var link = records[word + 3u];
    while link % 2u == 1u {
        link = within_fan(link / 2u, point);
    }
    return select(UNSETTLED, records[link / 2u + 3u], depth(link / 2u, point) > 0);
}

fn main(i: u32) {
    if i < batch_len() {
        let label = label_of(point_at(i));
        answer(i, label, label != UNSETTLED);
    }
}
