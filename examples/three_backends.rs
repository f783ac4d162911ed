//! Runs one job on the GPU, on rayon and on the PRAM, and checks that they agree.
//!
//! `cargo run --release --example three_backends [MAP]`

mod support;

use std::time::Instant;

use geocascade::{Backend, Locator};
use rand::prelude::*;

const POINTS: usize = 200_000;

fn main() -> support::Result {
    let map = support::map()?;
    let [low, high] = map.bounds().ok_or("the map is empty")?;
    let mut rng = StdRng::seed_from_u64(1);
    let points: Vec<_> =
        (0..POINTS).map(|_| [0, 1].map(|i| rng.random_range(low[i]..=high[i]))).collect();
    println!("{} polygons, {} edges, {POINTS} points", map.len(), map.edge_count());

    let mut answers = Vec::new();
    for backend in [Backend::gpu()?, Backend::cpu(), Backend::pram()] {
        println!("\n{backend}");
        // A GPU compiles each shader when it first needs it, which is not to be timed.
        Locator::new(&backend, &map)?.locate(&points[..1])?;
        let locator = measured("build", &backend, || Locator::new(&backend, &map))?;
        answers.push(measured("locate", &backend, || locator.locate(&points))?);
    }

    assert!(answers.iter().all(|found| *found == answers[0]));
    let hits = answers[0].iter().filter_map(|location| location.polygon()).count();
    println!("\nall three agree: {hits} points are in a polygon");
    Ok(())
}

fn measured<T>(name: &str, backend: &Backend, job: impl FnOnce() -> T) -> T {
    backend.take_report();
    let start = Instant::now();
    let result = job();
    print!("  {name:6} {:9.2} ms", start.elapsed().as_secs_f64() * 1e3);
    match backend.take_report().cost() {
        Some(cost) => println!(
            "   time {}, work {}, processors {}, {}",
            cost.time(),
            cost.work(),
            cost.processors(),
            cost.model()
        ),
        None => println!(),
    }
    result
}
