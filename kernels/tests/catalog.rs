//! The list of all kernels, which the shader tests go through.

use crate::backend::step::{Kernel, Library, Signature};
use crate::kernels::lib::cut::CutOrder;
use crate::kernels::lib::dart::DartOrder;
use crate::kernels::lib::keyed::Keyed;
use crate::kernels::lib::lift::{ToPredecessor, Unchanged};
use crate::kernels::lib::mark::Mark;
use crate::kernels::lib::near::NearOrder;
use crate::kernels::lib::order::{Natural, WideKeyed};
use crate::kernels::lib::rows::AxisOrder;
use crate::kernels::lib::scan::{Groups, Segments, Words};
use crate::kernels::lib::sieve_cell::CellSieve;
use crate::kernels::lib::sieve_slab::SlabSieve;
use crate::kernels::lib::slab::WallOrder;
use crate::kernels::lib::span::Span;
use crate::kernels::lib::swap::SwapOrder;
use crate::kernels::lib::tip::Tip;
use crate::kernels::lib::view::View;
use crate::kernels::{
    bitonic_exchange, bitonic_load, cascade_merge, cascade_rank, compact, copy, merge, nested_rank,
    pairs_sift, run_heads, scan_reduce, scan_spread, tree_predecessors,
};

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

/// Every kernel's name and signature. A generic kernel is listed with enough sets of type arguments to
/// reach every shader file.
pub(super) fn signatures() -> Vec<(&'static str, Signature)> {
    let generic = [
        entry::<bitonic_exchange::Step<Natural<u32>>>(),
        entry::<bitonic_exchange::Step<Natural<WideKeyed>>>(),
        entry::<bitonic_load::Step<Natural<u32>>>(),
        entry::<bitonic_load::Step<Natural<WideKeyed>>>(),
        entry::<cascade_merge::Step<Natural<u32>, ToPredecessor>>(),
        entry::<cascade_merge::Step<Natural<Keyed>, Library<Unchanged>>>(),
        entry::<cascade_merge::Step<WallOrder, Library<Unchanged>>>(),
        entry::<cascade_merge::Step<View, Library<Unchanged>>>(),
        entry::<cascade_rank::Step<Natural<u32>, ToPredecessor>>(),
        entry::<cascade_rank::Step<Natural<WideKeyed>, Library<Unchanged>>>(),
        entry::<cascade_rank::Step<Natural<Tip>, Library<Unchanged>>>(),
        entry::<compact::Step<Natural<u32>>>(),
        entry::<compact::Step<Natural<Keyed>>>(),
        entry::<compact::Step<Natural<Span>>>(),
        entry::<copy::Step<Natural<u32>>>(),
        entry::<copy::Step<Natural<Keyed>>>(),
        entry::<merge::Step<Natural<u32>>>(),
        entry::<merge::Step<Natural<WideKeyed>>>(),
        entry::<merge::Step<Natural<Tip>>>(),
        entry::<merge::Step<WallOrder>>(),
        entry::<merge::Step<CutOrder>>(),
        entry::<merge::Step<SwapOrder>>(),
        entry::<merge::Step<DartOrder>>(),
        entry::<merge::Step<Natural<Mark>>>(),
        entry::<merge::Step<AxisOrder>>(),
        entry::<nested_rank::Step<Natural<WideKeyed>>>(),
        entry::<nested_rank::Step<NearOrder>>(),
        entry::<pairs_sift::Step<CellSieve>>(),
        entry::<pairs_sift::Step<SlabSieve>>(),
        entry::<run_heads::Step<Natural<WideKeyed>>>(),
        entry::<run_heads::Step<CutOrder>>(),
        entry::<run_heads::Step<View>>(),
        entry::<scan_reduce::Step<Words>>(),
        entry::<scan_reduce::Step<Segments>>(),
        entry::<scan_reduce::Step<Groups>>(),
        entry::<scan_spread::Step<Words>>(),
        entry::<scan_spread::Step<Segments>>(),
        entry::<scan_spread::Step<Groups>>(),
        entry::<tree_predecessors::Step<Natural<u32>>>(),
    ];
    let all = inventory::iter::<Entry>().map(|&Entry(name, signature)| Entry(name, signature));
    all.chain(generic).map(|Entry(name, signature)| (name, signature())).collect()
}
