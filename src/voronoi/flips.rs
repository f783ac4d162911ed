//! The Delaunay triangulation, by parallel incremental insertion and Lawson's edge flips.
//!
//! The sites are inserted at a stride along the Hilbert curve, and the stride is halved until all
//! are in. So each new site is near one that is already in. One round has three parts:
//!
//! 1. Each waiting site walks to the triangle that contains it, and *claims* it.
//! 2. Each claimed triangle is split at one of its sites. The others go on waiting.
//! 3. *Illegal* edges, which fail the in-circle test, are flipped until none is left. Edges that
//!    flip at the same time share no triangle.
//!
//! The mesh is Delaunay whenever sites walk, which ensures that a walk cannot go in a circle. No
//! bound on the number of rounds is proven, and `docs/algorithms.md` gives the measured costs.

use super::sites::Sites;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::voronoi::half_edge_mesh::{HalfEdgeMesh, MeshHalfEdge};
use crate::kernels::voronoi::{
    choose_flips, flip_edges, insert_sites, key_arcs, list_triangles, seek_triangles, test_edges,
};
use crate::primitives::arrange::Selection;
use crate::primitives::sort::{Runs, runs, sorted};

/// The triangulation of the sites and of three far vertices, as [`HalfEdgeMesh`] describes it.
pub(super) struct DelaunayMesh<'a> {
    backend: &'a Backend,
    sites: &'a Sites,
    half_edges: Buffer<MeshHalfEdge>,
    /// Counts the steps that change the mesh, so that marks from earlier steps need no clearing.
    round_number: u32,
}

impl<'a> DelaunayMesh<'a> {
    pub(super) fn new(backend: &'a Backend, sites: &'a Sites) -> Result<Self> {
        // The mesh starts as one triangle of the three far vertices. Its half-edges follow those of
        // the sites.
        let (count, first_outer) = (sites.len(), 6 * sites.len());
        let mut half_edges: Vec<MeshHalfEdge> = bytemuck::zeroed_vec(first_outer as usize + 6);
        for (k, next) in [(0, 1), (1, 2), (2, 0)] {
            half_edges[(first_outer + 2 * k) as usize] =
                MeshHalfEdge { origin: count + k, next: first_outer + 2 * next, round: 0 };
            half_edges[(first_outer + 2 * k + 1) as usize] =
                MeshHalfEdge { origin: count + next, next: first_outer + 2 * k + 1, round: 0 };
        }
        let mut built =
            Self { backend, sites, half_edges: backend.upload(half_edges)?, round_number: 0 };
        let (walk_edges, illegal_rounds) =
            (&mut backend.zeroed(count)?, &mut backend.zeroed(3 * count + 3)?);
        if count > 0 {
            built.insert(
                &backend.upload(vec![Keyed { key: first_outer, value: 0 }])?,
                illegal_rounds,
            )?;
        }
        for level in (0..count.next_power_of_two().ilog2()).rev() {
            let (mut stride, mut claims) =
                (1 << level, backend.zeroed(count.div_ceil(1 << level) / 2)?);
            // A site tries again if its walk is unfinished, or if another site took its triangle.
            while claims.len() > 0 {
                backend.run(
                    claims.len(),
                    seek_triangles::Step {
                        mesh: built.mesh(),
                        stride,
                        walk_edges,
                        claims: &mut claims,
                    },
                )?;
                (stride, claims) =
                    (0, built.insert(&sorted(backend, claims, first_outer + 6)?, illegal_rounds)?);
            }
        }
        Ok(built)
    }

    fn mesh(&mut self) -> HalfEdgeMesh<'_> {
        let Self { sites, half_edges, round_number, .. } = self;
        HalfEdgeMesh {
            site_count: sites.len(),
            round_number: *round_number,
            vertices: &sites.vertices,
            half_edges,
        }
    }

    /// Inserts one site in each claimed triangle, and flips edges until none is illegal. Returns
    /// the claims of the sites that must try again.
    fn insert(
        &mut self,
        claims: &Buffer<Keyed>,
        illegal_rounds: &mut Buffer<u32>,
    ) -> Result<Buffer<Keyed>> {
        let (backend, numbers) = (self.backend, &self.sites.numbers);
        let (mut still_waits, mut edges_to_test) =
            (backend.zeroed(claims.len())?, backend.zeroed(3 * claims.len())?);
        self.round_number += 1;
        backend.run(
            claims.len(),
            insert_sites::Step {
                mesh: self.mesh(),
                claims,
                still_waits: &mut still_waits,
                edges_to_test: &mut edges_to_test,
            },
        )?;
        while edges_to_test.len() > 0 {
            let mut flags = backend.zeroed(edges_to_test.len())?;
            backend.run(
                flags.len(),
                test_edges::Step {
                    mesh: self.mesh(),
                    numbers,
                    edges_to_test: &edges_to_test,
                    illegal_rounds,
                    flags: &mut flags,
                },
            )?;
            let illegal_edges =
                &mut Selection::new(backend, flags)?.take(backend, &edges_to_test, 0, 0)?;
            backend.run(
                illegal_edges.len(),
                choose_flips::Step { mesh: self.mesh(), illegal_rounds, illegal_edges },
            )?;
            self.round_number += 1;
            edges_to_test = backend.zeroed(4 * illegal_edges.len())?;
            backend.run(
                illegal_edges.len(),
                flip_edges::Step {
                    mesh: self.mesh(),
                    illegal_edges,
                    edges_to_test: &mut edges_to_test,
                },
            )?;
        }
        Selection::new(backend, still_waits)?.take(backend, claims, 0, 0)
    }

    /// The numbers of the three sites of each triangle that has no far vertex.
    pub(super) fn corners(mut self) -> Result<Buffer<u32>> {
        let (backend, numbers, len) = (self.backend, &self.sites.numbers, 6 * self.sites.len());
        let mut run = |counting, slots: &mut _, corners: &mut _| {
            backend.run(
                len,
                list_triangles::Step { mesh: self.mesh(), counting, numbers, slots, corners },
            )
        };
        let mut flags = backend.zeroed(len)?;
        run(1, &mut flags, &mut backend.zeroed(0)?)?;
        let mut firsts = Selection::new(backend, flags)?;
        let mut corners = backend.zeroed(3 * firsts.len)?;
        run(0, &mut firsts.slots, &mut corners)?;
        Ok(corners)
    }

    /// Each site's neighbours, without the far vertices.
    pub(super) fn graph(mut self) -> Result<Runs> {
        let (backend, count) = (self.backend, self.sites.len());
        let mut arcs = backend.zeroed(6 * count)?;
        backend.run(arcs.len(), key_arcs::Step { mesh: self.mesh(), arcs: &mut arcs })?;
        runs(backend, &sorted(backend, arcs, count)?, count + 1)
    }
}
