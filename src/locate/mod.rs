//! Batch point location: which polygon of a map has each point.
//!
//! A call on a [`Locator`] goes down through these modules, each of which uses only those after it:
//!
//! | Module | Job |
//! |---|---|
//! | `embed`, `mesh`, `builder` | Passes and shaders for apps, barycentric weights, and the choices for building |
//! | `totals` | The sum, mean, least and greatest of a value for each polygon |
//! | `nearest`, `locator`, `count` | The public calls |
//! | `index` | Picks the backend for each call, and rebuilds on rayon if a GPU is lost |
//! | `box_tree` | The tree in which `nearest` finds the nearest edge |
//! | `method` | The search structures, one for each [`Method`] |
//! | `structure` | The interface that all those share |
//! | `query`, `all_locations` | Points on their way to a backend, and the lists of `locate_all` |
//! | `waiting` | Reads results for both the blocking and the async calls |

mod all_locations;
mod box_tree;
mod builder;
mod count;
pub mod embed;
mod index;
mod locator;
mod mesh;
pub(crate) mod method;
mod nearest;
mod query;
mod structure;
mod totals;
mod waiting;

pub use all_locations::AllLocations;
pub use builder::LocatorBuilder;
pub use locator::Locator;
pub use mesh::{Barycentric, MeshLocator};
pub use method::Method;
pub use nearest::Nearest;
pub use totals::{Total, Totals};

pub use crate::geometry::location::{Location, Relation};
