//! What the examples share.

#![allow(dead_code, reason = "each example uses a part")]

pub mod headless;

use std::error::Error;

use geocascade::Map;
use geocascade::io::{Input, MapFile};

pub type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// The map that the first argument names, or else the sample island.
pub fn map() -> Result<Map> {
    let island = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/island.geojson");
    let path = std::env::args().nth(1).unwrap_or(island.to_owned());
    Ok(MapFile::read(Input::open(path)?)?.map().clone())
}

/// Writes rows of RGBA pixels to `NAME.png` in the current folder.
pub fn save_png(name: &str, [width, height]: [u32; 2], pixels: &[[u8; 4]]) -> Result {
    let mut encoder =
        png::Encoder::new(std::fs::File::create(format!("{name}.png"))?, width, height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header()?.write_image_data(pixels.as_flattened())?;
    println!("wrote {name}.png");
    Ok(())
}

/// A picture of a map's bounding box.
pub struct View {
    /// In pixels.
    pub size: [u32; 2],
    /// The top left corner, in the map's units.
    pub corner: [f32; 2],
    /// The side of a pixel, likewise.
    pub pixel: f32,
}

impl View {
    pub fn of(map: &Map) -> Result<Self> {
        let [low, high] = map.bounds().ok_or("the map is empty")?;
        let pixel = (high[0] - low[0]) / 1024.0;
        let height = ((high[1] - low[1]) / pixel).clamp(1.0, 2048.0).ceil() as u32;
        Ok(Self {
            size: [1024, height],
            corner: [low[0] as f32, high[1] as f32],
            pixel: pixel as f32,
        })
    }

    /// The same, as constants for a shader.
    pub fn wgsl(&self) -> String {
        let Self { size: [width, height], corner: [x, y], pixel } = self;
        format!(
            "const SIZE = vec2({width}f, {height}f);
             const CORNER = vec2({x:e}f, {y:e}f);
             const PIXEL = {pixel:e}f;\n"
        )
    }
}
