//! A chunk of points, for a method that finds each point's label and looks the answer up from that.

use std::ops::Deref;

use crate::kernels::locate::queries::{Queries, QueriesTwin};
use crate::kernels::prelude::*;

bindings! {
    struct LabelQueries<'a> as LabelQueriesTwin in "locate/method/label_queries" {
        queries: Queries<'a>,
        /// For each label, the `Location` given by its lowest polygon.
        answers: &'a Buffer<u32>,
    }
}

impl<'a, W: Watch> Deref for LabelQueriesTwin<'a, W> {
    type Target = QueriesTwin<'a, W>;

    fn deref(&self) -> &Self::Target {
        &self.queries
    }
}

impl<W: Watch> LabelQueriesTwin<'_, W> {
    /// The `Location` of a label or, if all polygons are wanted, one more than the label.
    pub(crate) fn word_of(&self, label: u32) -> u32 {
        if self.batch.wants_all != 0 { label + 1 } else { self.answers.get(label) }
    }

    /// With no label, it marks the point as having no answer yet.
    pub(crate) fn answer(&self, i: u32, label: Option<u32>) {
        self.set_found(i, label.map_or(0, |label| self.word_of(label)));
    }
}
