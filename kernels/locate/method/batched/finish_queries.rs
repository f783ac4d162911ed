//! Ends a batched search. An invocation takes one point, and answers it from the label that it has reached.

use super::query_state::QueryState;
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::prelude::*;

kernel! {
    "locate/method/batched/finish_queries";
    struct Step<'a> {
        queries: LabelQueries<'a>,
        query_states: &'a Buffer<QueryState>,
    }
}

impl<W: Watch> Twin<'_, W> {
    fn main(&self, i: u32) {
        self.queries.answer(i, Some(self.query_states.get(i).label));
    }
}
