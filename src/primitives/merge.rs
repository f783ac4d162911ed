//! Merges pairs of sorted runs, in O(log n) time and O(n) work.

use std::ops::Range;

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Result, within_limit};
use crate::kernels::merge::{self, MergePlan};

/// No less than the steps of a binary search, so that the searches add only linear work.
const CHUNK_LEN: u32 = 32;

/// What to merge, from which buffers.
pub(crate) struct Merge<'a> {
    pub(crate) first: &'a Buffer<u32>,
    pub(crate) second: &'a Buffer<u32>,
    /// Of every so many items in a second run, only the last is taken.
    pub(crate) stride: u32,
    /// Whether [`Merged::ranks`] is wanted.
    pub(crate) ranked: bool,
}

/// One merged run for each pair, laid end to end.
pub(crate) struct Merged {
    pub(crate) items: Buffer<u32>,
    /// For each item, how many in its run, up to and including it, came from the second run.
    pub(crate) ranks: Buffer<u32>,
    /// Where each run starts, and then the total.
    pub(crate) starts: Vec<u32>,
}

impl Merge<'_> {
    /// Merges each pair of a range of `first` and a range of `second`.
    pub(crate) fn run(
        self,
        backend: &Backend,
        pairs: impl Iterator<Item = [Range<u32>; 2]>,
    ) -> Result<Merged> {
        let Self { first, second, stride, ranked } = self;
        let chunk_len = backend.grain(CHUNK_LEN, first.len());
        let (mut plans, mut starts) = (Vec::new(), vec![0]);
        let (mut chunks, mut len) = (0, 0);
        for [first, second] in pairs {
            let plan = MergePlan {
                first_chunk: chunks,
                first_start: first.start,
                first_len: first.end - first.start,
                second_start: second.start + stride - 1,
                second_len: (second.end - second.start) / stride,
                merged_start: len,
            };
            let merged_len = plan.first_len + plan.second_len;
            if merged_len > 0 {
                plans.push(plan);
            }
            chunks += merged_len.div_ceil(chunk_len);
            len = within_limit(len as usize + merged_len as usize, MAX_LEN, "items in one buffer")?;
            starts.push(len);
        }

        let plans = &backend.upload(plans)?;
        let mut items = backend.zeroed(len)?;
        let mut ranks = backend.zeroed(if ranked { len } else { 0 })?;
        let step = merge::Step {
            plan_count: plans.len(),
            chunk_len,
            stride,
            ranked: ranked.into(),
            plans,
            first,
            second,
            merged: &mut items,
            ranks: &mut ranks,
        };
        backend.run(chunks, step)?;
        Ok(Merged { items, ranks, starts })
    }
}
