//! The tables of the benchmark of locators.

use crate::{Figures, Results};

impl Results {
    fn of(&self, name: &str) -> Option<&Figures> {
        self.figures.iter().find(|it| it.name == name)
    }

    /// The greatest that any peer scores.
    pub fn best_peer(&self, score: impl Fn(&Figures) -> f64) -> f64 {
        self.figures.iter().filter(|it| it.is_peer).map(score).fold(f64::NAN, f64::max)
    }

    pub fn rate(&self, name: &str, workload: usize) -> f64 {
        self.of(name).map_or(f64::NAN, |it| it.rates[workload])
    }

    fn lead(&self, name: &str, workload: usize) -> f64 {
        self.rate(name, workload) / self.best_peer(|it| it.rates[workload])
    }
}

/// To three digits.
pub fn short(value: f64) -> String {
    format!("{value:.*}", (2.0 - value.log10().floor()).clamp(0.0, 6.0) as usize)
}

fn both(figure: impl Fn(usize) -> f64) -> String {
    format!("{} | {}", short(figure(0)), short(figure(1)))
}

pub fn print((ordinary, hostile): (&[Results], &[Results])) {
    println!("\n{} threads; rates in million points a second\n", rayon::current_num_threads());
    println!("| Map | Locator | Uniform | Near-edge | Hits | Hits | Build, ms | Bytes an edge |");
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for Results { name: map, edges, figures, limits, on_device } in ordinary.iter().chain(hostile) {
        for Figures { name, rates, hits: [hits, near_hits], build_seconds, bytes, .. } in figures {
            let (rates, build) = (both(|i| rates[i]), short(build_seconds * 1e3));
            println!(
                "| {map} | {name} | {rates} | {hits} | {near_hits} | {build} | {} |",
                bytes / edges
            );
        }
        for (name, rates) in
            [("gpu, by timestamps", *on_device), ("one load a point", Some(*limits))]
        {
            rates.inspect(|rates| println!("| {map} | {name} | {} | | | | |", both(|i| rates[i])));
        }
    }

    let mean = |figure: &dyn Fn(&Results) -> f64| {
        ordinary.iter().map(figure).product::<f64>().powf(1.0 / ordinary.len() as f64)
    };
    println!("\n| Times the fastest peer on each map | Uniform | Near-edge |\n|---|--:|--:|");
    for name in ["cpu", "gpu"] {
        println!(
            "| {name}, geometric mean of the first {} maps | {} |",
            ordinary.len(),
            both(|i| mean(&|it| it.lead(name, i)))
        );
    }
    ordinary
        .iter()
        .chain(hostile)
        .for_each(|map| println!("| cpu, {} | {} |", map.name, both(|i| map.lead("cpu", i))));
    println!(
        "\ncpu over one load a point, geometric mean: {}",
        both(|i| mean(&|it| it.rate("cpu", i) / it.limits[i]))
    );

    let first = &ordinary[0];
    let (ours, job) = (first.of("cpu").unwrap(), 1.0 / first.best_peer(|it| 1.0 / it.job_seconds));
    println!(
        "{}: building takes {:.1} times as long as the quickest peer's",
        first.name,
        first.best_peer(|it| ours.build_seconds / it.build_seconds)
    );
    println!(
        "{}: building and ten million points take {:.2} s, and the best peer {job:.2} s",
        first.name, ours.job_seconds
    );
}
