//! The backends that tests run on.

use std::io::Write;
use std::sync::OnceLock;

use geocascade::Backend;

use super::headless::App;

/// The GPU backend, shared by all tests. With no adapter it is `None`, and says so; or it fails, if
/// `GEOCASCADE_REQUIRE_GPU` is set.
pub fn gpu() -> Option<Backend> {
    static GPU: OnceLock<geocascade::Result<Backend>> = OnceLock::new();
    let error = match GPU.get_or_init(Backend::gpu) {
        Ok(backend) => return Some(backend.clone()),
        Err(error) => error,
    };
    assert!(std::env::var_os("GEOCASCADE_REQUIRE_GPU").is_none(), "{error}");
    // The test harness hides `eprintln!`, but not this.
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("a test");
    writeln!(std::io::stderr(), "SKIPPED the GPU part of {test}: no adapter").ok();
    None
}

/// A device of the test's own, as an app would have it.
pub fn app(limits: geocascade::wgpu::Limits) -> Option<App> {
    gpu().map(|_| App::open(limits).unwrap())
}

/// Rayon and the GPU, for inputs too large to simulate.
pub fn fast() -> Vec<Backend> {
    [Backend::cpu()].into_iter().chain(gpu()).collect()
}

/// All three.
pub fn all() -> Vec<Backend> {
    fast().into_iter().chain([Backend::pram()]).collect()
}

/// Whether to run the checks that take minutes, as `GEOCASCADE_THOROUGH` asks.
pub fn is_thorough() -> bool {
    std::env::var_os("GEOCASCADE_THOROUGH").is_some()
}

/// A size or count for an ordinary run, or else the one for a thorough run.
pub fn effort<T>(ordinary: T, thorough: T) -> T {
    if is_thorough() { thorough } else { ordinary }
}
