use std::collections::{BTreeMap, BTreeSet};

use geocascade::Backend;
use geocascade::segments::{Arrangement, Method, Options};

use super::agreed;
use crate::support::exact::{Exact, area, cross, exact, hit, minus, rounds_to, stepped, zero};
use crate::support::meetings::{self, Meeting, Segment, has_point};
use crate::support::{shapes, strokes};

/// Each edge from left to right, and the lowest segment that it lies on.
fn right_edges(segments: &[Segment]) -> BTreeMap<[Exact; 2], usize> {
    let ends = segments.concat();
    let on = |&segment: &Segment| {
        ends.iter().filter(|&&end| has_point(segment, end)).map(|&end| exact(end)).collect()
    };
    let mut points: Vec<BTreeSet<Exact>> = segments.iter().map(on).collect();
    for (a, b, _) in meetings::all(segments).into_iter().filter(|it| it.2 == Meeting::Cross) {
        let [start, end] = segments[a].map(exact);
        let step = minus(&end, &start);
        let crossing =
            stepped(&start, &step, &hit(&start, &step, &segments[b].map(exact)).unwrap()[0]);
        points[a].insert(crossing.clone());
        points[b].insert(crossing);
    }
    let mut edges = BTreeMap::new();
    for (segment, points) in points.iter().enumerate().rev() {
        edges.extend(
            points
                .iter()
                .zip(points.iter().skip(1))
                .map(|(a, b)| ([a.clone(), b.clone()], segment)),
        );
    }
    edges
}

/// Checks the edges by walking along each segment, and returns where each vertex exactly is.
fn exact_vertices(name: &str, segments: &[Segment], graph: &Arrangement) -> Vec<Exact> {
    let right = right_edges(segments);
    let endpoints: BTreeSet<_> = segments.concat().into_iter().map(exact).collect();
    let mut vertices: Vec<_> = endpoints.into_iter().map(Some).collect();
    assert_eq!(graph.shadows().len(), vertices.len(), "{name}");
    vertices.resize(graph.vertices().len(), None);
    assert_eq!(graph.half_edges().len(), 2 * right.len(), "{name}");

    let halves =
        graph.half_edges().chunks(2).map(|it| ((it[0].origin(), it[0].segment()), it[1].origin()));
    let heads: BTreeMap<_, _> = halves.collect();
    let mut numbers: BTreeMap<_, _> = vertices.iter().flatten().cloned().zip(0..).collect();
    for ([from, to], segment) in right {
        let head = heads[&(numbers[&from], segment)];
        assert_eq!(*numbers.entry(to.clone()).or_insert(head), head, "{name}");
        assert_eq!(*vertices[head].get_or_insert(to.clone()), to, "{name}");
    }
    let vertices: Vec<_> = vertices.into_iter().map(Option::unwrap).collect();
    assert!(
        vertices
            .iter()
            .zip(graph.vertices())
            .all(|(a, b)| rounds_to(&a[0], b[0]) && rounds_to(&a[1], b[1]))
    );
    vertices
}

fn component_count(graph: &Arrangement) -> usize {
    let mut leaders: Vec<_> = (0..graph.vertices().len()).collect();
    for edge in graph.half_edges().chunks(2) {
        let (old, new) = (leaders[edge[0].origin()], leaders[edge[1].origin()]);
        leaders.iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
    }
    BTreeSet::from_iter(leaders).len()
}

/// Each bounded face has one cycle that runs counterclockwise, and the unbounded one has none.
fn check_cycles(name: &str, graph: &Arrangement, vertices: &[Exact]) {
    let (halves, mut outlines) = (graph.half_edges(), vec![0; graph.face_count()]);
    let mut is_seen = vec![false; halves.len()];
    for first in 0..halves.len() {
        let (mut half, mut twice_area) = (first, zero());
        while !std::mem::replace(&mut is_seen[half], true) {
            let next = halves[halves[half].next()];
            assert_eq!(
                (next.origin(), next.face()),
                (halves[half ^ 1].origin(), halves[half].face()),
                "{name}"
            );
            twice_area += cross(&vertices[halves[half].origin()], &vertices[next.origin()]);
            half = halves[half].next();
        }
        outlines[halves[first].face()] += usize::from(twice_area > zero());
    }
    assert!(outlines[0] == 0 && outlines[1..].iter().all(|&count| count == 1), "{name}");
}

fn check_shadows(name: &str, graph: &Arrangement, vertices: &[Exact]) {
    let halves = graph.half_edges();
    for (vertex, shadows) in graph.shadows().enumerate() {
        let point = &vertices[vertex];
        let spanning = (0..halves.len()).step_by(2).filter_map(|half| {
            let [a, b] = [half, half + 1].map(|it| &vertices[halves[it].origin()]);
            let side = (a < point && point < b).then(|| area(a, b, point))?;
            let way = minus(b, a);
            // Ties are at a vertex, which a ray going down passes on the right.
            Some((-side / &way[0], half, &way[1] / &way[0]))
        });
        let (below, above): (Vec<_>, Vec<_>) = spanning.partition(|it| it.0 < zero());
        let below = below
            .into_iter()
            .map(|(height, half, slope)| (height, slope, half))
            .max()
            .map(|it| it.2);
        let above = above
            .into_iter()
            .map(|(height, half, slope)| (height, -slope, half + 1))
            .min()
            .map(|it| it.2);
        assert_eq!(shadows, [below, above], "{name}, vertex {vertex}");

        // Around a vertex that no edge reaches from the left, all of this is one face.
        let leaving = || (0..halves.len()).filter(|&half| halves[half].origin() == vertex);
        if leaving().all(|half| half % 2 == 0) {
            let [face, upper_face] = shadows.map(|half| half.map_or(0, |it| halves[it].face()));
            assert!(
                face == upper_face
                    && (leaving().count() == 0 || leaving().any(|it| halves[it].face() == face)),
                "{name}"
            );
        }
    }
}

#[test]
fn it_is_the_exact_planar_graph() {
    let mut sets = strokes::tangled();
    sets.iter_mut().for_each(|(name, segments)| {
        segments.truncate(if name.starts_with("short") { 250 } else { 45 })
    });
    let nested = (1..20).flat_map(|i| {
        [0.0, 50.0].map(|x| {
            shapes::rectangle([x - f64::from(i), -f64::from(i)], [x + f64::from(i), f64::from(i)])
        })
    });
    sets.push(("nested", geocascade::Map::from_rings(nested).unwrap().edges().collect()));
    sets.push(("a grating", strokes::grating(30)));
    for (name, segments) in sets {
        let graph =
            agreed(name, |backend| Arrangement::new(backend, &segments, Options::new()).unwrap());
        let by =
            |method| Arrangement::new(&Backend::cpu(), &segments, Options::new().method(method));
        assert!(by(Method::Hammock).unwrap() == graph, "{name}");
        if segments.iter().all(|[a, b]| a[0] == b[0] || a[1] == b[1]) {
            assert!(by(Method::ArrayOfTrees).unwrap() == graph, "{name}");
        }
        let (vertex_count, edge_count) = (graph.vertices().len(), graph.half_edges().len() / 2);
        assert_eq!(
            vertex_count + graph.face_count(),
            1 + component_count(&graph) + edge_count,
            "{name}: Euler's formula"
        );
        let vertices = exact_vertices(name, &segments, &graph);
        check_cycles(name, &graph, &vertices);
        check_shadows(name, &graph, &vertices);
    }
}
