//! Exact, data-parallel planar geometry on wgpu and rayon.

mod backend;
mod error;
pub mod geometry;
#[path = "../kernels/mod.rs"]
mod kernels;
mod locate;
mod primitives;
mod segments;

pub use backend::{Adapter, Backend, BackendKind, Breach, Cost, Model, Report, adapters};
pub use error::{Error, GpuFault, Result};
pub use geometry::{Map, Point};
pub use locate::{AllLocations, Location, Locator, LocatorBuilder, Method, Relation};
pub use wgpu;
