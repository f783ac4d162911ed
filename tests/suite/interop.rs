//! Async callers, and the types of other crates.

use std::sync::Arc;

use geocascade::{Backend, Locator, Map, MeshLocator, embed};

use crate::support::probes::probes;
use crate::support::{backends, brute_force, shapes};

#[test]
fn async_calls_run_together_under_any_executor() {
    fn sendable<T: Send + 'static>(value: T) -> T {
        value
    }
    let map = Arc::new(shapes::discs(12, 3.0));
    let points: Arc<[_]> = probes(&map, 50).into();
    for backend in backends::all() {
        let locator = pollster::block_on(Locator::new_async(&backend, Arc::clone(&map))).unwrap();
        // Dropping a call that is under way must leave the others alone.
        drop(locator.locate_async(Arc::clone(&points)));
        let (first, all, counts) = pollster::block_on(sendable(futures::future::join3(
            locator.locate_async(Arc::clone(&points)),
            locator.locate_all_async(Arc::clone(&points)),
            locator.count_async(Arc::clone(&points)),
        )));
        brute_force::assert_first(&map, &points, &first.unwrap());
        assert_eq!(all, locator.locate_all(&points));
        assert_eq!(counts, locator.count(&points));
    }
}

/// Everything that an app keeps can be shared between its threads.
const _: () = {
    const fn shareable<T: Send + Sync>() {}
    shareable::<(Backend, Map, Locator, MeshLocator, embed::LocatePass, embed::LocateShader)>();
    use geocascade::{cascade, orthogonal, segments, spatial, voronoi};
    shareable::<(
        segments::Trapezoids,
        segments::Arrangement,
        voronoi::Voronoi,
        spatial::SpatialLocator,
    )>();
    shareable::<(orthogonal::RangeIndex<2>, orthogonal::EnclosureIndex<3>, orthogonal::SegmentIndex)>(
    );
    shareable::<(cascade::FractionalCascade<f64>, cascade::CooperativeTree<f64>, geocascade::Error)>(
    );
};

#[cfg(feature = "geo-traits")]
#[test]
fn geo_types_make_maps_and_points() {
    use geo_types::{Geometry, MultiPolygon, Rect, Triangle, line_string, point, polygon};
    let holed = polygon!(
        exterior: [(x: 0.0, y: 0.0), (x: 9.0, y: 0.0), (x: 0.0, y: 9.0)],
        interiors: [[(x: 1.0, y: 1.0), (x: 3.0, y: 1.0), (x: 1.0, y: 3.0)]],
    );
    let far = Rect::new((20.0, 0.0), (22.0, 2.0));
    let geometries: [Geometry<f32>; 4] = [
        line_string![(x: 0.0, y: 0.0), (x: 9.0, y: 9.0)].into(),
        MultiPolygon(vec![holed, far.to_polygon()]).into(),
        Triangle::from([(0.0, 0.0), (5.0, 0.0), (0.0, 5.0)]).into(),
        Geometry::GeometryCollection(vec![Rect::new((30.0, 0.0), (32.0, 2.0))].into()),
    ];
    let locator =
        Locator::new(&Backend::cpu(), &Map::from_geometries(&geometries).unwrap()).unwrap();
    let points = [0.5, 1.5, 21.0, 31.0, 40.0].map(|x| point!(x: x, y: 1.5));
    let found = locator.locate(&points).unwrap();
    let polygons: Vec<_> = found.iter().map(|it| it.polygon()).collect();
    assert_eq!(polygons, [Some(1), Some(2), Some(1), Some(3), None]);
    assert_eq!(locator.locate(&geocascade::geometry::points_of(points)).unwrap(), found);
}

#[cfg(feature = "mint")]
#[test]
fn mint_points_make_maps_and_points() {
    let ring = [[0.0_f32, 0.0], [4.0, 0.0], [0.0, 2.0]].map(mint::Point2::from);
    let locator = Locator::new(&Backend::cpu(), &Map::from_rings([ring]).unwrap()).unwrap();
    let found = locator.locate(&[[3.0, 0.1], [0.1, 3.0]].map(mint::Vector2::from)).unwrap();
    assert_eq!([found[0].polygon(), found[1].polygon()], [Some(0), None]);
}
