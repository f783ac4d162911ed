//! Exact, data-parallel planar geometry on wgpu and rayon.

mod backend;
pub mod cascade;
mod error;
pub mod geometry;
#[cfg(feature = "io")]
pub mod io;
#[path = "../kernels/mod.rs"]
mod kernels;
mod locate;
pub mod primitives;
mod segments;

pub use backend::{Adapter, Backend, BackendKind, Breach, Cost, Model, Report, adapters};
pub use error::{Error, GpuFault, Result};
pub use geometry::{Map, Point};
pub use locate::{AllLocations, Location, Locator, LocatorBuilder, Method, Relation};
pub use wgpu;

#[cfg(test)]
extern crate self as geocascade;
#[cfg(test)]
#[allow(dead_code, reason = "the tests under `tests/` use the rest")]
#[path = "../tests/support/mod.rs"]
mod test_support;
