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
            use lib::cut::CutOrder;
            use lib::dart::DartOrder;
            use lib::keyed::Keyed;
            use lib::sieve_cell::CellSieve;
            use lib::sieve_slab::SlabSieve;
            use lib::slab::WallOrder;
            use lib::mark::Mark;
            use lib::rows::AxisOrder;
            use lib::near::NearOrder;
            use lib::span::Span;
            use lib::swap::SwapOrder;
            use lib::tip::Tip;
            use lib::view::View;
            use lib::lift::{ToPredecessor, Unchanged};
            use lib::order::{Natural, WideKeyed};
            use lib::scan::{Groups, Segments, Words};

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
        bars_events,
        bars_leaves,
        bars_probes,
        bars_report,
        bars_versions,
        batched_points,
        batched_search,
        bitonic_rank,
        branch_entries,
        branch_ranges,
        branch_routes,
        cascade_exclusive,
        cascade_label,
        cell_boxes,
        cell_members,
        cell_runs,
        delaunay_arcs,
        delaunay_choose,
        delaunay_flip,
        delaunay_insert,
        delaunay_seek,
        delaunay_test,
        delaunay_triangles,
        dominance_counts,
        dominance_items,
        fractional_pack,
        fractional_search,
        gather,
        graph_cuts,
        graph_edges,
        graph_faces,
        graph_knots,
        graph_leaders,
        graph_nest,
        graph_next,
        graph_pieces,
        grid_bin,
        grid_classify,
        grid_fill,
        grid_label,
        grid_snap,
        grid_tally,
        hammock_edges,
        hammock_enter,
        hammock_links,
        hammock_rises,
        hammock_sift,
        hammock_swaps,
        hammock_through,
        hammock_walk,
        hammock_windows,
        hierarchy_coarsen,
        hierarchy_corners,
        hierarchy_sizes,
        hops_rows,
        hops_sample,
        hops_walk,
        index_file,
        index_groups,
        index_items,
        index_nodes,
        index_queries,
        index_rank,
        index_spans,
        index_stretch,
        layer_copy,
        layer_move,
        layer_queue,
        layer_root,
        layer_sizes,
        layer_walk,
        layer_ways,
        level_choose,
        level_split,
        level_turn,
        list_jump,
        locate_cooperative,
        locate_count,
        locate_grid,
        locate_hierarchy,
        locate_nested,
        locate_packed,
        locate_pairs,
        locate_separator,
        locate_tree,
        locate_weights,
        mark_places,
        maxima_blocks,
        maxima_marks,
        maxima_plane,
        maxima_roles,
        maxima_sift,
        maxima_space,
        merge_sides,
        mountain_members,
        mountain_triangles,
        mountain_valleys,
        nearest_start,
        nearest_walk,
        nested_cells,
        nested_cut,
        nested_entries,
        nested_middles,
        nested_roles,
        nested_segments,
        nested_shadows,
        nested_starts,
        nested_stretches,
        nested_trapezoids,
        nested_views,
        nested_walls,
        pairs_fill,
        pairs_kind,
        pairs_tasks,
        random_mate,
        run_ends,
        separator_file,
        sites_arrange,
        slab_columns,
        slab_conflicts,
        slab_covers,
        slab_leaves,
        slab_rays,
        slab_shadows,
        slab_stoppers,
        sort_count,
        sort_rekey,
        sort_scatter,
        spatial_search,
        spatial_start,
        spatial_test,
        spatial_walk,
        stairs_choose,
        stairs_crossed,
        stairs_inverted,
        stairs_push,
        stairs_tips,
        stairs_touched,
        strip_exits,
        strip_movers,
        strip_pairs,
        strip_queries,
        sweep_heads,
        sweep_link,
        sweep_probe,
        sweep_stops,
        sweep_tips,
        totals_columns,
        totals_count,
        totals_scatter,
        tree_endpoints,
        tree_entries,
        tree_leaves,
        tree_survivors,
        view_events,
        view_label,
        window_extremes,
        window_spawn,
    }
    generic {
        bitonic_exchange: [Natural<u32>] | [Natural<WideKeyed>],
        bitonic_load: [Natural<u32>] | [Natural<WideKeyed>],
        cascade_merge: [Natural<u32>, ToPredecessor] | [Natural<Keyed>, Library<Unchanged>] | [WallOrder, Library<Unchanged>] | [View, Library<Unchanged>],
        cascade_rank: [Natural<u32>, ToPredecessor] | [Natural<WideKeyed>, Library<Unchanged>] | [Natural<Tip>, Library<Unchanged>],
        compact: [Natural<u32>] | [Natural<Keyed>] | [Natural<Span>],
        copy: [Natural<u32>] | [Natural<Keyed>],
        merge: [Natural<u32>] | [Natural<WideKeyed>] | [Natural<Tip>] | [WallOrder] | [CutOrder] | [SwapOrder] | [DartOrder] | [Natural<Mark>] | [AxisOrder],
        nested_rank: [Natural<WideKeyed>] | [NearOrder],
        pairs_sift: [CellSieve] | [SlabSieve],
        run_heads: [Natural<WideKeyed>] | [CutOrder] | [View],
        scan_reduce: [Words] | [Segments] | [Groups],
        scan_spread: [Words] | [Segments] | [Groups],
        tree_predecessors: [Natural<u32>],
    }
}

/// The twins of `shaders/lib/`. Those of the exact predicates are in [`crate::geometry`].
pub(crate) mod lib {
    pub(crate) mod arena;
    pub(crate) mod bar;
    pub(crate) mod blocks;
    pub(crate) mod boxes;
    pub(crate) mod branch;
    pub(crate) mod bridge;
    pub(crate) mod candidates;
    pub(crate) mod cell;
    pub(crate) mod combine;
    pub(crate) mod complex;
    pub(crate) mod curve;
    pub(crate) mod cut;
    pub(crate) mod dart;
    pub(crate) mod edge;
    pub(crate) mod errand;
    pub(crate) mod facet;
    pub(crate) mod family;
    pub(crate) mod file;
    pub(crate) mod fragment;
    pub(crate) mod grid;
    pub(crate) mod hammock;
    pub(crate) mod hops;
    pub(crate) mod jump;
    pub(crate) mod keyed;
    pub(crate) mod lattice;
    pub(crate) mod layer;
    pub(crate) mod level;
    pub(crate) mod lift;
    pub(crate) mod mark;
    pub(crate) mod mountain;
    pub(crate) mod near;
    pub(crate) mod nest;
    pub(crate) mod order;
    pub(crate) mod outbox;
    pub(crate) mod pair;
    pub(crate) mod part;
    pub(crate) mod piece;
    pub(crate) mod prospect;
    pub(crate) mod queries;
    pub(crate) mod raised;
    pub(crate) mod random;
    pub(crate) mod rows;
    pub(crate) mod sample;
    pub(crate) mod scan;
    pub(crate) mod seat;
    pub(crate) mod segment;
    pub(crate) mod separator;
    pub(crate) mod shadow;
    pub(crate) mod shares;
    pub(crate) mod sieve_cell;
    pub(crate) mod sieve_slab;
    pub(crate) mod slab;
    pub(crate) mod span;
    pub(crate) mod strip;
    pub(crate) mod stroke;
    pub(crate) mod swap;
    pub(crate) mod task;
    pub(crate) mod team;
    pub(crate) mod tiers;
    pub(crate) mod tip;
    pub(crate) mod tree;
    pub(crate) mod view;
    pub(crate) mod walker;
    pub(crate) mod web;
    pub(crate) mod weighted;
    pub(crate) mod window;
}

pub(crate) mod prelude;

#[cfg(test)]
pub(crate) mod tests;
