//! Every index can be cloned cheaply, printed, and used from other threads.

use std::fmt::Debug;

use geocascade::cascade::{CooperativeTree, FractionalCascade, LevelGraph, Schedule};
use geocascade::orthogonal::{EnclosureIndex, RangeIndex, SegmentIndex};
use geocascade::segments::{Options, Trapezoids};
use geocascade::spatial::{Complex, SpatialLocator};
use geocascade::voronoi::Voronoi;
use geocascade::{Backend, Locator, MeshLocator, Team};

use crate::support::{backends, shapes, solids, strokes};

/// A clone must give the same answers on another thread, after the original is gone.
fn check<I: Clone + Debug + Send + Sync, T: PartialEq + Debug + Send>(
    index: geocascade::Result<I>,
    query: impl Fn(&I) -> T + Sync,
) {
    let index = index.unwrap();
    let (clone, right) = (index.clone(), query(&index));
    drop(index);
    let found = std::thread::scope(|scope| scope.spawn(|| query(&clone)).join().unwrap());
    assert_eq!(found, right, "{clone:?}");
}

#[test]
fn a_clone_answers_on_another_thread() {
    let (points, boxes) = ([[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]], [[[0.0, 0.0], [4.0, 1.0]]]);
    let (vertices, tetrahedra) = solids::tetrahedra(1);
    let complex = Complex::from_tetrahedra(&vertices, &tetrahedra).unwrap();
    let (catalogs, queries) = ([[1_u32, 5], [2, 3]], [(4, 0)]);
    for backend in &backends::all() {
        check(Locator::new(backend, &shapes::fan(3)), |it| it.locate(&points).unwrap());
        check(MeshLocator::new(backend, &points, &[[0, 1, 2]]), |it| {
            it.barycentric(&points).unwrap()
        });
        check(SpatialLocator::new(backend, &complex), |it| it.locate(&vertices).unwrap());
        check(Voronoi::new(backend, &points), |it| it.nearest(&points).unwrap());
        let trapezoids = Trapezoids::new(backend, &strokes::diagonals(3), Options::new());
        check(trapezoids, |it| it.neighbours(&points).unwrap());
        check(RangeIndex::new(backend, &points), |it| it.count(&boxes).unwrap());
        check(EnclosureIndex::new(backend, &boxes), |it| it.count(&points).unwrap());
        let [vertical, horizontal] = [[[points[0], points[2]]], [[points[0], points[1]]]];
        check(SegmentIndex::new(backend, &vertical), |it| it.count(&horizontal).unwrap());
        check(FractionalCascade::new(backend, &catalogs, &[[0, 1]], Schedule::Auto), |it| {
            it.multilocate(&[[0, 1]], &queries).unwrap()
        });
        check(CooperativeTree::new(backend, &catalogs, &[None, Some(0)], Team::of(2)), |it| {
            it.multilocate(&[[0, 1]], &queries).unwrap()
        });
        check(LevelGraph::new(&[[(vec![3], vec![0, 1])]]), |it| {
            it.search(&Backend::cpu(), &queries).unwrap()
        });
    }
}
