//! Kirkpatrick's hierarchy, by rounds of random mate (Reif and Sen, *Optimal Randomized Parallel
//! Algorithms for Computational Geometry I*, §2.3).
//!
//! Each round removes an independent set of vertices of low degree, and fills the holes with larger
//! triangles. The paper links each of those to the old ones that it meets. Here it links to the
//! removed vertex's whole fan, in which one turn around the vertex finds the point.

mod base;

pub(crate) use base::{Base, bent_lines};

use crate::backend::{Backend, Buffer, MAX_LEN};
use crate::error::{Error, Result};
use crate::geometry::Xy;
use crate::kernels::locate::method::kirkpatrick::facet::{Facet, MAX_FAN};
use crate::kernels::locate::method::kirkpatrick::{
    coarsen, hole_sizes, list_corners, search_hierarchy,
};
use crate::kernels::locate::queries::Queries;
use crate::primitives::RandomMate;
use crate::primitives::arrange::Concatenation;
use crate::primitives::scan::offsets_from_counts;
use crate::primitives::sort::{Runs, runs, sorted};

/// So few triangles are just tried in turn.
const TOP_LEN: u32 = 8;

/// A draw that removes less than one triangle in so many is made again, but only so often.
const LEAST_SHARE: u32 = 12;
const DRAWS: u32 = 4;

/// It bounds a shader's loops. The most edges that a map may have take about a hundred.
const MAX_LEVELS: u32 = 320;

const RECORDS: &str = "words in Kirkpatrick's hierarchy";

pub(crate) struct Hierarchy {
    vertices: Buffer<Xy>,
    records: Buffer<u32>,
    top: [u32; 2],
    #[cfg_attr(
        not(test),
        expect(dead_code, reason = "only the tests of the paper's claims read it")
    )]
    level_count: u32,
}

impl Hierarchy {
    pub(crate) fn new(backend: &Backend, base: Base, seed: u64) -> Result<Self> {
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
            facets = Level { backend, vertices: &vertices, facets: &facets }.coarsened(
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

    pub(crate) fn step<'a>(&'a self, queries: Queries<'a>) -> search_hierarchy::Step<'a> {
        search_hierarchy::Step {
            queries,
            top: self.top,
            vertices: &self.vertices,
            records: &self.records,
        }
    }

    pub(crate) fn bytes(&self) -> usize {
        self.vertices.bytes() + self.records.bytes()
    }
}

#[derive(Clone, Copy)]
struct Level<'a> {
    backend: &'a Backend,
    vertices: &'a Buffer<Xy>,
    facets: &'a Buffer<Facet>,
}

impl Level<'_> {
    /// Each vertex's corners, and beside them its neighbours.
    fn graph(self) -> Result<(Buffer<u32>, Runs)> {
        let (Self { backend, facets, .. }, vertex_count) = (self, self.vertices.len());
        let (mut corners, mut neighbours) =
            (backend.zeroed(3 * facets.len())?, backend.zeroed(3 * facets.len())?);
        let mut run = |is_sorted, corners: &mut _| {
            backend.run(
                neighbours.len(),
                list_corners::Step {
                    is_sorted,
                    vertex_count,
                    facets,
                    corners,
                    neighbours: &mut neighbours,
                },
            )
        };
        run(0, &mut corners)?;
        corners = sorted(backend, corners, vertex_count)?;
        run(1, &mut corners)?;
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
