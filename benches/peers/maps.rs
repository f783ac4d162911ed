//! The maps that are measured on: real ones from the folder `GEOCASCADE_DATA`, and generated ones.

use std::path::Path;

use geocascade::Map;
use geocascade::io::{Input, MapFile};

use crate::shapes;

/// A map whose name ends so is measured with points that are all vertices or on edges.
#[allow(dead_code, reason = "each benchmark uses some of the maps")]
pub const ON_EDGES: &str = "points on edges";

const FILES: [&str; 6] = [
    "countries-10m.geojson",
    "us-counties.geojson",
    "nyc-boroughs.geojson",
    "countries-110m.geojson",
    "countries-10m-quantized.geojson",
    "mesh-merimbula.obj",
];

/// The real maps whose names are chosen, the largest first. Without the folder, they are generated.
pub fn real(is_chosen: &dyn Fn(&str) -> bool) -> Vec<(&'static str, Map)> {
    let Some(folder) = std::env::var_os("GEOCASCADE_DATA") else {
        println!("GEOCASCADE_DATA is not set, so the maps are generated");
        let maps =
            [shapes::provinces(12, 1_000), shapes::provinces(56, 5), shapes::discs(1_000, 60.0)];
        let names = ["long-borders", "many-polygons", "discs"];
        return names.into_iter().zip(maps).filter(|it| is_chosen(it.0)).collect();
    };
    let read = |file: &'static str| {
        let input = Input::open(Path::new(&folder).join(file));
        (file.split('.').next().unwrap(), input.and_then(MapFile::read).unwrap().map().clone())
    };
    FILES.into_iter().filter(|file| is_chosen(file)).map(read).collect()
}

pub fn largest() -> (&'static str, Map) {
    real(&|name| name == FILES[0] || name == "long-borders").swap_remove(0)
}

/// The shapes that are hard for the peers, or for the grid.
#[allow(dead_code, reason = "each benchmark uses some of the maps")]
pub fn hard(is_chosen: &dyn Fn(&str) -> bool) -> impl Iterator<Item = (&'static str, Map)> {
    let makers: [(_, fn() -> Map); 11] = [
        ("fan", || shapes::fan(100_000)),
        ("comb", || shapes::comb(100_000)),
        ("column", || shapes::column(50_000)),
        ("nested rings", || shapes::nested_rings(10_000)),
        ("nested rectangles", || shapes::nest(10_000)),
        ("overlapping squares", || shapes::overlapping_squares(10_000)),
        ("repeated edge", || shapes::repeated_edge(100_000)),
        ("spiral", || shapes::spiral(100_000)),
        ("a vertex at 1e300", || shapes::with_far_vertex(&largest().1)),
        ("far islands", || shapes::far_islands(1_000)),
        ("points on edges", || largest().1),
    ];
    makers.into_iter().filter(|it| is_chosen(it.0)).map(|(name, make)| (name, make()))
}
