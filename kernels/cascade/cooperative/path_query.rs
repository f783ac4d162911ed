//! A key that a team takes down a path.

use crate::backend::step::record;

record! {
    struct PathQuery {
        /// With no universe, its first word is the key as the catalogs have them.
        key: [u32; 2],
        /// Where its catalogs start among the routes, or the first catalog of an implicit path.
        route: u32,
        /// The most catalogs that it may visit.
        len: u32,
        ranks_start: u32,
        padding: u32,
    }
}
