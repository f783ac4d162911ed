//! Every call on input that is empty, tiny, extreme or malformed. It must not panic, and all backends must
//! give one answer or one error.

use geocascade::cascade::{
    self, BinaryTree, CooperativeTree, FractionalCascade, LevelGraph, Schedule,
};
use geocascade::orthogonal::{self, EnclosureIndex, RangeIndex, SegmentIndex};
use geocascade::primitives::{self, Operation, Prefix, RandomMate};
use geocascade::segments::{self, Arrangement, Contact, Trapezoids};
use geocascade::spatial::{Complex, SpatialLocator};
use geocascade::voronoi::{Voronoi, delaunay};
use geocascade::{Backend, Hypercube, Locator, Map, Method, Result, Team};
use rand::prelude::*;

use crate::support::backends;

struct Dice(StdRng);

impl Dice {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.0).unwrap()
    }

    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        (0..self.pick(&[0, 1, 1, 2, 2, 3, 4])).map(|_| item(self)).collect()
    }

    fn number(&mut self) -> usize {
        self.pick(&[0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 3, usize::MAX])
    }

    fn link(&mut self) -> Option<usize> {
        self.0.random_bool(0.5).then(|| self.number())
    }

    fn value(&mut self) -> f64 {
        match self.0.random_range(0..100) {
            0 => self.pick(&[f64::NAN, f64::INFINITY, f64::NEG_INFINITY]),
            1..20 => self.pick(&[f64::MAX, f64::MIN, 5e-324, -0.0, 0.1]),
            _ => self.pick(&[0.0, 1.0, 2.0]),
        }
    }

    fn point<const D: usize>(&mut self) -> [f64; D] {
        std::array::from_fn(|_| self.value())
    }

    fn ends<const D: usize>(&mut self) -> [[f64; D]; 2] {
        [self.point(), self.point()]
    }

    fn catalog(&mut self) -> Vec<f64> {
        let mut keys = self.list(Self::value);
        keys.sort_by(f64::total_cmp);
        keys
    }

    fn queries(&mut self) -> Vec<(f64, usize)> {
        self.list(|dice| (dice.value(), dice.number()))
    }

    fn schedule(&mut self) -> Schedule {
        self.pick(&[Schedule::Pipelined, Schedule::LevelByLevel, Schedule::Exclusive])
    }

    fn team(&mut self) -> Team {
        Team::of(self.pick(&[0, 1, 2, 70]))
    }
}

type Call = fn(&Backend, &mut Dice) -> Result<String>;

fn shown(answer: impl std::fmt::Debug) -> Result<String> {
    Ok(format!("{answer:?}"))
}

/// Only a thorough run has time for the GPU.
fn check(calls: &[Call]) {
    let machines = if backends::is_thorough() {
        backends::all()
    } else {
        vec![Backend::cpu(), Backend::pram()]
    };
    for (number, call) in calls.iter().enumerate() {
        let mut answered = 0;
        for seed in 0..300 {
            let on = |backend| call(backend, &mut Dice(StdRng::seed_from_u64(seed)));
            let results = Vec::from_iter(machines.iter().map(on));
            assert!(
                results.iter().all(|it| *it == results[0]),
                "call {number}, seed {seed}: {results:?}"
            );
            answered += usize::from(results[0].is_ok());
        }
        assert!(answered >= 10, "call {number} took only {answered} of its inputs");
    }
}

#[test]
fn for_primitives_and_cascades() {
    check(&[
        |b, d| {
            let (values, flags) = (d.list(|d| d.number() as u32), d.list(|d| d.number() > 0));
            let scanned =
                primitives::segmented_scan(b, &values, &flags, Operation::Sum, Prefix::Exclusive);
            shown((scanned, primitives::compact(b, &values, &flags)?))
        },
        |b, d| shown(primitives::merge(b, &d.catalog(), &d.list(Dice::value))?),
        |b, d| shown(primitives::sort_by_key(b, &d.list(Dice::value), &d.list(Dice::number))?),
        |b, d| shown(primitives::list_ranks(b, &d.list(Dice::link))?),
        |b, d| {
            let (edges, choices) =
                (d.list(|d| [d.number(), d.number()]), RandomMate::up_to_degree(d.number()));
            shown(primitives::independent_set(b, d.number(), &edges, choices)?)
        },
        |b, d| {
            let tree = BinaryTree::new(&d.list(|d| [d.link(), d.link()]))
                .or_else(|_| BinaryTree::balanced(d.number()))?;
            shown(cascade::cascading_merge(b, &tree, &d.list(Dice::catalog), d.schedule())?)
        },
        |b, d| {
            let (keys, weights) = (d.list(Dice::value), d.list(|d| d.number() as u32));
            shown(cascade::dominated_totals(b, &keys, &weights, Operation::Sum, d.schedule())?)
        },
        |b, d| {
            let (catalogs, edges) = (d.list(Dice::catalog), d.list(|d| [d.number(), d.number()]));
            let graph = FractionalCascade::new(b, &catalogs, &edges, d.schedule())?;
            let (walks, turns) = (d.list(|d| d.list(Dice::number)), [d.link(), d.link()]);
            shown((
                graph.multilocate(&walks, &d.queries()),
                graph.descend(|at, _| *turns.get(at)?, &d.queries()),
            ))
        },
        |b, d| {
            let (catalogs, parents): (Vec<_>, Vec<_>) =
                d.list(|d| (d.catalog(), d.link())).into_iter().unzip();
            let tree = CooperativeTree::new(b, &catalogs, &parents, d.team())?;
            let (paths, turns) = (d.list(|d| d.list(Dice::number)), [d.link(), d.link()]);
            shown((
                tree.multilocate(&paths, &d.queries()),
                tree.descend(|at, _| *turns.get(at)?, &d.queries()),
            ))
        },
        |b, d| {
            let node = |d: &mut Dice| (d.list(Dice::value), d.list(Dice::number));
            let (graph, queries) = (LevelGraph::new(&d.list(|d| d.list(node)))?, d.queries());
            let found = graph.search(b, &queries);
            assert_eq!(found, Hypercube::new().search(&graph, &queries));
            shown(found)
        },
    ]);
}

fn for_segments(dice: &mut Dice) -> segments::Options {
    use segments::Method::*;
    segments::Options::new().method(dice.pick(&[Auto, Nested, Batched, Hammock, ArrayOfTrees]))
}

fn map(dice: &mut Dice) -> Result<Map> {
    Map::from_polygons(dice.list(|d| d.list(|d| d.list(Dice::point::<2>))))
}

#[test]
fn for_segments_and_sites() {
    check(&[
        |b, d| {
            let all = d.list(Dice::ends::<2>);
            let pairs = segments::intersections(b, &all, Contact::Any, for_segments(d))?;
            assert_eq!(segments::count_intersections(b, &all, Contact::Any)?, pairs.len() as u64);
            shown((pairs, segments::any_intersection(b, &all, Contact::Any)?))
        },
        |b, d| {
            let graph = Arrangement::new(b, &d.list(Dice::ends::<2>), for_segments(d))?;
            shown((graph.vertices(), graph.half_edges(), Vec::from_iter(graph.shadows())))
        },
        |b, d| {
            let (all, points) = (d.list(Dice::ends::<2>), d.list(Dice::point::<2>));
            let (on_cube, trapezoids) = (
                Hypercube::new().next_elements(&all, &points),
                Trapezoids::new(b, &all, for_segments(d))?,
            );
            shown((trapezoids.endpoints(), trapezoids.neighbours(&points)?, on_cube))
        },
        |b, d| {
            shown(segments::visible_from(
                b,
                &d.list(Dice::ends::<2>),
                d.point::<2>(),
                for_segments(d),
            )?)
        },
        |b, d| shown(segments::lower_envelope(b, &d.list(Dice::ends::<2>), for_segments(d))?),
        |b, d| {
            let mesh = segments::triangulate(b, &map(d)?)?;
            shown((mesh.vertices(), mesh.triangles()))
        },
        |b, d| {
            let sites = d.list(Dice::point::<2>);
            let diagram = Voronoi::new(b, &sites)?;
            let cells =
                [d.ends(), [[f64::MIN; 2], [f64::MAX; 2]]].map(|bounds| diagram.cells(bounds));
            shown((delaunay(b, &sites)?, diagram.nearest(&d.list(Dice::point::<2>))?, cells))
        },
    ]);
}

fn for_dominance(dice: &mut Dice) -> orthogonal::Options {
    use orthogonal::Method::*;
    let methods = [Auto, IntegerSort, Cascade(dice.schedule())];
    orthogonal::Options::new().method(dice.pick(&methods)).strict(dice.number() > 0)
}

#[test]
fn for_dominance_and_boxes() {
    check(&[
        |b, d| shown(orthogonal::maxima(b, &d.list(|d| d.list(Dice::value)), for_dominance(d))?),
        |b, d| {
            let (points, queries) = (d.list(Dice::point::<2>), d.list(Dice::point::<2>));
            shown(orthogonal::dominance_counts(b, &points, &queries, for_dominance(d))?)
        },
        |b, d| {
            let (points, boxes) = (d.list(Dice::point::<2>), d.list(Dice::ends::<2>));
            shown(orthogonal::range_counts(b, &points, &boxes, for_dominance(d))?)
        },
        |b, d| {
            shown(orthogonal::intersection_counts(b, &d.list(Dice::ends::<2>), for_dominance(d))?)
        },
        |b, d| {
            let index = RangeIndex::with_team(b, &d.list(Dice::point::<2>), d.team())?;
            shown((index.retrieve(&d.list(Dice::ends))?, index.catalog()?))
        },
        |b, d| {
            let index = EnclosureIndex::with_team(b, &d.list(Dice::ends::<1>), d.team())?;
            shown(index.retrieve(&d.list(Dice::point))?)
        },
        |b, d| {
            let mut along = |axis: usize| {
                d.list(|d| {
                    let [from, mut to] = d.ends::<2>();
                    to[1 - axis] = from[1 - axis];
                    [from, to]
                })
            };
            let (verticals, horizontals) = (along(1), along(0));
            shown(SegmentIndex::with_team(b, &verticals, d.team())?.ranges(&horizontals)?)
        },
    ]);
}

#[test]
fn for_locators() {
    use Method::*;
    check(&[
        |b, d| {
            let method =
                d.pick(&[Auto, SweepTree, Kirkpatrick, Nested, Separator, Cooperative, Batched]);
            let locator = Locator::builder()
                .method(method)
                .schedule(d.schedule())
                .team(d.team())
                .build(b, &map(d)?)?;
            let points = d.list(Dice::point::<2>);
            shown((locator.locate(&points)?, locator.locate_all(&points)?, locator.count(&points)?))
        },
        |b, d| {
            let triangles = d.list(|d| [(); 3].map(|()| d.number() as u32));
            let mesh =
                Locator::builder().build_mesh(b, &[(); 4].map(|()| d.point::<2>()), &triangles)?;
            shown(Vec::from_iter(
                mesh.barycentric(&d.list(Dice::point::<2>))?.iter().map(|it| it.location()),
            ))
        },
        |b, d| {
            let (vertices, cells) =
                ([(); 6].map(|()| d.point()), d.list(|d| [(); 4].map(|()| d.0.random_range(0..6))));
            let locator = SpatialLocator::new(b, &Complex::from_tetrahedra(&vertices, &cells)?)?;
            shown(locator.locate(&d.list(Dice::point))?)
        },
        |b, d| {
            let (vertices, cells) = (
                [(); 4].map(|()| d.point()),
                d.list(|d| d.list(|d| d.list(|d| d.number() as u32))),
            );
            let locator = SpatialLocator::new(b, &Complex::from_cells(&vertices, &cells)?)?;
            shown(locator.locate(&d.list(Dice::point))?)
        },
    ]);
}
