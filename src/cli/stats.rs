//! Collects the times, dispatch counts and PRAM costs that `--stats` reports.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use geocascade::{Backend, BackendKind, Cost, Model};
use serde_json::{Value, json};

use crate::messages::{say, warn};

#[derive(Clone, Copy)]
pub enum Phase {
    Build,
    Query,
}

pub struct Stats {
    backend: Backend,
    pub index_bytes: usize,
    elapsed: [Duration; 2],
    costs: [Vec<Cost>; 2],
    dispatches: BTreeMap<String, u64>,
}

impl Stats {
    pub fn new(backend: &Backend) -> Self {
        let (elapsed, costs, dispatches) = Default::default();
        Self { backend: backend.clone(), index_bytes: 0, elapsed, costs, dispatches }
    }

    /// Runs a job, and adds its time and its steps to a phase.
    pub fn measure<T>(&mut self, phase: Phase, job: impl FnOnce() -> T) -> T {
        self.backend.take_report();
        let start = Instant::now();
        let result = job();
        self.elapsed[phase as usize] += start.elapsed();

        let report = self.backend.take_report();
        for (stage, count) in report.dispatches() {
            *self.dispatches.entry(stage.to_owned()).or_default() += count;
        }
        self.costs[phase as usize].extend(report.cost().cloned());
        result
    }

    /// The PRAM's count for the last job of a phase.
    pub fn last_cost(&self, phase: Phase) -> Cost {
        self.costs[phase as usize].last().cloned().unwrap_or_default()
    }

    /// Warns if the GPU failed and rayon took over. Then prints the figures, if they are `wanted`.
    pub fn finish(self, wanted: bool) {
        let fault = self.backend.fallback_cause();
        if let Some(fault) = fault {
            warn(format_args!("finished on cpu, because {fault}"));
        }
        let [build_ms, query_ms] = self.elapsed.map(|time| time.as_micros() as f64 / 1e3);
        let kind = if fault.is_some() { BackendKind::Cpu } else { self.backend.kind() };
        let mut stats = json!({
            "backend": kind.to_string(),
            "adapter": self.backend.adapter().filter(|_| fault.is_none()).map(|it| it.to_string()),
            "build_ms": build_ms,
            "query_ms": query_ms,
            "index_bytes": self.index_bytes,
            "dispatches": self.dispatches,
        });
        if kind == BackendKind::Pram {
            stats["costs"] = total(&self.costs.concat());
            stats["costs"]["build"] = total(&self.costs[Phase::Build as usize]);
            stats["costs"]["query"] = total(&self.costs[Phase::Query as usize]);
        }
        if wanted {
            say(stats);
        }
    }
}

/// The cost of runs made one after another.
fn total(costs: &[Cost]) -> Value {
    json!({
        "time": costs.iter().map(Cost::time).sum::<u64>(),
        "work": costs.iter().map(Cost::work).sum::<u64>(),
        "processors": costs.iter().map(Cost::processors).max().unwrap_or(0),
        "memory": costs.iter().map(Cost::memory).max().unwrap_or(0),
        "model": costs.iter().map(Cost::model).max().unwrap_or(Model::Erew).to_string(),
    })
}
