//! The PRAM's counts and checks, on kernels whose accesses are known.

use std::num::NonZeroU64;

use crate::kernels::prelude::*;
use crate::primitives::arrange::gathered;
use crate::{Backend, Error, Model, Result};

kernel! {
    "tests/scatter";
    struct Step<'a> {
        indexes: &'a Buffer<u32>,
        scattered: &'a mut Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.scattered.set(self.indexes.get(i), i);
    }
}

fn scatter(backend: &Backend, indexes: &[u32]) -> Result<()> {
    let indexes = &backend.upload(indexes.to_vec())?;
    backend.run(indexes.len(), Step { indexes, scattered: &mut backend.zeroed(10)? })
}

fn gather(backend: &Backend, indexes: &[u32]) -> Result<()> {
    gathered(backend, &backend.zeroed(10)?, &backend.upload(indexes.to_vec())?).map(drop)
}

#[test]
fn costs_are_counted_from_the_accesses() {
    let backend = Backend::pram();
    scatter(&backend, &[4, 2, 0, 9, 7]).unwrap();
    gather(&backend, &[1, 2]).unwrap();
    let report = backend.take_report();
    let cost = report.cost().unwrap();
    // Five processors of three ticks, and then two of four.
    assert_eq!((cost.time(), cost.work(), cost.processors()), (3 + 4, 15 + 8, 5));
    assert_eq!(cost.time_on(NonZeroU64::new(2).unwrap()), 9 + 4);
    assert_eq!((cost.memory(), cost.model()), (15, Model::Erew));
    assert!(report.dispatches().eq([("primitives/gather", 1), ("tests/scatter", 1)]));
}

#[test]
fn a_shared_write_breaks_crew() {
    let backend = Backend::pram();
    scatter(&backend, &[1, 2]).unwrap();
    assert_eq!(
        scatter(&backend, &[4, 7, 0, 7]).unwrap_err().to_string(),
        "step 1 (tests/scatter) breaks CREW: processors 1 and 3 both use scattered[7]"
    );
}

#[test]
fn a_shared_read_breaks_only_erew() {
    let Err(Error::Breach(breach)) = gather(&Backend::pram_with(Model::Erew), &[3, 5, 3]) else {
        panic!("the shared read went unnoticed");
    };
    assert_eq!((breach.model, breach.buffer, breach.cell), (Model::Erew, "table", 3));

    let backend = Backend::pram();
    gather(&backend, &[3, 5, 3]).unwrap();
    let report = backend.take_report();
    assert_eq!(report.cost().unwrap().first_shared_read(), Some(&breach));
    assert_eq!(report.cost().unwrap().model(), Model::Crew);
}
