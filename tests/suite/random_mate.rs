//! Independent sets.

use geocascade::Backend;
use geocascade::primitives::{Coin, RandomMate, independent_set};
use geocascade::voronoi::delaunay;

use crate::segments::agreed;
use crate::support::strokes;

const VERTICES: usize = 4_000;

/// A planar triangulation with a loop at vertex 0, and each vertex's degree.
fn graph() -> (Vec<[usize; 2]>, Vec<usize>) {
    let triangles =
        delaunay(&Backend::cpu(), &strokes::scattered(1, VERTICES / 2, 0.3).concat()).unwrap();
    let sides = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    let mut edges: Vec<_> =
        sides.map(|[a, b]| [a.min(b) as usize, a.max(b) as usize]).chain([[0, 0]]).collect();
    edges.sort_unstable();
    edges.dedup();
    let mut degrees = vec![0; VERTICES];
    edges.iter().flatten().for_each(|&end| degrees[end] += 1);
    (edges, degrees)
}

/// Lemma 1. The least shares are half of what the coins' chances give a vertex of degree 6.
#[test]
fn every_seed_gives_an_independent_set_of_a_constant_share() {
    let (edges, degrees) = graph();
    for (coin, least_share) in [(Coin::Priority, 0.07), (Coin::Biased, 0.027), (Coin::Fair, 0.0039)]
    {
        for seed in 0..200 {
            let choices = RandomMate::up_to_degree(8).coin(coin).seed(seed);
            let chosen = independent_set(&Backend::cpu(), VERTICES, &edges, choices).unwrap();
            assert!(edges.iter().all(|&[a, b]| !(chosen[a] && chosen[b])));
            let chosen = Vec::from_iter((0..VERTICES).filter(|&vertex| chosen[vertex]));
            assert!(chosen.iter().all(|&vertex| degrees[vertex] <= 8));
            assert!(
                chosen.len() as f64 >= least_share * VERTICES as f64,
                "{coin:?}, seed {seed}: {}",
                chosen.len()
            );
        }
    }
}

#[test]
fn one_seed_gives_one_set_on_every_backend() {
    let (edges, _) = graph();
    for coin in [Coin::Priority, Coin::Biased, Coin::Fair] {
        let choose = |seed| {
            agreed("a set", |backend| {
                independent_set(
                    backend,
                    VERTICES,
                    &edges,
                    RandomMate::up_to_degree(6).coin(coin).seed(seed),
                )
            })
        };
        assert_ne!(choose(1), choose(2));
    }
}

#[test]
fn an_edge_to_no_vertex_is_named() {
    let error = independent_set(&Backend::cpu(), 2, &[[0, 1], [1, 2]], RandomMate::up_to_degree(3))
        .unwrap_err();
    assert_eq!(error.to_string(), "edge 1 refers to number 2, and there are only 2");
}
