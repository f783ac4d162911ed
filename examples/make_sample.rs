//! Makes up the island and the visits in `samples/`, which the README's first command reads.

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
    Ok(std::fs::write("samples/visits.csv", visits)?)
}
