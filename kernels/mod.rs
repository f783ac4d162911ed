//! The Rust twins of the shaders. `kernels/NAME.rs` does what `shaders/NAME.wgsl` does, with the
//! same names, and documents the arguments of both.

/// Declares each kernel's module, and lists it for the tests that every shader must pass. A generic
/// kernel is listed with enough sets of arguments to reach every shader file.
macro_rules! kernels {
    (
        plain { $($plain:ident,)+ }
        generic { $($generic:ident: $([$($argument:ty),+])|+,)+ }
    ) => {
        $(pub(crate) mod $plain;)+
        $(pub(crate) mod $generic;)+

        #[cfg(test)]
        pub(crate) fn signatures() -> Vec<(&'static str, crate::backend::step::Signature)> {
            use lib::keyed::Keyed;
            use lib::lift::{ToPredecessor, Unchanged};
            use lib::order::{Natural, WideKeyed};
            use lib::scan::{Segments, Words};

            use crate::backend::step::{Library, Signature};

            vec![
                $((stringify!($plain), Signature::of::<$plain::Step>()),)+
                $($((stringify!($generic), Signature::of::<$generic::Step<$($argument),+>>()),)+)+
            ]
        }
    };
}

kernels! {
    plain {
        bitonic_rank,
        cascade_label,
        compact,
        fractional_pack,
        fractional_search,
        gather,
        grid_bin,
        grid_classify,
        grid_fill,
        grid_label,
        grid_snap,
        grid_tally,
        list_jump,
        locate_count,
        locate_grid,
        locate_pairs,
        locate_tree,
        locate_weights,
        merge_sides,
        run_ends,
        sort_count,
        sort_rekey,
        sort_scatter,
        tree_endpoints,
        tree_entries,
        tree_leaves,
        tree_survivors,
    }
    generic {
        bitonic_exchange: [Natural<u32>] | [Natural<WideKeyed>],
        bitonic_load: [Natural<u32>] | [Natural<WideKeyed>],
        cascade_merge: [Natural<u32>, ToPredecessor] | [Natural<Keyed>, Library<Unchanged>],
        cascade_rank: [Natural<u32>, ToPredecessor] | [Natural<WideKeyed>, Library<Unchanged>],
        copy: [u32] | [Keyed],
        merge: [Natural<u32>] | [Natural<WideKeyed>],
        scan_reduce: [Words] | [Segments],
        scan_spread: [Words] | [Segments],
        tree_predecessors: [Natural<u32>],
    }
}

/// The twins of `shaders/lib/`. Those of the exact predicates are in [`crate::geometry`].
pub(crate) mod lib {
    pub(crate) mod arena;
    pub(crate) mod blocks;
    pub(crate) mod bridge;
    pub(crate) mod cell;
    pub(crate) mod combine;
    pub(crate) mod grid;
    pub(crate) mod keyed;
    pub(crate) mod lattice;
    pub(crate) mod level;
    pub(crate) mod lift;
    pub(crate) mod order;
    pub(crate) mod piece;
    pub(crate) mod queries;
    pub(crate) mod sample;
    pub(crate) mod scan;
    pub(crate) mod seat;
    pub(crate) mod stroke;
    pub(crate) mod task;
    pub(crate) mod tree;
}

pub(crate) mod prelude;

#[cfg(test)]
pub(crate) mod tests;
