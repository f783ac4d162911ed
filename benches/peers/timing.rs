//! The time of a job, for the benchmarks that compare many short ones.

use std::time::Instant;

/// A job is repeated until it has taken this long in all, or has run this often.
const ENOUGH_SECONDS: f64 = 0.25;
const ENOUGH_RUNS: usize = 101;

/// It runs at least three times, unless one run takes over two seconds. Dropping its result is not timed.
pub fn median_seconds<T>(mut job: impl FnMut() -> T) -> f64 {
    let (mut times, mut total) = (Vec::new(), 0.0);
    while times.len() < ENOUGH_RUNS && (total < ENOUGH_SECONDS || (times.len() < 3 && total < 2.0))
    {
        let start = Instant::now();
        let _result = std::hint::black_box(job());
        times.push(start.elapsed().as_secs_f64());
        total = times.iter().sum();
    }
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}
