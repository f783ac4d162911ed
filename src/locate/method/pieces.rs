//! What the methods that search a subdivision have in common: its pieces, and what their labels mean.

use std::sync::Arc;

use foldhash::HashMap;

use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::shared::span::Span;
use crate::locate::all_locations::{AllLocations, Lists, TOO_DEEP};
use crate::locate::query::Chunk;
use crate::locate::structure::Listing;
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::membership::Memberships;

pub(super) struct Pieces {
    pub(super) backend: Backend,
    /// The event points and the pieces. It has catalogs only if the method searches them.
    pub(super) tree: SweepTree,
    /// For each label, the `Location` given by its lowest polygon.
    pub(super) answers: Buffer<u32>,
    pub(super) memberships: Arc<Memberships>,
}

impl Pieces {
    pub(super) fn new(
        backend: &Backend,
        tree: SweepTree,
        memberships: Memberships,
    ) -> Result<Self> {
        let answers = backend.upload(bytemuck::cast_vec(memberships.first_locations()))?;
        let (answers, memberships) = (answers.mirrored(backend)?, Arc::new(memberships));
        Ok(Self { backend: backend.clone(), tree, answers, memberships })
    }

    pub(super) fn queries<'a>(&'a self, chunk: &'a mut Chunk) -> LabelQueries<'a> {
        LabelQueries { queries: chunk.bind(), answers: &self.answers }
    }

    /// Each of `words` is one more than a point's label. The host lists each distinct label once.
    pub(super) fn list(&self, words: Vec<u32>, max_depth: usize) -> Listing<'_> {
        Box::pin(std::future::ready(self.list_on_host(words, max_depth)))
    }

    fn list_on_host(&self, mut words: Vec<u32>, max_depth: usize) -> Result<AllLocations> {
        let (mut lists, mut listed) = (Lists::new(), HashMap::default());
        for word in &mut words {
            let label = *word - 1;
            *word = match listed.get(&label) {
                Some(&known) => known,
                None if self.memberships.part_count(label) > max_depth => TOO_DEEP,
                None => {
                    let mut locations = bytemuck::cast_vec(self.memberships.all_locations(label));
                    *listed.entry(label).or_insert(lists.word_for(&mut locations)?)
                }
            };
        }
        Ok(lists.finish(words))
    }

    pub(super) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        Ok(Self {
            backend: backend.clone(),
            tree: self.tree.copied_to(backend)?,
            answers: backend.copy_of(&self.answers)?.mirrored(backend)?,
            memberships: Arc::clone(&self.memberships),
        })
    }

    pub(super) fn bytes(&self) -> usize {
        self.tree.bytes() + self.answers.bytes() + self.memberships.bytes()
    }
}

/// For each piece, the range of event points at which it is present.
pub(super) fn spans_of(backend: &Backend, pieces: &[Piece]) -> Result<Buffer<Span>> {
    backend.upload(pieces.iter().map(|&Piece { start, end, .. }| Span { start, end }).collect())
}
