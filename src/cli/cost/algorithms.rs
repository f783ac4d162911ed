//! The algorithms whose cost can be counted, each on seeded input of a given size.

use clap::ValueEnum;
use geocascade::cascade::{
    BinaryTree, CooperativeTree, FractionalCascade, Schedule, cascading_merge, dominated_totals,
};
use geocascade::orthogonal::{self, EnclosureIndex, RangeIndex, SegmentIndex};
use geocascade::primitives::{self, Operation, Prefix, RandomMate};
use geocascade::segments::{self, Arrangement, Contact, Trapezoids};
use geocascade::spatial::{self, SpatialLocator};
use geocascade::voronoi::{Voronoi, delaunay};
use geocascade::{Backend, Hypercube, Locator, Map, Method, Result, Team};

use super::inputs::{
    boxes, cube_of_tetrahedra, ladders, noise, points, points_in_space, search_tree, segments,
    sorted_lists, star, tangle,
};

#[derive(Clone, Copy, ValueEnum)]
pub enum Algorithm {
    /// Prefix sums of n words
    Scan,
    /// Keeping half of n words
    Compaction,
    /// A radix sort of n keys of 32 bits
    Sort,
    /// Merging two lists with n keys between them
    Merge,
    /// Ranking a linked list of n nodes
    ListRanking,
    /// Every node's list in a balanced tree with a key at each of n leaves
    CascadingMerge,
    /// The labels of a merge of n keys
    Labels,
    /// Building on a graph of degree 3 that has √n vertices with √n keys each
    FractionalCascading,
    /// n searches in that graph, along a walk of 16 vertices
    Multilocation,
    /// Building the tree of n long segments
    SweepTree,
    /// Locating n points in that tree
    Locate,
    /// Checking that none of n long segments meet
    DetectIntersection,
    /// All pairs among n long segments, with about n crossings
    Intersections,
    /// The same, by hammocks
    Hammock,
    /// All pairs among n horizontal and vertical segments, with about n crossings, by an array of trees
    ArrayOfTrees,
    /// The arrangement of n long segments, with about n crossings
    Arrangement,
    /// The trapezoids of n long segments
    Trapezoids,
    /// Triangulating a star with n corners
    Triangulation,
    /// What is seen of n long segments from among them
    Visibility,
    /// What is seen of them from below
    Envelope,
    /// The maxima of n points in space, by cascade
    Maxima,
    /// The same, by integer sorting
    MaximaBySorting,
    /// The points under each of n others, among n, by cascade
    Dominance,
    /// The same, by integer sorting
    DominanceBySorting,
    /// The points in each of n boxes, among n, by cascade
    RangeCounts,
    /// What each of n horizontal and vertical segments meets, by cascade
    IntersectionCounts,
    /// The ranges for n boxes, in an index of n points
    RangeSearch,
    /// The ranges for n horizontal segments, in an index of n vertical ones
    SegmentSearch,
    /// The ranges for n points, in an index of n boxes
    Enclosure,
    /// An independent set of a graph of degree 6 with n vertices
    RandomMate,
    /// Building the hierarchy, and all under it, on a star with n corners
    Kirkpatrick,
    /// Locating n points in that
    KirkpatrickLocate,
    /// Building the nested tree of n long segments
    Nested,
    /// Locating n points in that
    NestedLocate,
    /// The Delaunay triangles of n points
    Delaunay,
    /// The nearest of those to each of n others
    Nearest,
    /// Building a balanced tree with n keys, 4 to a vertex, for a team
    CooperativeTree,
    /// One search down a given path of that
    CooperativeSearch,
    /// One search down a path that is chosen on the way
    CooperativeDescent,
    /// The ranges for one box, by teams, in an index of n points
    CooperativeRanges,
    /// Building the separator tree of n long segments
    Separator,
    /// Locating n points in that
    SeparatorLocate,
    /// Locating one point in that, by a team
    CooperativeLocate,
    /// The separating surfaces of a cube of about n tetrahedra
    Spatial,
    /// Locating n points in that
    SpatialLocate,
    /// n searches down a binary tree with about n leaves
    Multiway,
    /// Locating n points among n long segments, a level at a time
    BatchedLocate,
    /// The trapezoids of those, a level at a time
    BatchedTrapezoids,
    /// m-way search on a hypercube: time is exchanges, work is messages, and memory is the words of one round
    HypercubeMultiway,
    /// The segment above each of n points, among n, on a hypercube
    HypercubeNextElement,
}

const WALK_LEN: usize = 16;

impl Algorithm {
    pub fn is_on_hypercube(self) -> bool {
        matches!(self, Self::HypercubeMultiway | Self::HypercubeNextElement)
    }

    /// Runs the algorithm on an input of size `n`. Afterwards the backend's report, or `cube`, holds
    /// the cost of that algorithm alone, without the cost of any preparation.
    pub fn run(
        self,
        backend: &Backend,
        cube: &mut Hypercube,
        n: usize,
        schedule: Schedule,
        team: Team,
    ) -> Result<()> {
        let builder = |method| Locator::builder().method(method).schedule(schedule).team(team);
        let of_segments = |method| builder(method).build(backend, &Map::from_rings(segments(n))?);
        let locate =
            |method, len| built(of_segments(method), backend)?.locate(&points(5, len)).map(drop);
        let pairs = |all: Vec<_>, method| {
            segments::intersections(
                backend,
                &all,
                Contact::Any,
                segments::Options::new().method(method),
            )
            .map(drop)
        };
        let surfaces = || {
            SpatialLocator::with_method(backend, &cube_of_tetrahedra(n)?, spatial::Method::Surfaces)
        };
        let queries = || Vec::from_iter((0..n).map(|i| (noise(2, i), 0)));
        let keys: Vec<u32> = (0..n).map(|i| noise(1, i)).collect();
        let options = orthogonal::Options::new().method(match self {
            Self::MaximaBySorting | Self::DominanceBySorting => orthogonal::Method::IntegerSort,
            _ => orthogonal::Method::Cascade(schedule),
        });
        match self {
            Self::Scan => {
                primitives::scan(backend, &keys, Operation::Sum, Prefix::Inclusive).map(drop)
            }
            Self::Compaction => {
                let keep: Vec<bool> = keys.iter().map(|key| key % 2 == 0).collect();
                primitives::compact(backend, &keys, &keep).map(drop)
            }
            Self::Sort => primitives::sorted_order(backend, &keys).map(drop),
            Self::Merge => {
                let lists = sorted_lists(&keys, 2);
                primitives::merge(backend, &lists[0], &lists[1]).map(drop)
            }
            Self::ListRanking => {
                let successors: Vec<_> = (0..n).map(|i| i.checked_sub(1)).collect();
                primitives::list_ranks(backend, &successors).map(drop)
            }
            Self::CascadingMerge => {
                let sets: Vec<_> = keys.chunks(1).collect();
                cascading_merge(backend, &BinaryTree::balanced(n)?, &sets, schedule).map(drop)
            }
            Self::Labels => {
                dominated_totals(backend, &keys, &keys, Operation::Max, schedule).map(drop)
            }
            Self::FractionalCascading => cascade(backend, &keys, schedule).map(drop),
            Self::Multilocation => {
                let cascade = built(cascade(backend, &keys, schedule), backend)?;
                cascade
                    .multilocate(
                        &[Vec::from_iter((0..WALK_LEN).map(|i| i % n.isqrt()))],
                        &queries(),
                    )
                    .map(drop)
            }
            Self::SweepTree => of_segments(Method::SweepTree).map(drop),
            Self::Locate => locate(Method::SweepTree, n),
            Self::DetectIntersection => {
                segments::any_intersection(backend, &segments(n), Contact::Any).map(drop)
            }
            Self::Intersections => pairs(tangle(n), segments::Method::Auto),
            Self::Hammock => pairs(tangle(n), segments::Method::Hammock),
            Self::ArrayOfTrees => pairs(ladders(n), segments::Method::ArrayOfTrees),
            Self::Arrangement => {
                Arrangement::new(backend, &tangle(n), Default::default()).map(drop)
            }
            Self::Trapezoids => {
                Trapezoids::new(backend, &segments(n), Default::default()).map(drop)
            }
            Self::Triangulation => {
                segments::triangulate(backend, &Map::from_rings([star(n)])?).map(drop)
            }
            Self::Visibility => {
                segments::visible_from(backend, &segments(n), [0.5, 0.5], Default::default())
                    .map(drop)
            }
            Self::Envelope => {
                segments::lower_envelope(backend, &segments(n), Default::default()).map(drop)
            }
            Self::Maxima | Self::MaximaBySorting => {
                orthogonal::maxima(backend, &points_in_space(n), options).map(drop)
            }
            Self::Dominance | Self::DominanceBySorting => {
                orthogonal::dominance_counts(backend, &points(7, n), &points(8, n), options)
                    .map(drop)
            }
            Self::RangeCounts => {
                orthogonal::range_counts(backend, &points(7, n), &boxes(n, |_| None), options)
                    .map(drop)
            }
            Self::IntersectionCounts => {
                orthogonal::intersection_counts(backend, &boxes(n, |i| Some(i % 2)), options)
                    .map(drop)
            }
            Self::RandomMate => {
                let edges = (0..n).flat_map(|from| [1, 3, 7].map(|hop| [from, (from + hop) % n]));
                primitives::independent_set(
                    backend,
                    n,
                    &Vec::from_iter(edges),
                    RandomMate::up_to_degree(8),
                )
                .map(drop)
            }
            Self::Kirkpatrick => hierarchy(backend, n).map(drop),
            Self::KirkpatrickLocate => {
                built(hierarchy(backend, n), backend)?.locate(&points(5, n)).map(drop)
            }
            Self::Nested => of_segments(Method::Nested).map(drop),
            Self::NestedLocate => locate(Method::Nested, n),
            Self::Separator => of_segments(Method::Separator).map(drop),
            Self::SeparatorLocate => locate(Method::Separator, n),
            Self::CooperativeLocate => locate(Method::Cooperative, 1),
            Self::BatchedLocate => locate(Method::Batched, n),
            Self::BatchedTrapezoids => Trapezoids::new(
                backend,
                &segments(n),
                segments::Options::new().method(segments::Method::Batched),
            )
            .map(drop),
            Self::CooperativeTree => cooperative_tree(backend, &keys, team).map(drop),
            Self::CooperativeSearch => {
                let path =
                    Vec::from_iter((0..=vertex_count(n).ilog2()).map(|depth| (1 << depth) - 1));
                built(cooperative_tree(backend, &keys, team), backend)?
                    .multilocate(&[path], &queries()[..1])
                    .map(drop)
            }
            Self::CooperativeDescent => {
                let branch = |vertex, rank| {
                    Some(2 * vertex + 1 + rank % 2).filter(|&child| child < vertex_count(n))
                };
                built(cooperative_tree(backend, &keys, team), backend)?
                    .descend(branch, &queries()[..1])
                    .map(drop)
            }
            Self::CooperativeRanges => {
                built(RangeIndex::with_team(backend, &points(7, n), team), backend)?
                    .ranges(&boxes(1, |_| None))
                    .map(drop)
            }
            Self::Spatial => surfaces().map(drop),
            Self::SpatialLocate => {
                built(surfaces(), backend)?.locate(&points_in_space(n)).map(drop)
            }
            Self::Multiway => search_tree(n)?.search(backend, &queries()).map(drop),
            Self::HypercubeMultiway => cube.search(&search_tree(n)?, &queries()).map(drop),
            Self::HypercubeNextElement => cube.next_elements(&segments(n), &points(5, n)).map(drop),
            Self::Delaunay => delaunay(backend, &points(7, n)).map(drop),
            Self::Nearest => built(Voronoi::new(backend, &points(7, n)), backend)?
                .nearest(&points(8, n))
                .map(drop),
            Self::RangeSearch => built(RangeIndex::new(backend, &points(7, n)), backend)?
                .ranges(&boxes(n, |_| None))
                .map(drop),
            Self::SegmentSearch => {
                built(SegmentIndex::new(backend, &boxes(n, |_| Some(0))), backend)?
                    .ranges(&boxes(n, |_| Some(1)))
                    .map(drop)
            }
            Self::Enclosure => built(EnclosureIndex::new(backend, &boxes(n, |_| None)), backend)?
                .ranges(&points(7, n))
                .map(drop),
        }
    }
}

/// Discards the cost of building an index, so that only its queries are counted.
fn built<T>(index: Result<T>, backend: &Backend) -> Result<T> {
    backend.take_report();
    index
}

fn cascade(backend: &Backend, keys: &[u32], schedule: Schedule) -> Result<FractionalCascade<u32>> {
    let vertices = keys.len().isqrt();
    let edges = (0..vertices).flat_map(|from| [1, 3, 7].map(|hop| [from, (from + hop) % vertices]));
    FractionalCascade::new(backend, &sorted_lists(keys, vertices), &Vec::from_iter(edges), schedule)
}

fn hierarchy(backend: &Backend, n: usize) -> Result<Locator> {
    Locator::builder().method(Method::Kirkpatrick).build(backend, &Map::from_rings([star(n)])?)
}

fn vertex_count(n: usize) -> usize {
    (n / 4).max(2) - 1
}

fn cooperative_tree(backend: &Backend, keys: &[u32], team: Team) -> Result<CooperativeTree<u32>> {
    let parents = Vec::from_iter(
        (0..vertex_count(keys.len())).map(|vertex| Some(vertex.checked_sub(1)? / 2)),
    );
    CooperativeTree::new(backend, &sorted_lists(keys, parents.len()), &parents, team)
}
