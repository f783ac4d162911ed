//! Takes points down Kirkpatrick's hierarchy. An invocation takes one point, and answers it if it ends
//! strictly inside a triangle that has a label. Otherwise it leaves the word 0, for the plane-sweep tree.

use crate::geometry::orientation::orient;
use crate::geometry::{Xy, is_finite};
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::prelude::*;

/// In place of a label, it leaves the point to the plane-sweep tree.
pub(crate) const UNSETTLED: u32 = u32::MAX;

kernel! {
    "locate/method/kirkpatrick/search_hierarchy";
    struct Step<'a> {
        queries: LabelQueries<'a>,
        /// The coarsest triangles are the words from the first of these up to the second.
        top: [u32; 2],
        vertices: &'a Buffer<Xy>,
        records: &'a Buffer<u32>,
    }
}

impl<W: Watch> Twin<'_, W> {
    #[inline(always)]
    fn vertex_at(&self, word: u32) -> Xy {
        self.vertices.get(self.records.get(word))
    }

    /// 1 if the point is inside the triangle at a word, 0 if it is on it, and otherwise -1.
    fn depth(&self, word: u32, point: Xy) -> i32 {
        let [a, b, c] = [0, 1, 2].map(|k| self.vertex_at(word + k));
        orient(a, b, point).min(orient(b, c, point)).min(orient(c, a, point))
    }

    /// The link of the triangle of a fan that has the point. If no earlier one has, the last has.
    fn within_fan(&self, fan: u32, point: Xy) -> u32 {
        let (centre, last) = (self.vertex_at(fan + 1), fan + 2 * self.records.get(fan));
        let (mut word, mut side) = (fan + 2, orient(centre, self.vertex_at(fan + 2), point));
        while word < last {
            let next_side = orient(centre, self.vertex_at(word + 2), point);
            if side >= 0 && next_side <= 0 {
                break;
            }
            (word, side) = (word + 2, next_side);
        }
        self.records.get(word + 1)
    }

    fn label_of(&self, point: Xy) -> u32 {
        let mut coarsest = (self.top[0]..self.top[1]).step_by(4);
        let Some(word) = coarsest.find(|&word| is_finite(point) && self.depth(word, point) >= 0)
        else {
            return 0;
        };
        let mut link = self.records.get(word + 3);
        while link % 2 == 1 {
            link = self.within_fan(link / 2, point);
        }
        if self.depth(link / 2, point) > 0 { self.records.get(link / 2 + 3) } else { UNSETTLED }
    }

    fn main(&self, i: u32) {
        if i < self.queries.batch_len() {
            let label = self.label_of(self.queries.point_at(i));
            self.queries.answer(i, (label != UNSETTLED).then_some(label));
        }
    }
}
