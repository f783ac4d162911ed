//! The steps of the paths that probes take down the last axis of an index.
//!
//! A point among spans has one path, whose nodes it wants. A span among points has one to the leaf on each
//! side of it, and wants some of the siblings of their nodes.

use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::{COVER, PATH, Span};

bindings! {
    struct PathSteps<'a> as PathStepsTwin in "orthogonal/range_tree/cooperative/path_step" {
        tiers: Tiers,
        /// Whether it is the items that have extent.
        has_extent: u32,
        probes: &'a Buffer<Keyed>,
        /// Of the queries, on the last axis.
        spans: &'a Buffer<Span>,
    }
}

pub(crate) struct PathStep {
    pub(crate) probe: u32,
    pub(crate) path: u32,
    pub(crate) depth: u32,
    pub(crate) catalog: u32,
    pub(crate) is_wanted: bool,
}

impl<W: Watch> PathStepsTwin<'_, W> {
    /// They are counted path by path.
    pub(crate) fn step_at(&self, i: u32) -> PathStep {
        let (levels, sides) = (self.tiers.levels, 2 - self.has_extent);
        let (path, depth) = (i / levels, i % levels);
        let (probe, side, height) = (path / sides, path % sides, levels - 1 - depth);
        let span = self.spans.get(self.probes.get(probe).value);
        let wanted = span.node(
            if self.has_extent == 1 { PATH } else { COVER },
            1 << levels,
            2 * height + side,
        );
        let beside =
            ((1 << levels) + [span.start + self.has_extent - 1, span.end][side as usize]) >> height;
        PathStep {
            probe,
            path,
            depth,
            catalog: self.tiers.catalog_of(if wanted == 0 { beside } else { wanted }),
            is_wanted: wanted != 0,
        }
    }
}
