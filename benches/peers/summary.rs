//! The tables of the benchmark of locators.

use crate::{Figures, Results};

impl Results {
    pub fn of(&self, name: &str) -> Option<&Figures> {
        self.figures.iter().find(|it| it.name == name)
    }

    /// A locator's score over the greatest of any peer.
    fn lead(&self, name: &str, score: impl Fn(&Figures) -> f64) -> f64 {
        let peers = self.figures.iter().filter(|it| it.is_peer);
        self.of(name).map_or(f64::NAN, &score) / peers.map(&score).fold(f64::NAN, f64::max)
    }
}

/// To three digits.
pub fn short(value: f64) -> String {
    format!("{value:.*}", (2.0 - value.log10().floor()).clamp(0.0, 6.0) as usize)
}

fn cells(values: impl IntoIterator<Item = f64>) -> String {
    Vec::from_iter(values.into_iter().map(short)).join(" | ")
}

fn print_header(header: &str) {
    println!("\n| {header} |\n|{}", "---|".repeat(header.split('|').count()));
}

fn print_figures(results: &[Results], jobs: &str) {
    print_header(&format!(
        "Map | Locator | Uniform | Near-edge | Hits | Hits | Bytes an edge | {jobs}"
    ));
    for Results { name: map, edges, figures, limits, on_device } in results {
        for Figures { name, rates, hits: [hits, near_hits], jobs, bytes, .. } in figures {
            let (rates, jobs) = (cells(*rates), cells(jobs.iter().map(|seconds| seconds * 1e3)));
            println!(
                "| {map} | {name} | {rates} | {hits} | {near_hits} | {} | {jobs} |",
                bytes / edges
            );
        }
        for (name, rates) in
            [("gpu, by timestamps", *on_device), ("one load a point", Some(*limits))]
        {
            rates.inspect(|&rates| println!("| {map} | {name} | {} |", cells(rates)));
        }
    }
}

pub fn print_real(results: &[Results]) {
    print_figures(results, "Build, ms | And 100,000 points | And a million");
    let mean = |figure: &dyn Fn(&Results) -> f64| {
        results.iter().map(figure).product::<f64>().powf(1.0 / results.len() as f64)
    };
    print_header(
        "Times the fastest peer | Build | And 100,000 points | And a million | Uniform | Near-edge",
    );
    let leads = |map: &Results, name| {
        let jobs = [0, 1, 2].map(|job| map.lead(name, |it| 1.0 / it.jobs[job]));
        Vec::from_iter(jobs.into_iter().chain([0, 1].map(|i| map.lead(name, |it| it.rates[i]))))
    };
    for name in ["cpu", "gpu"] {
        println!(
            "| {name}, geometric mean | {} |",
            cells((0..5).map(|i| mean(&|map| leads(map, name)[i])))
        );
    }
    results.iter().for_each(|map| println!("| cpu, {} | {} |", map.name, cells(leads(map, "cpu"))));

    let of_cpu = |figure: &dyn Fn(&Results, &Figures) -> f64| {
        mean(&|map| map.of("cpu").map_or(f64::NAN, |it| figure(map, it)))
    };
    let shares = [0, 1].map(|i| of_cpu(&|map, it| it.rates[i] / map.limits[i]));
    println!("\ncpu over one load a point, geometric mean: {}", cells(shares));
    let bytes = of_cpu(&|map, it| it.bytes as f64 / map.edges as f64);
    println!("cpu bytes an edge, geometric mean: {}", short(bytes));
}

pub fn print_hard(results: &[Results]) {
    print_figures(results, "Build, ms | And 100,000 points");
    print_header("cpu, times the fastest peer | Uniform | Near-edge");
    for map in results {
        println!("| {} | {} |", map.name, cells([0, 1].map(|i| map.lead("cpu", |it| it.rates[i]))));
    }
}

pub fn print_jobs(results: &Results, sizes: &[usize]) {
    let sizes = Vec::from_iter(sizes.iter().map(usize::to_string)).join(" | ");
    print_header(&format!("Whole job in {}, ms | {sizes}", results.name));
    for Figures { name, jobs, .. } in &results.figures {
        println!("| {name} | {} |", cells(jobs.iter().map(|seconds| seconds * 1e3)));
    }
}
