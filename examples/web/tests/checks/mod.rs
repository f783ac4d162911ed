//! Checks that run inside the browser. `drive.js` calls them, and fails if one panics.
//!
//! The `cpu` backend, as built for WebAssembly, is held to brute force, and the GPU to the `cpu` backend.

mod calls;
mod device;
mod embedded;
mod support;

use geocascade::io::{Input, MapFile};
use geocascade::{Backend, Location, Locator};
use support::brute_force;
use wasm_bindgen::prelude::*;

use crate::{Demo, Engine, scene};

#[wasm_bindgen]
impl Demo {
    /// Checks the answers of the last frame against the map in `text`, and returns how many points were in
    /// a polygon.
    pub async fn check_frame(&self, text: String) -> usize {
        let file =
            MapFile::read(Input::from_reader("the map", std::io::Cursor::new(text))).unwrap();
        let map = scene::in_pixels(file.map()).unwrap();
        let (positions, found): (Vec<[f32; 2]>, Vec<Location>) = match &self.0 {
            Engine::Cpu(cpu) => (cpu.positions.clone(), cpu.answers.clone()),
            Engine::Gpu(gpu) => {
                let app = device::App { device: gpu.device.clone(), queue: gpu.queue.clone() };
                let points: Vec<[[f32; 2]; 2]> = app.read(&gpu.points).await;
                (points.iter().map(|it| it[0]).collect(), app.read(&gpu.answers).await)
            }
        };
        assert!(found == Locator::new(&Backend::cpu(), &map).unwrap().locate(&positions).unwrap());
        let some: Vec<_> = positions[..2000].iter().map(|it| it.map(f64::from)).collect();
        brute_force::assert_first(&map, &some, &found[..some.len()]);
        found.iter().filter(|it| it.polygon().is_some()).count()
    }
}
