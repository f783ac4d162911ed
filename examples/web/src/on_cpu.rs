//! A frame without WebGPU: the `cpu` backend locates the points, on the page's one thread.

use geocascade::{Backend, Location, Locator, Map};
use wasm_bindgen::{Clamped, JsCast, JsError};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

use crate::Result;
use crate::scene::{SIZE, scattered};

pub const POINTS: u32 = 100_000;

pub struct OnCpu {
    pub positions: Vec<[f32; 2]>,
    pub answers: Vec<Location>,
    velocities: Vec<[f32; 2]>,
    locator: Locator,
    context: CanvasRenderingContext2d,
}

impl OnCpu {
    pub fn new(canvas: &HtmlCanvasElement) -> Result<Self> {
        let context = canvas.get_context("2d").ok().flatten();
        let context = context.ok_or(JsError::new("there is no 2D canvas"))?.unchecked_into();
        let (positions, velocities) = scattered(POINTS).into_iter().map(|[p, v]| (p, v)).unzip();
        let locator = Locator::new(&Backend::cpu(), &Map::new())?;
        let answers = vec![Location::OUTSIDE; POINTS as usize];
        Ok(Self { positions, answers, velocities, locator, context })
    }

    pub fn set_map(&mut self, map: &Map) -> Result {
        self.locator = Locator::new(&Backend::cpu(), map)?;
        Ok(())
    }

    pub fn frame(&mut self) -> Result {
        for (position, velocity) in self.positions.iter_mut().zip(&self.velocities) {
            *position = [0, 1].map(|i| (position[i] + velocity[i]).rem_euclid(SIZE[i] as f32));
        }
        self.locator.locate_into(&self.positions, &mut self.answers)?;

        let [width, height] = SIZE;
        let mut pixels = vec![[0; 4]; (width * height) as usize];
        for (&[x, y], answer) in self.positions.iter().zip(&self.answers) {
            let corner = ((y as u32).min(height - 2) * width + (x as u32).min(width - 2)) as usize;
            let colour = colour(*answer);
            for row in [corner, corner + width as usize] {
                pixels[row..row + 2].fill(colour);
            }
        }
        ImageData::new_with_u8_clamped_array(Clamped(pixels.as_flattened()), width)
            .and_then(|image| self.context.put_image_data(&image, 0.0, 0.0))
            .map_err(|_| JsError::new("the canvas refused a picture"))
    }
}

/// The hues of `points.wgsl`. There are fewer points here, so each is brighter, and two pixels wide.
fn colour(answer: Location) -> [u8; 4] {
    let Some(polygon) = answer.polygon() else { return [14, 24, 48, 255] };
    let channel = |phase: f32| (160.0 + 95.0 * (2.4 * polygon as f32 + phase).cos()) as u8;
    [channel(0.0), channel(2.1), channel(4.2), 255]
}
