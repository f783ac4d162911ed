//! The point locators that are compared.
//!
//! The peers index each part on its own and stop at the first that has the point, which is less
//! than finding the lowest-numbered. They build their parts and answer their points on the same
//! rayon pool as geocascade.

use std::ops::ControlFlow;

use geo::Contains;
use geo::indexed::IntervalTreeMultiPolygon;
use geo_index::rtree::sort::HilbertSort;
use geo_index::rtree::{RTreeBuilder, RTreeIndex};
use geocascade::geometry::Part;
use geocascade::{Backend, Location, Locator, Map};
use rayon::prelude::*;
use rstar::primitives::{GeomWithData, Rectangle};
use tg_geom::{Geom, IndexKind, Poly, Ring};

type Xy = [f64; 2];

pub trait Index {
    fn locate(&self, points: &[Xy]) -> Found;

    /// Its size, if that is not what it took from the host's heap.
    fn bytes(&self) -> Option<usize> {
        None
    }
}

/// The answers in each locator's own form, so that no conversion is timed.
pub enum Found {
    Ours(Vec<Location>),
    Theirs(Vec<u32>),
}

const NO_POLYGON: u32 = u32::MAX;

impl Found {
    pub fn hits(&self) -> usize {
        match self {
            Self::Ours(found) => found.iter().filter_map(|it| it.polygon()).count(),
            Self::Theirs(found) => found.iter().filter(|&&it| it != NO_POLYGON).count(),
        }
    }
}

pub struct Contender {
    pub name: &'static str,
    pub is_peer: bool,
    pub build: Box<Build>,
}

type Build = dyn Fn(&Map) -> Box<dyn Index>;

pub fn contenders(with_gpu: bool) -> Vec<Contender> {
    let ours = |name, backend: Backend| Contender {
        name,
        is_peer: false,
        build: Box::new(move |map| Box::new(Locator::new(&backend, map).unwrap())),
    };
    let peer = |name, build: fn(&Map) -> Box<dyn Index>| Contender {
        name,
        is_peer: true,
        build: Box::new(build),
    };
    let mut all = vec![
        peer("geo + rstar", under_rstar::<IntervalTreeMultiPolygon<f64>>),
        peer("tg + rstar", under_rstar::<Geom>),
        peer("tg + geo-index", under_geo_index::<Geom>),
        ours("cpu", Backend::cpu()),
    ];
    match with_gpu.then(Backend::gpu) {
        None => {}
        Some(Ok(backend)) => {
            println!("{backend}");
            all.push(ours("gpu", backend));
        }
        Some(Err(error)) => println!("leaving out gpu: {error}"),
    }
    all
}

impl Index for Locator {
    fn locate(&self, points: &[Xy]) -> Found {
        Found::Ours(Locator::locate(self, points).unwrap())
    }

    fn bytes(&self) -> Option<usize> {
        Some(self.index_bytes())
    }
}

/// A peer's index over one part, whose first ring is its outline.
trait Shape: Send + Sync + 'static {
    fn new(part: Part) -> Self;
    fn has(&self, point: Xy) -> bool;
}

impl Shape for IntervalTreeMultiPolygon<f64> {
    fn new(part: Part) -> Self {
        let mut rings = part.rings().map(|ring| geo::LineString::from(ring.to_vec()));
        Self::new(&geo::Polygon::new(rings.next().unwrap(), rings.collect()).into())
    }

    fn has(&self, [x, y]: Xy) -> bool {
        self.contains(&geo::Coord { x, y })
    }
}

impl Shape for Geom {
    fn new(part: Part) -> Self {
        let ring = |ring: &[Xy]| {
            let points: Vec<_> = ring.iter().map(|&[x, y]| tg_geom::Point::new(x, y)).collect();
            Ring::new_ix(&points, IndexKind::YStripes).unwrap()
        };
        let rings: Vec<_> = part.rings().map(ring).collect();
        let holes: Vec<_> = rings[1..].iter().collect();
        Self::new_polygon(&Poly::new(&rings[0], &holes).unwrap()).unwrap()
    }

    fn has(&self, [x, y]: Xy) -> bool {
        self.intersects_xy(x, y)
    }
}

/// Each part's index and polygon, and each part's bounding box.
fn shapes<S: Shape>(map: &Map) -> (Vec<(S, u32)>, Vec<[Xy; 2]>) {
    let polygons = map.polygons().zip(0..);
    let parts = polygons.flat_map(|(polygon, number)| polygon.parts().map(move |it| (it, number)));
    let indexed = Vec::from_iter(parts).into_par_iter().filter_map(|(part, number)| {
        let corners = part.rings().next()?.iter().map(|&point| [point; 2]);
        let bounds = corners.reduce(|[low, high], [[x, y], _]| {
            [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
        })?;
        Some(((S::new(part), number), bounds))
    });
    indexed.unzip()
}

struct Peer<F>(F);

impl<F: Fn(Xy) -> Option<u32> + Sync> Index for Peer<F> {
    fn locate(&self, points: &[Xy]) -> Found {
        Found::Theirs(points.par_iter().map(|&it| self.0(it).unwrap_or(NO_POLYGON)).collect())
    }
}

fn under_rstar<S: Shape>(map: &Map) -> Box<dyn Index> {
    let (shapes, boxes) = shapes::<S>(map);
    let entry =
        |(i, [low, high]): (_, [Xy; 2])| GeomWithData::new(Rectangle::from_corners(low, high), i);
    let tree = rstar::RTree::bulk_load(boxes.into_iter().enumerate().map(entry).collect());
    Box::new(Peer(move |point| {
        let visit = |entry: &GeomWithData<_, usize>| match &shapes[entry.data] {
            (shape, polygon) if shape.has(point) => ControlFlow::Break(*polygon),
            _ => ControlFlow::Continue(()),
        };
        tree.locate_all_at_point_int(point, visit).break_value()
    }))
}

fn under_geo_index<S: Shape>(map: &Map) -> Box<dyn Index> {
    let (shapes, boxes) = shapes::<S>(map);
    let mut builder = RTreeBuilder::new(boxes.len() as u32);
    for [low, high] in boxes {
        builder.add(low[0], low[1], high[0], high[1]);
    }
    let tree = builder.finish::<HilbertSort>();
    Box::new(Peer(move |point @ [x, y]: Xy| {
        let mut candidates = tree.search(x, y, x, y).into_iter().map(|i| &shapes[i as usize]);
        candidates.find(|(shape, _)| shape.has(point)).map(|(_, polygon)| *polygon)
    }))
}
