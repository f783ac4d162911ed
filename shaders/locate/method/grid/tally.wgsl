// What each stroke adds to the label along the sides of a cell, and how many ends it has in there.

#include "locate/method/grid/level.wgsl"
#include "locate/method/grid/stroke.wgsl"
#include "shared/keyed.wgsl"

var<storage> strokes: array<Stroke>;
var<storage> members: array<Keyed>;
var<storage, read_write> rightward: array<u32>;
var<storage, read_write> upward: array<u32>;
var<storage, read_write> endpoints: array<u32>;

fn main(i: u32) {
    let member = members[i];
    let stroke = strokes[member.value];
    let cell = cell_at(member.key);
    let corner = cell.corner;
    let size = 1i << shape.cell_bits;

    let at_corner = weight_at(stroke, corner.x, corner);
    rightward[i] = weight_at(stroke, corner.x, corner + vec2(size, 0)) - at_corner;
    if member.key == cell.row_start {
        upward[i] = weight_at(stroke, corner.x, corner + vec2(0, size)) - at_corner;
    }
    let inside = vec4<u32>(vec4(stroke.ax, stroke.ay, stroke.bx, stroke.by) - corner.xyxy) < vec4(u32(size));
    endpoints[i] = u32(all(inside.xy)) + u32(all(inside.zw));
}
