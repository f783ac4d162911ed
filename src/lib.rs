//! Exact, data-parallel planar geometry on wgpu and rayon.
//!
//! Every algorithm runs on a [`Backend`], and gives the same answer on all of them: a GPU, rayon, or a
//! PRAM that counts its [`Cost`]. Answers are exact for all finite `f32` and `f64`, with ties and
//! degenerate input.
//!
//! ```
//! use geocascade::{Backend, Locator, Map};
//!
//! let map = Map::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?;
//! let found = Locator::new(&Backend::auto(), &map)?.locate(&[[1.0, 1.0], [3.0, 3.0]])?;
//! assert_eq!((found[0].polygon(), found[1].polygon()), (Some(0), None));
//! # Ok::<(), geocascade::Error>(())
//! ```
//!
//! # By task
//!
//! | To | Use |
//! |---|---|
//! | find the polygon that has each point, or all that do | [`Locator`] |
//! | count the points in each polygon, or get the sum, mean, least and greatest of their values | [`Locator::count`], [`Locator::totals`], [`Totals`] |
//! | find the nearest polygon of each point | [`Locator::nearest`] |
//! | interpolate on a mesh of triangles | [`MeshLocator`] |
//! | find the cell of a mesh in space that has each point, or interpolate in tetrahedra | [`spatial`] |
//! | locate within your own frame or shader | [`embed`] |
//! | intersect segments, triangulate, or find what is visible | [`segments`] |
//! | cut segments where they meet, so that rounding leaves no crossings | [`segments::snap_round()`] |
//! | find maxima, or count and list what is in boxes | [`orthogonal`] |
//! | get Delaunay triangles, Voronoi cells or nearest sites | [`voronoi`] |
//! | merge up a tree, or search many catalogs at once | [`cascade`] |
//! | scan, compact, sort, merge, rank a list, or draw an independent set | [`primitives`] |
//! | tell which way three points turn | [`geometry::orientation`] |
//! | await any of these | [`Backend::spawn`] |
//! | count time, work and processors | [`Backend::pram`], [`Backend::take_report`], [`Hypercube`] |
//!
//! # Conventions
//!
//! A call takes the backend, then its input, then its options. Things are numbered from 0 in the order given. A
//! single number is a `usize`, and the long lists that come from a device are `u32`.
//!
//! Every index is `Debug`, `Send` and `Sync`, and its clones share its memory. A point that a call constructs, such as
//! a crossing, is rounded to the nearest floats, with a tie going to the even one.
//!
//! A program that works with one release works with all later ones. So the crates whose types and traits it offers
//! keep their versions: [`wgpu`] 30, bytemuck 1, geo-traits 0.3, geo-types 0.7 and mint 0.5. A later one can only be
//! offered beside its forerunner. What may change is the wording of messages, the names of stages, counted costs,
//! and the sizes of indexes.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `cli`, on by default | the `geocascade` command, and all the readers |
//! | `io` | the module `io`: GeoJSON, shapefiles, WKT, CSV and more |
//! | `archives`, `geopackage`, `parquet`, `projections` | to `io`: zip and gzip, GeoPackage, Parquet, and coordinate systems |
//! | `geo-traits` | maps and points from geo-types, and from anything with the geo-traits |
//! | `mint` | points from mint, and so from glam, nalgebra and cgmath |

mod backend;
pub mod cascade;
mod error;
pub mod geometry;
#[cfg(feature = "io")]
pub mod io;
#[path = "../kernels/mod.rs"]
mod kernels;
mod locate;
mod machine;
pub mod orthogonal;
mod parallel;
pub mod primitives;
pub mod segments;
pub mod spatial;
mod subdivision;
pub mod voronoi;

pub use backend::{
    Adapter, Backend, BackendKind, Breach, Cost, Hypercube, Model, Pending, Report, Team, adapters,
};
pub use error::{Error, GpuFault, Result};
pub use geometry::{Map, Point};
pub use locate::{
    AllLocations, Barycentric, Location, Locator, LocatorBuilder, MeshLocator, Method, Nearest,
    Relation, Total, Totals, embed,
};
pub use wgpu;

/// The code in the manual is compiled and run.
#[cfg(doctest)]
#[doc = concat!(include_str!("../README.md"), include_str!("../docs/embedding.md"))]
struct Manual;

#[cfg(test)]
extern crate self as geocascade;
#[cfg(test)]
#[allow(dead_code, reason = "the tests under `tests/` use the rest")]
#[path = "../tests/support/mod.rs"]
mod test_support;
