//! A page that colours moving points by the polygon of a map that has each. `main.js` calls this.

#[cfg(feature = "checks")]
#[path = "../tests/checks/mod.rs"]
mod checks;
mod on_cpu;
mod on_gpu;
mod scene;

use geocascade::io::{Input, MapFile};
use on_cpu::OnCpu;
use on_gpu::OnGpu;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

type Result<T = ()> = std::result::Result<T, JsError>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
pub struct Demo(Engine);

enum Engine {
    Gpu(Box<OnGpu>),
    Cpu(OnCpu),
}

#[wasm_bindgen]
impl Demo {
    /// Starts on WebGPU if the browser has it, and otherwise on the CPU. There is no map yet.
    pub async fn open(canvas: HtmlCanvasElement) -> Result<Self> {
        canvas.set_width(scene::SIZE[0]);
        canvas.set_height(scene::SIZE[1]);
        Ok(Self(match geocascade::wgpu::util::is_browser_webgpu_supported().await {
            true => Engine::Gpu(Box::new(OnGpu::new(canvas).await?)),
            false => Engine::Cpu(OnCpu::new(&canvas)?),
        }))
    }

    /// Takes the map in a file, and returns its edges in pixels, as four numbers each. After an error
    /// the map is as it was.
    pub fn load(&mut self, name: &str, bytes: Vec<u8>) -> Result<Vec<f64>> {
        let file = MapFile::read(Input::from_reader(name, std::io::Cursor::new(bytes)))?;
        let map = scene::in_pixels(file.map())?;
        match &mut self.0 {
            Engine::Gpu(gpu) => gpu.set_map(&map)?,
            Engine::Cpu(cpu) => cpu.set_map(&map)?,
        }
        Ok(map.edges().flatten().flatten().collect())
    }

    /// Moves, locates and draws the points. It resolves when that is done, to their number.
    pub async fn frame(&mut self) -> Result<u32> {
        match &mut self.0 {
            Engine::Gpu(gpu) => gpu.frame().await.map(|()| on_gpu::POINTS),
            Engine::Cpu(cpu) => cpu.frame().map(|()| on_cpu::POINTS),
        }
    }

    /// What the points are located on.
    pub fn engine(&self) -> String {
        match &self.0 {
            Engine::Gpu(gpu) if gpu.is_hardware() => "WebGPU",
            Engine::Gpu(_) => "WebGPU, on a software adapter",
            Engine::Cpu(_) => "No WebGPU here, so it runs on the CPU",
        }
        .to_owned()
    }
}
