// A query of cooperative search: a key, and the path of catalogs in which one team finds it.

struct PathQuery {
    // A 64-bit ordinal. If the search has no universe, only the first word is used, and it is
    // compared directly with the catalogs' keys.
    key: vec2<u32>,
    // Where its path starts in `routes`, or the first catalog of an implicit path.
    route: u32,
    // The most catalogs that it may visit.
    len: u32,
    // Where its output starts in `ranks`.
    ranks_start: u32,
    padding: u32,
}
