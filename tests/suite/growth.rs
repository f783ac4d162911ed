//! How the PRAM's counts grow with the map.

use geocascade::{Backend, Locator, Map, Method};

use self::SlowestQuery::{Alike, StepsUp};
use crate::support::probes::probes;
use crate::support::{big, shapes};

/// The build's work over (n + 2k) log n, since a crossing cuts two edges, and the slowest query's
/// time over log n.
///
/// For the work, the logarithm is the height of a tree with 16 pieces to a leaf. That is O(log n),
/// since k is less than n², and leaves no constant offset to be taken for growth.
fn ratios(map: &Map, crossings: usize, method: Method) -> [f64; 2] {
    let backend = Backend::pram();
    let locator = Locator::builder().method(method).build(&backend, map).unwrap();
    let work = backend.take_report().cost().unwrap().work();
    locator.locate(&probes(map, 400)).unwrap();
    let time = backend.take_report().cost().unwrap().time();
    let (edges, pieces) = (map.edge_count() as f64, (map.edge_count() + 2 * crossings) as f64);
    [work as f64 / pieces / (pieces / 16.0).log2(), time as f64 / edges.log2()]
}

/// Whether the grid's slowest query does the same kind of work on both maps.
#[derive(PartialEq)]
enum SlowestQuery {
    Alike,
    /// The small map has only short leaves, and the large one has long leaves or a tree. That step up
    /// is bounded, but two sizes cannot tell it from growth. So the grid's time is held only to its ceiling.
    StepsUp,
}

/// Between the two sizes each logarithm grows by more than a third, so one more factor of it would fail.
fn assert_growth(maps: [Map; 2], crossings: fn(&Map) -> usize, in_grid: SlowestQuery) {
    let crossings = maps.each_ref().map(crossings);
    for method in [Method::Auto, Method::SweepTree] {
        let [small, large] = [0, 1].map(|i| ratios(&maps[i], crossings[i], method));
        println!("{method:?}: work and time ratios go from {small:.1?} to {large:.1?}");
        assert!(large[0] < 1.25 * small[0], "the build's work outgrows (n + k) log n");
        assert!(large[1] < 30.0, "a query takes more than 30 log n steps");
        if method == Method::SweepTree || in_grid == Alike {
            assert!(large[1] < 1.25 * small[1], "a query's time outgrows log n");
        }
    }
}

fn crossings(map: &Map) -> usize {
    let edges: Vec<_> = map.edges().collect();
    let boxes_meet = |[a, b]: [[f64; 2]; 2], [c, d]: [[f64; 2]; 2]| {
        (0..2).all(|i| a[i].min(b[i]) <= c[i].max(d[i]) && c[i].min(d[i]) <= a[i].max(b[i]))
    };
    let splits = |[a, b]: [[f64; 2]; 2], [c, d]: [[f64; 2]; 2]| {
        big::orientation(a, b, c) * big::orientation(a, b, d) < 0
    };
    let cross = |e, f| boxes_meet(e, f) && splits(e, f) && splits(f, e);
    (0..edges.len()).map(|i| edges[..i].iter().filter(|&&e| cross(e, edges[i])).count()).sum()
}

#[test]
fn on_a_fan() {
    assert_growth([300, 30_000].map(shapes::fan), |_| 0, Alike);
}

#[test]
fn on_a_comb() {
    assert_growth([400, 20_000].map(shapes::comb), |_| 0, StepsUp);
}

/// Both of these combs are large enough to have a tree.
#[test]
fn on_a_crowded_comb() {
    assert_growth([3_000, 120_000].map(shapes::comb), |_| 0, Alike);
}

#[test]
fn on_a_column() {
    assert_growth([250, 25_000].map(shapes::column), |_| 0, Alike);
}

#[test]
fn on_bricks() {
    assert_growth([250, 25_000].map(shapes::bricks), |_| 0, Alike);
}

#[test]
fn on_overlapping_discs() {
    assert_growth([16, 400].map(|count| shapes::discs(count, 5.0)), crossings, StepsUp);
}

#[test]
fn on_scribbles() {
    assert_growth([8, 100].map(|count| shapes::scribbles(1, count, 1_000)), crossings, StepsUp);
}

#[test]
fn on_maps_of_extreme_scale() {
    let far = |[x, y]: [f64; 2]| [1e15 + x, 1e15 + y];
    for to in [|p: [f64; 2]| p.map(|c| c * 1e-200), |p: [f64; 2]| p.map(|c| c * 1e200), far] {
        assert_growth(
            [200, 8_000].map(|teeth| shapes::moved(&shapes::comb(teeth), to)),
            |_| 0,
            StepsUp,
        );
    }
}
