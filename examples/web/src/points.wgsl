// The host declares SIZE, the canvas's size in pixels.

struct Point {
    position: vec2<f32>,
    velocity: vec2<f32>,
}

@group(0) @binding(0) var<storage, read_write> points: array<Point>;

@compute @workgroup_size(256)
fn advance(@builtin(global_invocation_id) id: vec3<u32>) {
    if id.x < arrayLength(&points) {
        points[id.x].position = fract((points[id.x].position + points[id.x].velocity) / SIZE) * SIZE;
    }
}

struct Dot {
    @builtin(position) at: vec4<f32>,
    @location(0) colour: vec3<f32>,
}

// An answer is four times the polygon plus the relation, and this is the one for no polygon.
const OUTSIDE = 1u;

@vertex
fn place(@location(0) position: vec2<f32>, @location(1) answer: u32) -> Dot {
    // Steps of the golden angle keep the hues of near numbers apart.
    let hue = 0.42 + 0.26 * cos(2.4 * f32(answer / 4u) + vec3(0.0, 2.1, 4.2));
    let at = (2.0 * position / SIZE - 1.0) * vec2(1.0, -1.0);
    return Dot(vec4(at, 0.0, 1.0), select(hue, vec3(0.03, 0.05, 0.1), answer == OUTSIDE));
}

@fragment
fn shade(@location(0) colour: vec3<f32>) -> @location(0) vec4<f32> {
    return vec4(colour, 1.0);
}
