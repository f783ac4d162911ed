//! The rounds that build Kirkpatrick's hierarchy from its finest triangulation.
//!
//! Each round removes an independent set of vertices of low degree, chosen by random mate, and fills
//! the holes with larger triangles. A constant share of the triangles goes each time, so there are
//! O(log n) rounds. The paper links each new triangle to the old ones that it meets. Here it links to
//! the whole fan of the removed vertex, in which one turn around that vertex finds the point.

use super::base::Base;
use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::kernels::locate::method::kirkpatrick::facet::{Facet, MAX_FAN};
use crate::kernels::locate::method::kirkpatrick::{
    coarsen, hole_sizes, list_corners, list_neighbours, search_hierarchy,
};
use crate::kernels::locate::method::label_queries::LabelQueries;
use crate::primitives::RandomMate;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::{Runs, runs, sorted};

/// The rounds end at this many triangles, which a query tries one by one.
const TOP_LEN: u32 = 8;

/// An independent set that removes less than one triangle in `LEAST_SHARE` is drawn again, up to
/// `DRAWS` times in all.
const LEAST_SHARE: u32 = 12;
const DRAWS: u32 = 4;

/// This bounds the loops of the search in a shader. The largest map allowed needs about 100 levels.
const MAX_LEVELS: u32 = 320;

const RECORDS: &str = "words in Kirkpatrick's hierarchy";

pub(super) struct Hierarchy {
    vertices: Buffer<Xy>,
    records: Buffer<u32>,
    /// The range of `records` that has the coarsest triangles.
    top: [u32; 2],
    #[cfg_attr(
        not(test),
        expect(dead_code, reason = "only the tests of the paper's claims read it")
    )]
    level_count: u32,
}

impl Hierarchy {
    pub(super) fn new(backend: &Backend, base: Base, seed: u64) -> Result<Self> {
        let (vertices, mut records) = (backend.upload(base.vertices)?, Concatenation::default());
        let finest = (0..).zip(&base.facets).map(|(i, &facet)| Facet { link: 2 * 4 * i, ..facet });
        let mut facets = backend.upload(finest.collect())?;
        records.append(backend.upload(bytemuck::cast_vec(base.facets))?)?;

        let mate = RandomMate::up_to_degree(MAX_FAN as usize).seed(seed);
        for level_count in 0..MAX_LEVELS {
            if facets.len() <= TOP_LEN {
                let first = records
                    .append(backend.upload(bytemuck::cast_vec(backend.download(facets)?))?)?;
                return Ok(Self {
                    vertices,
                    top: [first, records.len()],
                    records: records.join(backend, 0)?,
                    level_count,
                });
            }
            facets = Round { backend, vertices: &vertices, facets: &facets }.coarsened(
                mate,
                level_count,
                &mut records,
            )?;
        }
        Err(Error::TooLarge {
            what: "levels in Kirkpatrick's hierarchy",
            limit: MAX_LEVELS as usize,
        })
    }

    pub(super) fn step<'a>(&'a self, queries: LabelQueries<'a>) -> search_hierarchy::Step<'a> {
        search_hierarchy::Step {
            queries,
            top: self.top,
            vertices: &self.vertices,
            records: &self.records,
        }
    }

    pub(super) fn copied_to(&self, backend: &Backend) -> Result<Self> {
        let (vertices, records) =
            (backend.copy_of(&self.vertices)?, backend.copy_of(&self.records)?);
        Ok(Self { vertices, records, ..*self })
    }

    pub(super) fn bytes(&self) -> usize {
        self.vertices.bytes() + self.records.bytes()
    }
}

/// The triangulation that one round starts from.
#[derive(Clone, Copy)]
struct Round<'a> {
    backend: &'a Backend,
    vertices: &'a Buffer<Xy>,
    facets: &'a Buffer<Facet>,
}

impl Round<'_> {
    /// The triangles' corners, sorted by vertex, and each vertex's neighbours in the same order.
    fn graph(self) -> Result<(Buffer<u32>, Runs)> {
        let (Self { backend, facets, .. }, vertex_count) = (self, self.vertices.len());
        let (len, mut corners) = (3 * facets.len(), backend.zeroed(3 * facets.len())?);
        backend.run(len, list_corners::Step { facets, corners: &mut corners })?;
        let (corners, mut neighbours) =
            (sorted(backend, corners, vertex_count)?, backend.zeroed(len)?);
        let step = list_neighbours::Step {
            vertex_count,
            facets,
            corners: &corners,
            neighbours: &mut neighbours,
        };
        backend.run(len, step)?;
        let Runs { items: corners, starts } = runs(backend, &corners, vertex_count)?;
        Ok((corners, Runs { items: neighbours, starts }))
    }

    /// Appends the fans of one round to `records`, and returns the triangles of the next.
    fn coarsened(
        self,
        mate: RandomMate,
        level: u32,
        records: &mut Concatenation,
    ) -> Result<Buffer<Facet>> {
        let (Self { backend, vertices, facets }, (corners, graph)) = (self, &self.graph()?);
        let (vertex_count, starts, invocations) =
            (vertices.len(), &graph.starts, vertices.len() + facets.len());
        let mut draw = 0;
        let (word_counts, (facet_slots, len)) = loop {
            let chosen = &mate.choose(backend, graph, level * DRAWS + draw)?;
            let (mut word_counts, facet_counts) =
                (backend.zeroed(vertex_count)?, &mut backend.zeroed(invocations)?);
            let step = hole_sizes::Step {
                vertex_count,
                facets,
                starts,
                chosen,
                word_counts: &mut word_counts,
                facet_counts,
            };
            backend.run(invocations, step)?;
            let slots @ (_, len) = offsets_from_counts(backend, facet_counts, MAX_LEN, RECORDS)?;
            draw += 1;
            if facets.len() - len > facets.len() / LEAST_SHARE || draw == DRAWS {
                break (word_counts, slots);
            }
        };

        let words_start = records.len();
        let (word_slots, word_count) =
            offsets_from_counts(backend, &word_counts, MAX_LEN - words_start, RECORDS)?;
        let (word_slots, facet_slots) = (&word_slots, &facet_slots);
        let mut made = (backend.zeroed(word_count)?, backend.zeroed(len)?);
        let (words, coarser) = &mut made;
        let step = coarsen::Step {
            vertex_count,
            words_start,
            vertices,
            facets,
            corners,
            starts,
            word_slots,
            facet_slots,
            words,
            coarser,
        };
        backend.run(invocations, step)?;
        records.append(made.0)?;
        Ok(made.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::subdivision::clean;
    use crate::test_support::{backends, shapes};

    fn base_of(map: &crate::Map) -> Base {
        let clean = clean(map, false).unwrap();
        let unlabelled = |points: &[Xy]| Ok(vec![0; points.len()]);
        Base::new(&Backend::cpu(), &clean.outline, &[], unlabelled).unwrap().unwrap()
    }

    #[test]
    fn every_seed_gives_logarithmic_depth_and_linear_size() {
        for map in
            [shapes::provinces(3, 4), shapes::provinces(6, 20), shapes::fan(700), shapes::comb(300)]
        {
            let base = base_of(&map);
            let triangles = base.facets.len();
            for seed in 0..200 {
                let built = Hierarchy::new(&Backend::cpu(), base.clone(), seed).unwrap();
                assert!(
                    built.level_count <= 4 * triangles.ilog2(),
                    "{} levels for {triangles}",
                    built.level_count
                );
                assert!(
                    built.records.len() as usize <= 11 * triangles,
                    "{} words for {triangles}",
                    built.records.len()
                );
            }
        }
    }

    #[test]
    fn one_seed_gives_one_hierarchy_on_every_backend() {
        let base = base_of(&shapes::bricks(150));
        let records = |backend: &Backend, seed| {
            backend.download(Hierarchy::new(backend, base.clone(), seed).unwrap().records).unwrap()
        };
        let reference = records(&Backend::cpu(), 5);
        assert!(backends::all().iter().all(|backend| records(backend, 5) == reference));
        assert!(records(&Backend::cpu(), 6) != reference);
    }
}
