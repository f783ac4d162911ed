//! The maps that are measured on: real ones from the folder `GEOCASCADE_DATA`, or else generated.

use std::path::Path;

use geocascade::Map;
use geocascade::io::{Input, MapFile};

use crate::shapes;

/// The largest comes first.
pub fn ordinary() -> Vec<(&'static str, Map)> {
    let Some(folder) = std::env::var_os("GEOCASCADE_DATA") else {
        println!("GEOCASCADE_DATA is not set, so the maps are generated");
        let maps =
            [shapes::provinces(12, 1_000), shapes::provinces(56, 5), shapes::discs(1_000, 60.0)];
        return ["long-borders", "many-polygons", "discs"].into_iter().zip(maps).collect();
    };
    let read = |name| {
        let input = Input::open(Path::new(&folder).join(format!("{name}.geojson")));
        (name, input.and_then(MapFile::read).unwrap().map().clone())
    };
    ["countries-10m", "us-counties", "nyc-boroughs"].map(read).into()
}
