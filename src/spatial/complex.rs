//! The input of point location in space. This runs on the host.
//!
//! Each cell is checked, and stored as a closed surface of triangles that are all wound the same
//! way. Equal vertices are merged, so two cells that share a face have the same triangles on it.

use foldhash::HashMap;
use rayon::prelude::*;

use crate::error::{Error, Result, in_range, same_length, within_limit};
use crate::geometry::Coordinate;
use crate::geometry::space::{Xyz, volume_sign};

const MAX_TRIANGLES: u32 = 1 << 26;
const TRIANGLES: &str = "triangles on the cells of a complex";

/// A set of convex cells in space that do not overlap. They need not fill a convex or connected
/// region, and need not meet face to face. A cell with no volume has only a boundary.
#[derive(Debug, Clone, PartialEq)]
pub struct Complex {
    pub(super) vertices: Vec<Xyz>,
    /// The triangles cell by cell, each counterclockwise as seen from inside its cell. Of several
    /// equal vertices, they always use the first.
    pub(super) triangles: Vec<[u32; 3]>,
    /// The index of each cell's first triangle, and then the total.
    pub(super) starts: Vec<u32>,
    /// Whether each cell has no volume.
    pub(super) is_flat: Vec<bool>,
    /// Whether the cells were given by their four corners, and so have their facets in a known order.
    pub(super) is_of_tetrahedra: bool,
    /// The caller's order of the cells from bottom to top, if one was given.
    pub(super) order: Option<Vec<u32>>,
}

impl Complex {
    /// A mesh of tetrahedra, each given by the numbers of its four vertices in any order.
    ///
    /// # Errors
    /// [`Error::NonFinite`] for a NaN or infinite coordinate, and [`Error::OutOfRange`] for a
    /// vertex number that is too high.
    pub fn from_tetrahedra<C: Coordinate>(
        vertices: &[[C; 3]],
        tetrahedra: &[[u32; 4]],
    ) -> Result<Self> {
        within_limit(4 * tetrahedra.len(), MAX_TRIANGLES, TRIANGLES)?;
        let (mut complex, first_equal) = Self::of_vertices(vertices)?;
        for (cell, corners) in tetrahedra.iter().enumerate() {
            let [a, b, c, d] = corners.map(|corner| checked(&first_equal, corner, cell));
            let [a, b, c, d] = [a?, b?, c?, d?];
            complex.triangles.extend([[a, b, c], [a, d, b], [b, d, c], [c, d, a]]);
            complex.starts.push(complex.triangles.len() as u32);
        }
        Ok(Self { is_of_tetrahedra: true, ..complex.turned_inward() })
    }

    /// A complex of general cells. Each cell is a list of faces, and each face lists the numbers of
    /// its vertices in either direction.
    ///
    /// A face is divided into a fan of triangles from its lowest-numbered vertex. So even if
    /// rounding has bent it, as in a Voronoi diagram, there is no crack between the two cells that
    /// share it.
    ///
    /// ```
    /// use geocascade::Backend;
    /// use geocascade::spatial::{Complex, SpatialLocator};
    ///
    /// let vertices =
    ///     [[0.0, 0.0, 0.0], [2.0, 0.0, 0.0], [2.0, 2.0, 0.0], [0.0, 2.0, 0.0], [1.0, 1.0, 3.0]];
    /// let pyramid =
    ///     [vec![0, 1, 2, 3], vec![0, 1, 4], vec![1, 2, 4], vec![2, 3, 4], vec![3, 0, 4]];
    /// let complex = Complex::from_cells(&vertices, &[pyramid])?;
    /// let locator = SpatialLocator::new(&Backend::cpu(), &complex)?;
    /// assert_eq!(locator.locate(&[[1.0, 1.0, 1.0]])?[0].cell(), Some(0));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NonFinite`] for a NaN or infinite coordinate, [`Error::OutOfRange`] for a vertex
    /// number that is too high, and [`Error::Misshapen`] for a cell that is not a closed surface.
    pub fn from_cells<C: Coordinate, F: AsRef<[u32]>>(
        vertices: &[[C; 3]],
        cells: &[impl AsRef<[F]>],
    ) -> Result<Self> {
        within_limit(cells.len(), MAX_TRIANGLES, "cells")?;
        let (mut complex, first_equal) = Self::of_vertices(vertices)?;
        for (number, faces) in cells.iter().enumerate() {
            let ring_of = |face: &F| {
                face.as_ref().iter().map(|&corner| checked(&first_equal, corner, number)).collect()
            };
            let rings = faces.as_ref().iter().map(ring_of).collect::<Result<_>>()?;
            let fault = "is not closed: each of its edges must be in two of its faces";
            for mut ring in
                wound_consistently(rings).ok_or(Error::Misshapen { what: "cell", number, fault })?
            {
                let lowest = (0..ring.len()).min_by_key(|&i| ring[i]).unwrap_or(0);
                ring.rotate_left(lowest);
                complex
                    .triangles
                    .extend(ring[1..].windows(2).map(|edge| [ring[0], edge[0], edge[1]]));
            }
            complex.starts.push(within_limit(complex.triangles.len(), MAX_TRIANGLES, TRIANGLES)?);
        }
        Ok(complex.turned_inward())
    }

    /// Supplies the cells' numbers in order from bottom to top. Building an index then checks this
    /// order instead of computing one. For a Voronoi diagram, sort the cells by the z of their
    /// sites.
    ///
    /// # Errors
    /// [`Error::WrongLength`], [`Error::OutOfRange`] or [`Error::Misshapen`], unless `order`
    /// lists each cell exactly once.
    pub fn with_order(self, order: &[usize]) -> Result<Self> {
        same_length(order.len(), self.len(), "cells in the order")?;
        let mut is_seen = vec![false; order.len()];
        let checked = |(position, &number): (usize, &usize)| {
            let cell =
                in_range(number, order.len(), || format!("position {position} of the order"))?;
            match std::mem::replace(&mut is_seen[number], true) {
                true => {
                    Err(Error::Misshapen { what: "cell", number, fault: "is twice in the order" })
                }
                false => Ok(cell),
            }
        };
        Ok(Self {
            order: Some(order.iter().enumerate().map(checked).collect::<Result<_>>()?),
            ..self
        })
    }

    /// The number of cells.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether there are no cells.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub(super) fn triangles_of(&self, cell: u32) -> &[[u32; 3]] {
        &self.triangles
            [self.starts[cell as usize] as usize..self.starts[cell as usize + 1] as usize]
    }

    pub(super) fn corners(&self, triangle: [u32; 3]) -> [Xyz; 3] {
        triangle.map(|corner| self.vertices[corner as usize])
    }

    /// Returns a complex with no cells yet and, for each vertex, the first one that equals it.
    fn of_vertices<C: Coordinate>(given: &[[C; 3]]) -> Result<(Self, Vec<u32>)> {
        // Adding zero below turns a negative zero into a positive one, so equal vertices have equal
        // bits.
        within_limit(given.len(), 3 * MAX_TRIANGLES, "vertices")?;
        let vertices =
            Vec::from_iter(given.iter().map(|vertex| vertex.map(|value| value.into() + 0.0)));
        if let Some(number) =
            vertices.iter().position(|vertex| !vertex.iter().all(|value| value.is_finite()))
        {
            return Err(Error::NonFinite { what: "vertex", number });
        }
        let mut seen = HashMap::default();
        let first_equal = (0..)
            .zip(&vertices)
            .map(|(number, vertex)| *seen.entry(vertex.map(f64::to_bits)).or_insert(number))
            .collect();
        Ok((
            Self {
                vertices,
                triangles: Vec::new(),
                starts: vec![0],
                is_flat: Vec::new(),
                is_of_tetrahedra: false,
                order: None,
            },
            first_equal,
        ))
    }

    /// Reverses the triangles of each cell whose signed volume is negative, and records which cells
    /// have no volume.
    fn turned_inward(mut self) -> Self {
        let signs = self.starts.par_windows(2).map_init(Vec::new, |corners, bounds| {
            corners.clear();
            corners.extend(
                self.triangles[bounds[0] as usize..bounds[1] as usize]
                    .iter()
                    .map(|&it| self.corners(it)),
            );
            corners.first().map_or(0, |first| volume_sign(corners, first[0]))
        });
        let mut all_signs = Vec::new();
        signs.collect_into_vec(&mut all_signs);
        for (bounds, sign) in self.starts.windows(2).zip(all_signs) {
            self.is_flat.push(sign == 0);
            self.triangles[bounds[0] as usize..bounds[1] as usize]
                .iter_mut()
                .filter(|_| sign < 0)
                .for_each(|it| it.swap(1, 2));
        }
        self
    }
}

/// Checks a vertex number of a cell, and returns the first vertex that equals that one.
fn checked(first_equal: &[u32], corner: u32, cell: usize) -> Result<u32> {
    Ok(first_equal
        [in_range(corner as usize, first_equal.len(), || format!("cell {cell}"))? as usize])
}

/// Reverses some faces of a cell, so that each edge is traversed once in each direction. Faces with
/// fewer than three corners are dropped. Returns `None` unless the faces form one closed,
/// orientable surface.
fn wound_consistently(mut rings: Vec<Vec<u32>>) -> Option<Vec<Vec<u32>>> {
    rings.retain_mut(|ring| {
        ring.dedup();
        ring.truncate(ring.len() - usize::from(ring.len() > 1 && ring.first() == ring.last()));
        ring.len() > 2
    });
    let mut edges = Vec::new();
    for (number, ring) in rings.iter().enumerate() {
        let ends = ring.iter().zip(ring.iter().cycle().skip(1));
        edges.extend(ends.map(|(&from, &to)| ([from.min(to), from.max(to)], number, from < to)));
    }
    edges.sort_unstable();
    let mut neighbours = vec![Vec::new(); rings.len()];
    for shared in edges.chunk_by(|a, b| a.0 == b.0) {
        let &[(_, first, rises), (_, second, also_rises)] = shared else { return None };
        neighbours[first].push((second, rises == also_rises));
        neighbours[second].push((first, rises == also_rises));
    }
    let (mut is_reversed, mut waiting) =
        (vec![None; rings.len()], Vec::from_iter(rings.first().map(|_| (0, false))));
    while let Some((ring, reverses)) = waiting.pop() {
        match is_reversed[ring].replace(reverses) {
            None => waiting.extend(
                neighbours[ring].iter().map(|&(next, differs)| (next, reverses != differs)),
            ),
            Some(earlier) if earlier != reverses => return None,
            Some(_) => {}
        }
    }
    for (ring, reverses) in rings.iter_mut().zip(is_reversed) {
        if reverses? {
            ring.reverse();
        }
    }
    Some(rings)
}
