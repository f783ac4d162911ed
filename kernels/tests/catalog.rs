//! The list of all kernels, which the shader tests go through.

use crate::backend::step::{Kernel, Library, Signature, TiledKernel};
use crate::kernels::cascade::pipeline::lift::Unchanged;
use crate::kernels::cascade::pipeline::{merge_samples, rank_samples};
use crate::kernels::locate::method::grid::build::part_totals::PartTotals;
use crate::kernels::locate::method::grid::build::sizes::Sizes;
use crate::kernels::locate::totals::subtotal::Subtotal;
use crate::kernels::orthogonal::mark::Mark;
use crate::kernels::orthogonal::rows::AxisOrder;
use crate::kernels::primitives::merge::{bitonic_exchange, bitonic_load, merge_path};
use crate::kernels::primitives::scan::monoid::{Groups, Segments, Words};
use crate::kernels::primitives::scan::{downsweep, upsweep};
use crate::kernels::primitives::{compact, copy, run_heads, tiled};
use crate::kernels::segments::arrangement::cut::CutOrder;
use crate::kernels::segments::arrangement::dart::DartOrder;
use crate::kernels::segments::intersect::filter_pairs;
use crate::kernels::segments::intersect::grid::filter::CellFilter;
use crate::kernels::segments::intersect::hammock::swap::SwapOrder;
use crate::kernels::segments::intersect::leaves::crossing_filter::CrossingFilter;
use crate::kernels::segments::intersect::leaves::joint_filter::JointFilter;
use crate::kernels::segments::intersect::stairs::accept_all::AcceptAll;
use crate::kernels::segments::intersect::touch_filter::TouchFilter;
use crate::kernels::segments::nested::near::NearOrder;
use crate::kernels::segments::nested::rank_fragments;
use crate::kernels::segments::plane_sweep_tree::find_predecessors;
use crate::kernels::segments::plane_sweep_tree::lift_to_predecessor::ToPredecessor;
use crate::kernels::segments::segment_tree::endpoint::Endpoint;
use crate::kernels::segments::segment_tree::slab::WallOrder;
use crate::kernels::segments::visibility::view::View;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::kernels::shared::span::Span;

/// A kernel's name, and the function that gives its files and variables.
pub(crate) struct Entry(pub(crate) &'static str, pub(crate) fn() -> Signature);

inventory::collect!(Entry);

/// Called by `kernel!`, so that a kernel with no type parameter needs no line in this file.
macro_rules! register {
    ($shader:literal) => {
        inventory::submit! {
            $crate::kernels::tests::catalog::Entry(
                $shader,
                $crate::backend::step::Signature::of::<Step>,
            )
        }
    };
    ($shader:literal $(, $generic:ident)+) => {};
}

pub(crate) use register;

fn entry<K: Kernel>() -> Entry {
    Entry(K::NAME, Signature::of::<K>)
}

fn tiled_entry<K: TiledKernel>() -> Entry {
    Entry(K::NAME, Signature::of_tiled::<K>)
}

/// Every tiled kernel's name and signature, without subgroups and with them.
fn tiled_signatures() -> impl Iterator<Item = (&'static str, Signature)> {
    let entries = [
        tiled_entry::<tiled::upsweep::Step<Words>>(),
        tiled_entry::<tiled::upsweep::Step<PartTotals>>(),
        tiled_entry::<tiled::downsweep::Step<PartTotals>>(),
        tiled_entry::<tiled::upsweep::Step<Groups>>(),
        tiled_entry::<tiled::downsweep::Step<Segments>>(),
        tiled_entry::<tiled::upsweep::Step<Segments>>(),
        tiled_entry::<tiled::downsweep::Step<Words>>(),
        tiled_entry::<tiled::downsweep::Step<Groups>>(),
        tiled_entry::<tiled::compact::Step>(),
        tiled_entry::<tiled::count_digits::Step>(),
        tiled_entry::<tiled::scatter_by_digit::Step>(),
    ];
    entries.into_iter().flat_map(|Entry(name, signature)| {
        [false, true].map(|uses_subgroups| (name, Signature { uses_subgroups, ..signature() }))
    })
}

/// Every kernel's name and signature. A generic kernel is listed with enough sets of type arguments to
/// reach every shader file.
pub(super) fn signatures() -> Vec<(&'static str, Signature)> {
    let generic = [
        entry::<upsweep::Step<Sizes>>(),
        entry::<upsweep::Step<Subtotal>>(),
        entry::<downsweep::Step<Subtotal>>(),
        entry::<downsweep::Step<PartTotals>>(),
        entry::<bitonic_exchange::Step<Natural<u32>>>(),
        entry::<bitonic_exchange::Step<Natural<WideKeyed>>>(),
        entry::<bitonic_load::Step<Natural<u32>>>(),
        entry::<bitonic_load::Step<Natural<WideKeyed>>>(),
        entry::<merge_samples::Step<Natural<u32>, ToPredecessor>>(),
        entry::<merge_samples::Step<Natural<Keyed>, Library<Unchanged>>>(),
        entry::<merge_samples::Step<WallOrder, Library<Unchanged>>>(),
        entry::<merge_samples::Step<View, Library<Unchanged>>>(),
        entry::<rank_samples::Step<Natural<u32>, ToPredecessor>>(),
        entry::<rank_samples::Step<Natural<WideKeyed>, Library<Unchanged>>>(),
        entry::<rank_samples::Step<Natural<Endpoint>, Library<Unchanged>>>(),
        entry::<compact::Step<Natural<u32>>>(),
        entry::<compact::Step<Natural<Keyed>>>(),
        entry::<compact::Step<Natural<Span>>>(),
        entry::<copy::Step<Natural<u32>>>(),
        entry::<copy::Step<Natural<Keyed>>>(),
        entry::<merge_path::Step<Natural<u32>>>(),
        entry::<merge_path::Step<Natural<WideKeyed>>>(),
        entry::<merge_path::Step<Natural<Endpoint>>>(),
        entry::<merge_path::Step<WallOrder>>(),
        entry::<merge_path::Step<CutOrder>>(),
        entry::<merge_path::Step<SwapOrder>>(),
        entry::<merge_path::Step<DartOrder>>(),
        entry::<merge_path::Step<Natural<Mark>>>(),
        entry::<merge_path::Step<AxisOrder>>(),
        entry::<rank_fragments::Step<Natural<WideKeyed>>>(),
        entry::<rank_fragments::Step<NearOrder>>(),
        entry::<filter_pairs::Step<CellFilter>>(),
        entry::<filter_pairs::Step<CrossingFilter>>(),
        entry::<filter_pairs::Step<TouchFilter>>(),
        entry::<filter_pairs::Step<JointFilter>>(),
        entry::<filter_pairs::Step<Library<AcceptAll>>>(),
        entry::<run_heads::Step<Natural<WideKeyed>>>(),
        entry::<run_heads::Step<CutOrder>>(),
        entry::<run_heads::Step<View>>(),
        entry::<upsweep::Step<Words>>(),
        entry::<upsweep::Step<Segments>>(),
        entry::<upsweep::Step<Groups>>(),
        entry::<downsweep::Step<Words>>(),
        entry::<downsweep::Step<Segments>>(),
        entry::<downsweep::Step<Groups>>(),
        entry::<find_predecessors::Step<Natural<u32>>>(),
    ];
    let all = inventory::iter::<Entry>().map(|&Entry(name, signature)| Entry(name, signature));
    let plain = all.chain(generic).map(|Entry(name, signature)| (name, signature()));
    plain.chain(tiled_signatures()).collect()
}
