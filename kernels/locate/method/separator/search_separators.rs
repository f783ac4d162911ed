//! Answers points from a separator tree. An invocation takes one point: it finds the point's rank among
//! the event points, then its region, and then its label from the piece under that region.

use super::separators::Separators;
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/separator/search_separators";
    struct Step<'a> {
        separators: Separators<'a>,
        queries: LabelQueries<'a>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        if i < self.queries.batch_len() {
            let (separators, point) = (&self.separators, self.queries.point_at(i));
            let (event_point, label) = separators.tree.event_point_at(point);
            let search = || {
                separators.label_in(
                    separators.region_at(point, event_point + 1, [0, separators.tiers.levels, 0]),
                    point,
                )
            };
            self.queries.answer(i, Some(label.unwrap_or_else(search)));
        }
    }
}
