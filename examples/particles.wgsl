struct Particle {
    velocity: vec2<f32>,
    position: vec2<f32>,
}

@group(0) @binding(0) var<storage, read_write> particles: array<Particle>;
// Where each particle was found in the frame before: polygon * 4 + relation.
@group(0) @binding(1) var<storage> answers: array<u32>;

const OUTSIDE = 1u;

// Particles wrap around the picture, and slow down over a polygon, so they gather there.
@compute @workgroup_size(256)
fn advance(@builtin(global_invocation_id) id: vec3<u32>) {
    if id.x >= arrayLength(&particles) {
        return;
    }
    let speed = select(0.1, 1.0, answers[id.x] == OUTSIDE);
    let extent = SIZE * vec2(PIXEL, -PIXEL);
    let moved = particles[id.x].position + speed * particles[id.x].velocity;
    particles[id.x].position = CORNER + fract((moved - CORNER) / extent) * extent;
}
