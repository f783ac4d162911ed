// One triangle that covers the screen.
@vertex
fn cover(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4<f32> {
    return vec4(f32(corner & 1u) * 4.0 - 1.0, f32(corner >> 1u) * 4.0 - 1.0, 0.0, 1.0);
}

fn polygon_at(pixel: vec2<f32>) -> u32 {
    return locate(CORNER + vec2(PIXEL, -PIXEL) * pixel).polygon;
}

@fragment
fn paint(@builtin(position) pixel: vec4<f32>) -> @location(0) vec4<f32> {
    let polygon = polygon_at(pixel.xy);
    let right = polygon_at(pixel.xy + vec2(1.0, 0.0));
    let below = polygon_at(pixel.xy + vec2(0.0, 1.0));
    if polygon != right || polygon != below {
        return vec4(0.2, 0.2, 0.25, 1.0);
    }
    if polygon == NO_POLYGON {
        return vec4(1.0);
    }
    // Steps of the golden angle keep the hues of near numbers apart.
    return vec4(0.75 + 0.2 * cos(2.4 * f32(polygon) + vec3(0.0, 2.1, 4.2)), 1.0);
}
