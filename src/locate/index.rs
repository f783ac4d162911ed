//! What a [`Locator`](super::Locator) holds.

use std::sync::OnceLock;

use super::batch::Wanted;
use super::method::grid::Grid;
use super::method::kirkpatrick;
use super::method::kirkpatrick::{Base, Hierarchy};
use super::method::separator::{BRIDGE_HEIGHT, SeparatorTree};
use super::{LocatorBuilder, Method};
use crate::backend::{Backend, Buffer, Team};
use crate::cascade::cooperative::skeletons::hop_height;
use crate::error::Result;
use crate::geometry::{Map, Xy};
use crate::kernels::segments::nested::fragment::whole_fragment;
use crate::kernels::segments::plane_sweep_tree::piece::Piece;
use crate::kernels::shared::order::Natural;
use crate::kernels::shared::span::Span;
use crate::segments::nested::NestedTree;
use crate::segments::plane_sweep_tree::SweepTree;
use crate::subdivision::membership::Memberships;
use crate::subdivision::{CleanMap, clean};

pub(crate) struct Index {
    pub(crate) backend: Backend,
    /// Whether to take the steps that suit a driver that runs on a CPU.
    pub(crate) is_software: bool,
    pub(crate) polygon_count: u32,
    pub(crate) tree: SweepTree,
    pub(crate) front: Front,
    /// The first [`Location`](super::Location) of each label.
    pub(crate) answers: Buffer<u32>,
    pub(crate) places: Memberships,
    spare: Option<Box<Spare>>,
}

/// What is searched before the plane-sweep tree, or in its place.
pub(crate) enum Front {
    Nothing,
    Grid(Grid),
    Hierarchy(Hierarchy),
    Nested(NestedTree),
    Separators(SeparatorTree),
    Cooperative(SeparatorTree, Team),
    /// The span of each piece.
    Batched(Buffer<Span>),
}

impl Front {
    /// Whether the plane-sweep tree stands behind it. If not, there are only the tree's event points and pieces.
    pub(crate) fn has_tree(&self) -> bool {
        matches!(self, Self::Nothing | Self::Grid(_) | Self::Hierarchy(_))
    }
}

/// What it takes to build the index again on rayon, should it be lost with its GPU.
struct Spare {
    builder: LocatorBuilder,
    map: Map,
    index: OnceLock<Result<Index>>,
}

impl Index {
    pub(crate) fn new(backend: &Backend, map: &Map, builder: &LocatorBuilder) -> Result<Self> {
        let wants_edges = matches!(builder.method, Method::Separator | Method::Cooperative);
        let CleanMap { subdivision, mut outline, places, edges } = clean(map, wants_edges)?;
        let separators =
            |height| SeparatorTree::new(backend, edges, subdivision.pieces.len() as u32, height);
        let mut bent_lines = Vec::new();
        let front = match builder.method {
            Method::Nested => {
                Front::Nested(nested_tree(backend, &subdivision.pieces, builder.seed)?)
            }
            Method::Separator => Front::Separators(separators(BRIDGE_HEIGHT)?),
            Method::Cooperative => {
                Front::Cooperative(separators(hop_height(builder.team))?, builder.team)
            }
            Method::Batched => Front::Batched(spans_of(backend, &subdivision.pieces)?),
            Method::Auto | Method::SweepTree => Front::Nothing,
            Method::Kirkpatrick => {
                bent_lines = kirkpatrick::bent_lines(&subdivision, &outline);
                Front::Nothing
            }
        };
        let (front, tree) = if builder.method == Method::Auto {
            let outline = std::mem::take(&mut outline);
            let (grid, tree) = backend.both(
                || Grid::new(backend, outline),
                || SweepTree::new(backend, subdivision, builder.schedule),
            );
            (Front::Grid(grid?), tree?)
        } else if front.has_tree() {
            (front, SweepTree::new(backend, subdivision, builder.schedule)?)
        } else {
            (front, SweepTree::bare(backend, subdivision)?)
        };
        let answers =
            backend.upload(bytemuck::cast_vec(places.first_locations()))?.mirrored(backend)?;
        let spare = || Spare { builder: builder.clone(), map: map.clone(), index: OnceLock::new() };
        let spare = backend.may_fall_back().then(|| Box::new(spare()));
        let polygon_count = map.len() as u32;
        let is_software = backend.adapter().is_some_and(|adapter| !adapter.is_hardware());
        let mut index = Self {
            backend: backend.clone(),
            is_software,
            polygon_count,
            tree,
            front,
            answers,
            places,
            spare,
        };
        if builder.method == Method::Kirkpatrick {
            let labels_of = |points: &[Xy]| {
                Ok(index.search(points, Wanted::Label)?.iter().map(|word| word - 1).collect())
            };
            if let Some(base) = Base::new(backend, &outline, &bent_lines, labels_of)? {
                index.front = Front::Hierarchy(Hierarchy::new(backend, base, builder.seed)?);
            }
        }
        Ok(index)
    }

    pub(crate) fn grid(&self) -> Option<&Grid> {
        if let Front::Grid(grid) = &self.front { Some(grid) } else { None }
    }

    /// Runs a query here, or on rayon if that is allowed and the GPU has failed. Labels depend only
    /// on the map, so they mean the same in both.
    pub(crate) fn attempt<T>(&self, query: impl Fn(&Self) -> Result<T>) -> Result<T> {
        let Some(spare) = &self.spare else { return query(self) };
        let rebuilt = match spare.index.get() {
            Some(rebuilt) => rebuilt,
            None => match query(self) {
                Ok(answer) => return Ok(answer),
                Err(error) => {
                    // Building inside `get_or_init` could deadlock with rayon's work stealing.
                    let rebuilt =
                        Self::new(&self.backend.fall_back(error)?, &spare.map, &spare.builder);
                    spare.index.get_or_init(|| rebuilt)
                }
            },
        };
        query(rebuilt.as_ref().map_err(Clone::clone)?)
    }

    pub(crate) fn bytes(&self) -> usize {
        let front = match &self.front {
            Front::Nothing => 0,
            Front::Grid(grid) => grid.bytes(),
            Front::Hierarchy(hierarchy) => hierarchy.bytes(),
            Front::Nested(nested) => nested.bytes(),
            Front::Separators(tree) | Front::Cooperative(tree, _) => tree.bytes(),
            Front::Batched(spans) => spans.bytes(),
        };
        self.tree.bytes() + front + self.answers.bytes() + self.places.bytes()
    }
}

fn spans_of(backend: &Backend, pieces: &[Piece]) -> Result<Buffer<Span>> {
    backend.upload(pieces.iter().map(|&Piece { start, end, .. }| Span { start, end }).collect())
}

/// Its positions are the event points, and the pieces' numbers are their order.
fn nested_tree(backend: &Backend, pieces: &[Piece], seed: u64) -> Result<NestedTree> {
    let spans = spans_of(backend, pieces)?;
    let whole = (0..spans.len()).map(|number| whole_fragment(number, number));
    NestedTree::new(backend, Natural::new(), backend.upload(whole.collect())?, &spans, seed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cascade::Schedule;
    use crate::test_support::{backends, shapes};

    #[test]
    fn every_schedule_builds_the_same_tree_on_every_backend() {
        let small = [Map::new(), shapes::fan(3), shapes::fan(11), shapes::scribbles(1, 12, 9)];
        let large = [
            shapes::comb(700),
            shapes::column(400),
            shapes::discs(40, 4.0),
            shapes::provinces(6, 30),
        ];
        for map in small.iter().chain(&large) {
            let tree = |backend: &Backend, schedule| {
                SweepTree::new(backend, clean(map, false).unwrap().subdivision, schedule)
                    .unwrap()
                    .contents(backend)
            };
            let reference = tree(&Backend::pram(), Schedule::LevelByLevel);
            for backend in backends::all() {
                for schedule in [Schedule::Pipelined, Schedule::LevelByLevel, Schedule::Exclusive] {
                    assert!(tree(&backend, schedule) == reference, "{schedule:?} on {backend}");
                }
            }
        }
    }

    #[test]
    fn the_steps_for_hardware_give_the_same_answers() {
        use crate::locate::batch::{CHUNK_LEN, Wanted};
        let (Some(gpu), map) = (backends::gpu(), shapes::fan(500)) else { return };
        let mut points = crate::test_support::probes::probes(&map, 2_000);
        points = points.into_iter().cycle().take(CHUNK_LEN as usize + 1).collect();
        let [reference, mut index, mut twin] = [Backend::cpu(), gpu, Backend::pram()]
            .map(|backend| Index::new(&backend, &map, &LocatorBuilder::default()).unwrap());
        for is_software in [false, true] {
            (index.is_software, twin.is_software) = (is_software, is_software);
            for wanted in [Wanted::FirstLocation, Wanted::Label] {
                let right = reference.search(&points, wanted).unwrap();
                assert!(index.search(&points, wanted).unwrap() == right);
                assert!(twin.search(&points[..1_999], wanted).unwrap() == right[..1_999]);
            }
        }
    }
}
