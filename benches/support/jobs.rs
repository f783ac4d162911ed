//! A table of jobs, each done by several contenders.

use criterion::Criterion;
use geocascade::Backend;

use crate::support;

pub struct Jobs {
    criterion: Criterion,
    backends: Vec<Backend>,
    rows: Vec<String>,
}

impl Jobs {
    pub fn new() -> Self {
        let backends = [Backend::cpu()].into_iter().chain(Backend::gpu()).collect();
        Self { criterion: support::criterion(), backends, rows: Vec::new() }
    }

    /// `run` returns the size of its result, by which contenders can be seen to agree.
    pub fn time(&mut self, job: &str, contender: &str, mut run: impl FnMut() -> usize) {
        let (mut group, mut size) = (self.criterion.benchmark_group(job), 0);
        if let Some(seconds) = support::measure(&mut group, contender, || size = run()) {
            self.rows.push(format!("| {job} | {contender} | {:.1} | {size} |", seconds * 1e3));
        }
    }

    /// Times it on rayon, and on a GPU if there is one.
    pub fn time_ours(&mut self, job: &str, run: impl Fn(&Backend) -> usize) {
        for backend in self.backends.clone() {
            self.time(job, &backend.kind().to_string(), || run(&backend));
        }
    }

    pub fn print(&self) {
        self.backends.iter().for_each(|backend| println!("{backend}"));
        println!(
            "{} threads\n\n| Job | By | ms | Results |\n|---|---|--:|--:|",
            rayon::current_num_threads()
        );
        self.rows.iter().for_each(|row| println!("{row}"));
    }
}
