//! The Rust twins of the shaders. `kernels/NAME.rs` does what `shaders/NAME.wgsl` does, with the
//! same names, and documents the arguments of both.

/// Declares each kernel's module, and lists it for the tests that every shader must pass.
macro_rules! kernels {
    ($($name:ident,)+) => {
        $(pub(crate) mod $name;)+

        #[cfg(test)]
        pub(crate) fn signatures() -> Vec<(&'static str, crate::backend::step::Signature)> {
            vec![$((stringify!($name), crate::backend::step::Signature::of::<$name::Step>())),+]
        }
    };
}

kernels! {
    compact,
    copy,
    gather,
    grid_bin,
    grid_classify,
    grid_fill,
    grid_label,
    grid_snap,
    grid_tally,
    locate_grid,
    locate_tree,
    merge,
    run_ends,
    scan_reduce,
    scan_spread,
    sort_count,
    sort_scatter,
    tree_endpoints,
    tree_entries,
    tree_leaves,
    tree_survivors,
}

/// The twins of `shaders/lib/`. Those of the exact predicates are in [`crate::geometry`].
pub(crate) mod lib {
    pub(crate) mod blocks;
    pub(crate) mod cell;
    pub(crate) mod combine;
    pub(crate) mod grid;
    pub(crate) mod keyed;
    pub(crate) mod lattice;
    pub(crate) mod level;
    pub(crate) mod piece;
    pub(crate) mod queries;
    pub(crate) mod stroke;
    pub(crate) mod tree;
}

pub(crate) mod prelude;

#[cfg(test)]
mod tests;
