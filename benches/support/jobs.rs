//! A table of jobs, each done by several contenders.

#![allow(dead_code, reason = "each benchmark uses a part of it")]

use std::time::Instant;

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
        let mut size = 0;
        let median =
            support::measure(&mut self.criterion.benchmark_group(job), contender, || size = run());
        if let Some(seconds) = median {
            self.note(job, contender, seconds, size);
        }
    }

    /// The same, but a run that takes more than a second is not repeated.
    pub fn time_briefly(&mut self, job: &str, contender: &str, mut run: impl FnMut() -> usize) {
        let (start, size) = (Instant::now(), run());
        match start.elapsed().as_secs_f64() {
            seconds if seconds > 1.0 => self.note(job, contender, seconds, size),
            _ => self.time(job, contender, run),
        }
    }

    /// For a run of many seconds. It is left out if the command line names some jobs.
    pub fn time_once(&mut self, job: &str, contender: &str, run: impl FnOnce() -> usize) {
        self.build_once(job, contender, run, |&size| size);
    }

    /// The same, for a result that is wanted afterwards.
    pub fn build_once<T>(
        &mut self,
        job: &str,
        contender: &str,
        run: impl FnOnce() -> T,
        size: impl Fn(&T) -> usize,
    ) -> Option<T> {
        let (start, result) = (Instant::now(), is_unfiltered().then(run)?);
        self.note(job, contender, start.elapsed().as_secs_f64(), size(&result));
        Some(result)
    }

    fn note(&mut self, job: &str, contender: &str, seconds: f64, size: usize) {
        let digits = if seconds < 0.01 { 2 } else { 0 };
        self.rows.push(format!("| {job} | {contender} | {:.digits$} | {size} |", seconds * 1e3));
    }

    /// Times it on rayon, and on a GPU if there is one. A software adapter gets one run to compile its
    /// shaders, and one that is timed.
    pub fn time_ours(&mut self, job: &str, run: impl Fn(&Backend) -> usize) {
        for backend in self.backends.clone() {
            if backend.adapter().is_none_or(|adapter| adapter.is_hardware()) {
                self.time(job, &backend.kind().to_string(), || run(&backend));
            } else if is_unfiltered() {
                run(&backend);
                self.time_once(job, "gpu", || run(&backend));
            }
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

fn is_unfiltered() -> bool {
    std::env::args().skip(1).all(|argument| argument.starts_with('-'))
}
