//! Makes up the files in `samples/`, which the manual's commands read.

use std::f64::consts::TAU;
use std::fmt::Write;

use rand::prelude::*;

type Xy = [f64; 2];

const NAMES: [&str; 7] = ["Alder", "Birch", "Cedar", "Damson", "Elm", "Fir", "Gorse"];

/// A point of a round island, bent so that no border is straight.
fn bent(turn: f64, radius: f64) -> Xy {
    let (sin, cos) = (TAU * turn.fract()).sin_cos();
    let mut point = [radius * cos, radius * sin];
    for frequency in [2.0, 5.0, 11.0, 23.0] {
        point[0] += 0.4 * (point[1] * frequency + 1.0).sin() / frequency;
        point[1] += 0.4 * (point[0] * frequency).cos() / frequency;
    }
    [(point[0] * 2_300.0).round() / 100.0, (point[1] * 750.0).round() / 100.0]
}

/// A sector of the island, from the lake in the middle to the coast.
fn district(number: usize) -> Vec<Xy> {
    let turn = |share: f64| (number as f64 + share) / NAMES.len() as f64;
    let radius = |share: f64| 0.25 + 0.75 * share;
    let shares = || (0..32).map(|step| f64::from(step) / 32.0);
    let mut ring: Vec<Xy> = shares().map(|share| bent(turn(0.0), radius(share))).collect();
    ring.extend(shares().map(|share| bent(turn(share), radius(1.0))));
    ring.extend(shares().map(|share| bent(turn(1.0), radius(1.0 - share))));
    ring.extend(shares().map(|share| bent(turn(1.0 - share), radius(0.0))));
    ring.push(ring[0]);
    ring
}

/// A room with a pillar in each cell of a grid.
fn room(rng: &mut StdRng) -> String {
    let mut rings = vec!["(0 0, 96 0, 96 64, 0 64, 0 0)".to_owned()];
    for cell in 0..12 {
        let centre = [f64::from(cell % 4) * 23.0 + 13.0, f64::from(cell / 4) * 20.0 + 12.0];
        let (sides, turn, radius) =
            (rng.random_range(3..6), rng.random::<f64>(), rng.random_range(3.0..7.0));
        let corner = |k: i32| {
            let (sin, cos) = (TAU * (turn + f64::from(k % sides) / f64::from(sides))).sin_cos();
            format!("{:.1} {:.1}", centre[0] + radius * cos, centre[1] + radius * sin)
        };
        rings.push(format!("({})", Vec::from_iter((0..=sides).map(corner)).join(", ")));
    }
    format!("POLYGON ({})\n", rings.join(", "))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let features = NAMES.iter().enumerate().map(|(number, name)| {
        let geometry = format!(r#"{{"type":"Polygon","coordinates":[{:?}]}}"#, district(number));
        format!(r#"{{"type":"Feature","properties":{{"name":"{name}"}},"geometry":{geometry}}}"#)
    });
    let features = features.collect::<Vec<_>>().join(",\n");
    let island = format!("{{\"type\":\"FeatureCollection\",\"features\":[\n{features}\n]}}\n");
    std::fs::write("samples/island.geojson", island)?;

    let mut rng = StdRng::seed_from_u64(1);
    let mut visits = String::from("visit,x,y\n");
    for visit in 0..600 {
        let (x, y) = (rng.random_range(-24.0..27.0), rng.random_range(-8.0..9.0));
        writeln!(visits, "{visit},{x:.2},{y:.2}")?;
    }
    std::fs::write("samples/visits.csv", visits)?;

    let mut sticks = String::from("x1,y1,x2,y2\n");
    for _ in 0..30 {
        let [x1, y1, x2, y2] = [24, 16, 24, 16].map(|most| rng.random_range(0..=most));
        writeln!(sticks, "{x1},{y1},{x2},{y2}")?;
    }
    std::fs::write("samples/sticks.csv", sticks)?;
    Ok(std::fs::write("samples/walls.wkt", room(&mut rng))?)
}
