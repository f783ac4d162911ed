//! The paths that probes take down the tree over an index's last axis, one step at a time.
//!
//! A point among intervals has one path, and wants the catalog of every node on it. An interval
//! among points has two, to the leaves just outside it, and wants the siblings that lie between
//! them. A step visits the wanted sibling if there is one, and otherwise the node on the path.

use crate::kernels::cascade::cooperative::tiers::Tiers;
use crate::kernels::prelude::*;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::shared::span::{COVER, PATH, Span};

bindings! {
    struct PathSteps<'a> as PathStepsTwin in "orthogonal/range_tree/cooperative/path_step" {
        tiers: Tiers,
        /// 1 if the items are intervals and the queries are points, and 0 for the reverse.
        has_extent: u32,
        /// The values are the queries' numbers.
        probes: &'a Buffer<Keyed>,
        /// Each query's span on the last axis.
        spans: &'a Buffer<Span>,
    }
}

pub(crate) struct PathStep {
    pub(crate) probe: u32,
    /// The index of its path, among the paths of all the probes.
    pub(crate) path: u32,
    /// Its index within that path.
    pub(crate) depth: u32,
    /// The catalog that it visits.
    pub(crate) catalog: u32,
    /// Whether that catalog's items belong to the answer.
    pub(crate) is_wanted: bool,
}

impl<W: Watch> PathStepsTwin<'_, W> {
    /// Step `i`, when the steps of all the paths are listed path by path.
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
