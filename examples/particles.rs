//! Moves a million particles and locates them in each frame. Nothing leaves the GPU until the end.
//!
//! `cargo run --release --example particles [MAP]` writes the last frame to `particles.png`.

mod support;

use std::time::Instant;

use geocascade::embed::{LocatePass, PointBuffer};
use geocascade::{Backend, Location, Locator, wgpu};
use rand::prelude::*;
use support::headless::App;
use support::{Result, View};

const PARTICLES: u32 = 1_000_000;
const FRAMES: u32 = 60;

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Particle {
    velocity: [f32; 2],
    position: [f32; 2],
}

fn main() -> Result {
    let (app, map) = (App::open(wgpu::Limits::default())?, support::map()?);
    let view = View::of(&map)?;
    let particles = app.buffer(&scattered(&view));
    let answers = app.buffer(&vec![Location::OUTSIDE; PARTICLES as usize]);
    let counts = app.buffer(&vec![0_u32; map.len()]);

    let advance = app.device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: None,
        module: &app.shader(&(view.wgsl() + include_str!("particles.wgsl"))),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    let bindings = app.bind(&advance.get_bind_group_layout(0), &[&particles, &answers]);

    // The particles' own buffer serves as it is.
    let locator = Locator::new(&app.backend(), &map)?;
    let positions = particles.slice(std::mem::offset_of!(Particle, position) as u64..);
    let points = PointBuffer::f32(positions, PARTICLES).stride(size_of::<Particle>() as u64);
    let locate =
        LocatePass::new(&locator, &points, answers.slice(..))?.with_counts(counts.slice(..))?;

    let start = Instant::now();
    for _ in 0..FRAMES {
        app.submit(|encoder| {
            let mut pass = encoder.begin_compute_pass(&Default::default());
            pass.set_pipeline(&advance);
            pass.set_bind_group(0, &bindings, &[]);
            pass.dispatch_workgroups(PARTICLES.div_ceil(256), 1, 1);
            drop(pass);
            locate.record(encoder);
        });
    }
    let in_polygons: u32 = app.read::<u32>(&counts)?.iter().sum();
    println!("{:.1?} a frame on {}", start.elapsed() / FRAMES, locator.backend());
    println!("{in_polygons} of {PARTICLES} particles end in a polygon");

    let positions: Vec<_> =
        app.read::<Particle>(&particles)?.iter().map(|it| it.position).collect();
    let found = app.read(&answers)?;
    assert!(found == Locator::new(&Backend::cpu(), &map)?.locate(&positions)?);
    support::save_png("particles", view.size, &plot(&view, &positions, &found))
}

fn scattered(view: &View) -> Vec<Particle> {
    let mut rng = StdRng::seed_from_u64(1);
    let particle = |_| {
        let [x, y] = view.size.map(|side| view.pixel * rng.random_range(0.0..side as f32));
        let velocity = [(); 2].map(|()| view.pixel * rng.random_range(-6.0..6.0));
        Particle { velocity, position: [view.corner[0] + x, view.corner[1] - y] }
    };
    (0..PARTICLES).map(particle).collect()
}

/// Each particle adds light of its polygon's colour to a pixel.
fn plot(view: &View, positions: &[[f32; 2]], found: &[Location]) -> Vec<[u8; 4]> {
    let [width, height] = view.size;
    let mut pixels = vec![[0_u8, 0, 0, 255]; (width * height) as usize];
    for (&[x, y], location) in positions.iter().zip(found) {
        let [column, row] =
            [x - view.corner[0], view.corner[1] - y].map(|it| (it / view.pixel) as u32);
        let pixel = &mut pixels[(row.min(height - 1) * width + column.min(width - 1)) as usize];
        for (channel, phase) in pixel.iter_mut().zip([0.0, 2.1, 4.2]) {
            let light = |polygon| 60.0 + 45.0 * (2.4 * polygon as f32 + phase).cos();
            *channel = channel.saturating_add(location.polygon().map_or(30.0, light) as u8);
        }
    }
    pixels
}
