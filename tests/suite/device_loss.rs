//! A device that the driver loses, at each submission and each wait of one job in turn.
//!
//! `Device::destroy` cannot stand in for that, since wgpu panics only on a loss that the driver reports.
//! So the job runs in a child process, on the driver of `tests/support/lossy_vulkan.rs`.

use std::io::Write;
use std::process::Command;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::SeqCst;

use geocascade::{Backend, Error, GpuFault, Locator, wgpu};

use crate::support::probes::probes;
use crate::support::{backends, brute_force, shapes};

const TEST: &str = "device_loss::a_loss_at_any_submission_or_wait_is_an_error_and_rayon_takes_over";

/// It is set in the child process.
const IS_CHILD: &str = "GEOCASCADE_LOSSY_DRIVER";

#[test]
fn a_loss_at_any_submission_or_wait_is_an_error_and_rayon_takes_over() {
    if std::env::var_os(IS_CHILD).is_some() {
        return locate_until_no_device_is_lost();
    }
    let Some(adapter) = backends::gpu().and_then(|backend| backend.adapter()) else { return };
    let is_lavapipe =
        adapter.info().backend == wgpu::Backend::Vulkan && adapter.info().driver == "llvmpipe";
    if !(is_lavapipe && cfg!(target_os = "linux")) {
        writeln!(std::io::stderr(), "SKIPPED {TEST}: the adapter is not lavapipe").ok();
        return;
    }
    let log = log_of_child();
    let count = |start| log.lines().filter(|line| line.starts_with(start)).count();
    let losses = [count("lost at a submission"), count("lost at a wait")];
    assert!(losses[0] >= 2 && losses[1] >= 1, "{log}");
    assert_eq!(count("rayon took over"), losses[0] + losses[1], "{log}");
    assert_eq!(count("the hook got"), 1, "{log}");
    assert!(log.contains("another panic") && !log.contains("Device::poll"), "{log}");

    // The last device was not lost, so it got all of the job's calls.
    let calls =
        log.lines().rev().find_map(|line| line.strip_prefix("submits, waits and buffers: "));
    let calls = Vec::from_iter(calls.unwrap().split(' ').map(|it| it.parse::<u32>().unwrap()));
    assert!(calls[0] <= 40 && calls[1] <= 16 && calls[2] <= 200, "{calls:?}");
}

/// Builds the driver, runs the test on it in a child process, and returns the child's standard error.
fn log_of_child() -> String {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (library, manifest) = (folder.path().join("lossy.so"), folder.path().join("lossy.json"));
    let built = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
        // The loader unloads a driver with its last instance, and this one must keep its counts.
        .args(["--edition=2024", "--crate-type=cdylib", "-Clink-arg=-Wl,-z,nodelete"])
        .args([concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/lossy_vulkan.rs"), "-o"])
        .arg(&library)
        .status();
    assert!(built.unwrap().success());
    let driver = serde_json::json!({ "library_path": library, "api_version": "1.3.0" });
    let text = serde_json::json!({ "file_format_version": "1.0.0", "ICD": driver }).to_string();
    std::fs::write(&manifest, text).unwrap();

    let output = Command::new(std::env::current_exe().unwrap())
        .args([TEST, "--exact", "--nocapture"])
        .envs([("VK_ICD_FILENAMES", &manifest), ("VK_DRIVER_FILES", &manifest)])
        // Each device compiles the shaders anew, which is much quicker if Mesa does not optimize them.
        .envs([(IS_CHILD, "1"), ("WGPU_BACKEND", "vulkan"), ("GALLIVM_PERF", "nopt")])
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stderr).into_owned();
    assert!(output.status.success(), "{log}");
    log
}

/// The driver loses each device one call later than the last, so in the end one outlives the job.
fn locate_until_no_device_is_lost() {
    static PANICS: AtomicUsize = AtomicUsize::new(0);
    std::panic::set_hook(Box::new(|panic| {
        PANICS.fetch_add(1, SeqCst);
        eprintln!("the hook got a panic: {panic}");
    }));
    let map = shapes::provinces(3, 10);
    let points = probes(&map, 10);
    loop {
        let backend = Backend::gpu().unwrap().with_cpu_fallback();
        let found = Locator::new(&backend, &map).and_then(|locator| locator.locate(&points));
        brute_force::assert_first(&map, &points, &found.unwrap());
        match backend.fallback_cause() {
            Some(Error::Gpu { fault: GpuFault::DeviceLost, .. }) => eprintln!("rayon took over"),
            Some(other) => panic!("{other:?}"),
            None => break,
        }
    }
    assert_eq!(PANICS.load(SeqCst), 0);
    std::panic::catch_unwind(|| panic!("another panic")).unwrap_err();
}
