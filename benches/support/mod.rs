//! What the benchmarks share.

use std::time::{Duration, Instant};

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode};

/// Settings for jobs that take milliseconds to seconds. Arguments on the command line override them.
pub fn criterion() -> Criterion {
    Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args()
}

/// Has criterion measure `job`, and returns the median in seconds, unless it was filtered out.
/// Dropping the job's result is not timed.
pub fn measure<T>(
    group: &mut BenchmarkGroup<WallTime>,
    name: &str,
    mut job: impl FnMut() -> T,
) -> Option<f64> {
    let mut times = Vec::new();
    let mut timed = || {
        let start = Instant::now();
        let _result = std::hint::black_box(job());
        let time = start.elapsed();
        times.push(time);
        time
    };
    group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
        bencher.iter_custom(|rounds| (0..rounds).map(|_| timed()).sum());
    });
    times.sort();
    times.get(times.len() / 2).map(Duration::as_secs_f64)
}
