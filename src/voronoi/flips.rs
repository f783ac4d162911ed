//! The Delaunay triangulation, by rounds of insertions and of flips that share no triangle.
//!
//! Sites go in by halving strides along the curve, so that each is near one that is in already. After
//! each round of insertions, flips make the whole Delaunay again, in which a walk cannot go round.

use super::sites::Sites;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::shared::keyed::Keyed;
use crate::kernels::voronoi::half_edge_mesh::{Half, Web};
use crate::kernels::voronoi::{
    choose_flips, flip_edges, insert_sites, key_arcs, list_triangles, seek_triangles, test_edges,
};
use crate::primitives::arrange::Selection;
use crate::primitives::sort::{Runs, runs, sorted};

pub(super) struct Triangles<'a> {
    backend: &'a Backend,
    sites: &'a Sites,
    halves: Buffer<Half>,
    round_number: u32,
}

impl<'a> Triangles<'a> {
    pub(super) fn new(backend: &'a Backend, sites: &'a Sites) -> Result<Self> {
        let (count, frame) = (sites.len(), 6 * sites.len());
        let mut halves: Vec<Half> = bytemuck::zeroed_vec(frame as usize + 6);
        for (k, next) in [(0, 1), (1, 2), (2, 0)] {
            halves[(frame + 2 * k) as usize] =
                Half { origin: count + k, next: frame + 2 * next, round: 0 };
            halves[(frame + 2 * k + 1) as usize] =
                Half { origin: count + next, next: frame + 2 * k + 1, round: 0 };
        }
        let mut built = Self { backend, sites, halves: backend.upload(halves)?, round_number: 0 };
        let (places, faults) = (&mut backend.zeroed(count)?, &mut backend.zeroed(3 * count + 3)?);
        if count > 0 {
            built.insert(&backend.upload(vec![Keyed { key: frame, value: 0 }])?, faults)?;
        }
        for level in (0..count.next_power_of_two().ilog2()).rev() {
            let (mut stride, mut claims) =
                (1 << level, backend.zeroed(count.div_ceil(1 << level) / 2)?);
            while claims.len() > 0 {
                backend.run(
                    claims.len(),
                    seek_triangles::Step { web: built.web(), stride, places, claims: &mut claims },
                )?;
                (stride, claims) = (0, built.insert(&sorted(backend, claims, frame + 6)?, faults)?);
            }
        }
        Ok(built)
    }

    fn web(&mut self) -> Web<'_> {
        let Self { sites, halves, round_number, .. } = self;
        Web {
            site_count: sites.len(),
            round_number: *round_number,
            vertices: &sites.vertices,
            halves,
        }
    }

    /// Inserts a site in each claimed triangle, flips until none is at fault, and returns the other claims.
    fn insert(
        &mut self,
        claims: &Buffer<Keyed>,
        faults: &mut Buffer<u32>,
    ) -> Result<Buffer<Keyed>> {
        let (backend, numbers) = (self.backend, &self.sites.numbers);
        let (mut still_waits, mut suspects) =
            (backend.zeroed(claims.len())?, backend.zeroed(3 * claims.len())?);
        self.round_number += 1;
        backend.run(
            claims.len(),
            insert_sites::Step {
                web: self.web(),
                claims,
                still_waits: &mut still_waits,
                suspects: &mut suspects,
            },
        )?;
        while suspects.len() > 0 {
            let mut flags = backend.zeroed(suspects.len())?;
            backend.run(
                flags.len(),
                test_edges::Step {
                    web: self.web(),
                    numbers,
                    suspects: &suspects,
                    faults,
                    flags: &mut flags,
                },
            )?;
            let faulty = &mut Selection::new(backend, flags)?.take(backend, &suspects, 0, 0)?;
            backend.run(faulty.len(), choose_flips::Step { web: self.web(), faults, faulty })?;
            self.round_number += 1;
            suspects = backend.zeroed(4 * faulty.len())?;
            backend.run(
                faulty.len(),
                flip_edges::Step { web: self.web(), faulty, suspects: &mut suspects },
            )?;
        }
        Selection::new(backend, still_waits)?.take(backend, claims, 0, 0)
    }

    /// The numbers of the sites of each triangle.
    pub(super) fn corners(mut self) -> Result<Buffer<u32>> {
        let (backend, numbers, len) = (self.backend, &self.sites.numbers, 6 * self.sites.len());
        let mut run = |counting, slots: &mut _, corners: &mut _| {
            backend.run(
                len,
                list_triangles::Step { web: self.web(), counting, numbers, slots, corners },
            )
        };
        let mut flags = backend.zeroed(len)?;
        run(1, &mut flags, &mut backend.zeroed(0)?)?;
        let mut firsts = Selection::new(backend, flags)?;
        let mut corners = backend.zeroed(3 * firsts.len)?;
        run(0, &mut firsts.slots, &mut corners)?;
        Ok(corners)
    }

    /// Each vertex's neighbours.
    pub(super) fn graph(mut self) -> Result<Runs> {
        let (backend, count) = (self.backend, self.sites.len());
        let mut arcs = backend.zeroed(6 * count)?;
        backend.run(arcs.len(), key_arcs::Step { web: self.web(), arcs: &mut arcs })?;
        runs(backend, &sorted(backend, arcs, count)?, count + 1)
    }
}
