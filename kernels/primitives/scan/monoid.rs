//! What the scanning kernels are generic over.

use super::combine::{combine, identity};
use crate::backend::step::{HasShader, Record};

pub(crate) trait Scan: HasShader + Copy {
    type Term: Record;

    fn empty_term(operation: u32) -> Self::Term;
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

/// A scan that starts afresh at each term whose second word is 1.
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

/// A scan that starts afresh wherever the terms' second word changes. No word may come back later.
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
