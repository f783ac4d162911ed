//! What the kernels of a scan are generic over: a type of term, and an associative way to combine two.

use super::combine::{combine, identity};
use crate::backend::step::{HasShader, Record};

/// A kind of scan. Its shader file defines `Term`, `empty_term` and `combine_terms` in the same way,
/// and says in `IS_COMMUTATIVE` whether terms may be combined in any order. A hardware GPU scans
/// terms of one or two words in tiles, so list both tiled sweeps of such a scan in the tests' catalog.
pub(crate) trait Scan: HasShader + Copy {
    type Term: Record;

    /// The total of no terms. It must be neutral as the left operand, but need not be as the right.
    fn empty_term(operation: u32) -> Self::Term;

    /// Combines the total `a` with the total `b` of the terms that follow.
    fn combine_terms(operation: u32, a: Self::Term, b: Self::Term) -> Self::Term;
}

/// A scan over plain words.
#[derive(Clone, Copy)]
pub(crate) struct Words;

impl HasShader for Words {
    const SHADER: &'static str = "primitives/scan/words";
}

impl Scan for Words {
    type Term = u32;

    fn empty_term(operation: u32) -> u32 {
        identity(operation)
    }

    #[inline(always)]
    fn combine_terms(operation: u32, a: u32, b: u32) -> u32 {
        combine(operation, a, b)
    }
}

/// A segmented scan. A term is a value and a flag, and the scan starts afresh at each flag of 1.
#[derive(Clone, Copy)]
pub(crate) struct Segments;

impl HasShader for Segments {
    const SHADER: &'static str = "primitives/scan/segmented";
}

impl Scan for Segments {
    type Term = [u32; 2];

    fn empty_term(operation: u32) -> [u32; 2] {
        [identity(operation), 0]
    }

    #[inline(always)]
    fn combine_terms(operation: u32, a: [u32; 2], b: [u32; 2]) -> [u32; 2] {
        if b[1] != 0 { b } else { [combine(operation, a[0], b[0]), a[1]] }
    }
}

/// A scan by key. A term is a value and a key, and the scan starts afresh wherever the key changes. The
/// terms with one key must be consecutive.
#[derive(Clone, Copy)]
pub(crate) struct Groups;

impl HasShader for Groups {
    const SHADER: &'static str = "primitives/scan/by_key";
}

impl Scan for Groups {
    type Term = [u32; 2];

    fn empty_term(operation: u32) -> [u32; 2] {
        [identity(operation), u32::MAX]
    }

    #[inline(always)]
    fn combine_terms(operation: u32, a: [u32; 2], b: [u32; 2]) -> [u32; 2] {
        if a[1] == b[1] { [combine(operation, a[0], b[0]), b[1]] } else { b }
    }
}
