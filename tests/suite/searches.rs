//! Cooperative search and m-way search, against one binary search a catalog.

use geocascade::cascade::{CooperativeTree, LevelGraph, Multilocations};
use geocascade::{Backend, Error, Hypercube, Locator, Method, Team};
use rand::prelude::*;

use crate::support::probes::probes;
use crate::support::{backends, shapes};

fn rank(catalog: &[u64], key: u64) -> usize {
    catalog.partition_point(|&it| it <= key)
}

/// Keys differ in both their words.
fn key(rng: &mut StdRng, spread: u64) -> u64 {
    rng.random_range(0..spread) * 0xc000_0001
}

fn catalog(rng: &mut StdRng, len: usize, spread: u64) -> Vec<u64> {
    let mut keys = Vec::from_iter((0..len).map(|_| key(rng, spread)));
    keys.sort_unstable();
    keys
}

fn plain(found: &Multilocations) -> Vec<(Vec<u32>, Option<usize>)> {
    (0..found.len()).map(|query| (found[query].to_vec(), found.last_vertex(query))).collect()
}

#[test]
fn teams_find_keys_on_explicit_and_implicit_paths_in_trees_of_any_shape() {
    type Parent = fn(usize) -> usize;
    let shapes: [(usize, Parent); 6] = [
        (1, |_| 0),
        (255, |i| (i - 1) / 2),
        (150, |i| i - 1),
        (300, |_| 0),
        (200, |i| (i - 1) / 5),
        (200, |i| i * 7919 % 1009 % i),
    ];
    for (seed, (len, parent)) in (0..).zip(shapes) {
        let (rng, spread) =
            (&mut StdRng::seed_from_u64(seed), [1_000, 5, 100_000][seed as usize % 3]);
        let parents = Vec::from_iter((0..len).map(|i| (i > 0).then(|| parent(i))));
        let catalogs = Vec::from_iter(
            (0..len).map(|i| catalog(rng, [0, 3, 40, 1, 700, 9, 0][i * i % 11 % 7], spread)),
        );
        let children =
            |vertex| Vec::from_iter((0..len).filter(|&child| parents[child] == Some(vertex)));
        let children = Vec::from_iter((0..len).map(children));
        let branch = |vertex: usize, rank: usize| {
            children[vertex].get((rank + vertex) % children[vertex].len().max(1)).copied()
        };
        let queries = Vec::from_iter((0..40).map(|i| {
            (key(rng, spread + 1), if i % 2 == 0 { 0 } else { rng.random_range(0..len) })
        }));
        let path_of = |&(key, start): &(u64, usize)| {
            Vec::from_iter(std::iter::successors(Some(start), |&vertex| {
                branch(vertex, rank(&catalogs[vertex], key))
            }))
        };
        let paths = Vec::from_iter(queries.iter().map(path_of).chain([vec![]]));
        let explicit = Vec::from_iter(queries.iter().map(|it| it.0).chain([0]).zip(0..));
        let right = Vec::from_iter(paths.iter().zip(&explicit).map(|(path, &(key, _))| {
            (
                path.iter().map(|&vertex| rank(&catalogs[vertex], key) as u32).collect(),
                path.last().copied(),
            )
        }));
        for (backend, team) in backends::all()
            .iter()
            .flat_map(|it| [1, 2, 7, 64, 1_000].map(|size| (it, Team::of(size))))
        {
            let tree = CooperativeTree::new(backend, &catalogs, &parents, team).unwrap();
            assert_eq!(
                plain(&tree.multilocate(&paths, &explicit).unwrap()),
                right,
                "{seed}, {team:?} on {backend}"
            );
            assert_eq!(
                plain(&tree.descend(branch, &queries).unwrap()),
                right[..40],
                "{seed}, {team:?} on {backend}"
            );
        }
    }
}

/// Time falls with each step in p, and time × log p stays within a factor of two from p = 16, where log p is 4.
fn assert_falls(costs: [(u64, usize); 4], most_bytes: usize) {
    let times = costs.map(|cost| cost.0);
    assert!(times.is_sorted_by(|a, b| a > b), "{times:?}");
    assert!((8 * times[2]).max(12 * times[3]) < 2 * 4 * times[1], "{times:?}");
    assert!(costs.iter().all(|cost| cost.1 < most_bytes), "{costs:?}");
}

#[test]
fn more_processors_take_less_time_in_linear_space() {
    let (backend, len, rng) = (Backend::pram(), (1 << 12) - 1, &mut StdRng::seed_from_u64(1));
    let time = |search: &dyn Fn()| {
        backend.take_report();
        search();
        backend.take_report().cost().unwrap().time()
    };
    let teams = [1, 16, 256, 4_096].map(Team::of);
    let parents = Vec::from_iter((0..len).map(|i: usize| Some(i.checked_sub(1)? / 2)));
    let catalogs = Vec::from_iter((0..len).map(|_| catalog(rng, 16, 1 << 20)));
    let branch =
        |vertex: usize, rank: usize| Some(2 * vertex + 1 + rank % 2).filter(|&child| child < len);
    let of_tree = |team| {
        let tree = CooperativeTree::new(&backend, &catalogs, &parents, team).unwrap();
        (time(&|| drop(tree.descend(branch, &[(1 << 50, 0)]))), tree.index_bytes())
    };
    assert_falls(teams.map(of_tree), 32 * 16 * len);

    let map = shapes::provinces(8, 100);
    let of_map = |team| {
        let locator = Locator::builder()
            .method(Method::Cooperative)
            .team(team)
            .build(&backend, &map)
            .unwrap();
        (time(&|| drop(locator.locate(&probes(&map, 1)[..8]))), locator.index_bytes())
    };
    assert_falls(teams.map(of_map), 100 * map.edge_count());
}

#[test]
fn teams_of_any_size_locate_alike() {
    let map = shapes::scribbles(3, 12, 15);
    let points = probes(&map, 20);
    let right = Locator::new(&Backend::cpu(), &map).unwrap().locate(&points);
    for (backend, team) in
        backends::all().iter().flat_map(|it| [1, 2, 5, 300].map(|size| (it, Team::of(size))))
    {
        let locator =
            Locator::builder().method(Method::Cooperative).team(team).build(backend, &map).unwrap();
        assert!(locator.locate(&points) == right, "{team:?} on {backend}");
    }
}

#[test]
fn the_batched_method_needs_less_memory_than_the_tree() {
    let map = shapes::comb(2_000);
    let [tree, batched] = [Method::SweepTree, Method::Batched].map(|method| {
        let backend = Backend::pram();
        Locator::builder()
            .method(method)
            .build(&backend, &map)
            .unwrap()
            .locate(&probes(&map, 50))
            .unwrap();
        backend.take_report().cost().unwrap().memory()
    });
    assert!(batched < tree, "{batched} words against {tree}");
}

#[test]
fn a_bad_tree_or_path_is_named() {
    let tree = |parents: &[_]| {
        CooperativeTree::new(&Backend::cpu(), &[[1], [2], [3]], parents, Team::default())
    };
    let fork = tree(&[None, Some(0), Some(0)]).unwrap();
    let errors = [
        (tree(&[None, Some(0), None]).unwrap_err(), "node 2 is a second root"),
        (tree(&[None, Some(2), Some(1)]).unwrap_err(), "node 1 is under no root"),
        (tree(&[None, Some(3), Some(0)]).unwrap_err(), "vertex 1 refers to number 3"),
        (tree(&[None]).unwrap_err(), "there are 1 parents"),
        (
            fork.multilocate(&[[0, 1, 2]], &[]).unwrap_err(),
            "step 2 of path 0 goes from vertex 1 to vertex 2",
        ),
        (fork.descend(|_, _| Some(1), &[]).unwrap_err(), "the branch for rank 0 at vertex 1"),
        (fork.descend(|_, _| None, &[(0, 3)]).unwrap_err(), "query 0 refers to number 3"),
    ];
    errors
        .into_iter()
        .for_each(|(error, start)| assert!(error.to_string().starts_with(start), "{error}"));
}

type Level = Vec<(Vec<u64>, Vec<usize>)>;

fn levels(rng: &mut StdRng, sources: usize, height: usize, ways: usize) -> Vec<Level> {
    let mut len = sources;
    let level = |_| {
        let mut last = 0;
        let mut node = |_| {
            let pivot_count = rng.random_range(0..ways);
            let successors = (0..=pivot_count).map(|_| {
                last += usize::from(rng.random_bool(if len > 40 { 0.2 } else { 0.8 }));
                last
            });
            let successors = successors.collect();
            (catalog(rng, pivot_count, 30), successors)
        };
        let level = Level::from_iter((0..len).map(&mut node));
        len = last + 1;
        level
    };
    (0..height).map(level).collect()
}

#[test]
fn a_batch_goes_down_a_level_graph_on_every_backend_and_the_hypercube() {
    for (seed, (sources, height, ways, len)) in
        (0..).zip([(1, 9, 3, 300), (20, 4, 16, 200), (3, 6, 1, 10), (5, 3, 2, 0), (1, 1, 2, 1)])
    {
        let rng = &mut StdRng::seed_from_u64(seed);
        let levels = levels(rng, sources, height, ways);
        let queries =
            Vec::from_iter((0..len).map(|_| (key(rng, 31), rng.random_range(0..sources))));
        let right = Vec::from_iter(queries.iter().map(|&(key, mut node)| {
            let ways = levels.iter().map(|level| {
                let way = rank(&level[node].0, key);
                node = level[node].1[way];
                way as u32
            });
            (ways.collect(), Some(node))
        }));
        let graph = LevelGraph::new(&levels).unwrap();
        for backend in backends::all() {
            assert_eq!(
                plain(&graph.search(&backend, &queries).unwrap()),
                right,
                "{seed} on {backend}"
            );
        }
        assert_eq!(plain(&Hypercube::new().search(&graph, &queries).unwrap()), right, "{seed}");
    }
}

#[test]
fn ends_may_have_any_numbers() {
    let graph = LevelGraph::new(&[[(vec![5, 8], vec![7, 7, 4_000_000_000])]]).unwrap();
    let found = graph.search(&Backend::cpu(), &[(9, 0), (6, 0)]).unwrap();
    assert_eq!([0, 1].map(|query| found.last_vertex(query)), [Some(4_000_000_000), Some(7)]);
    assert!(found.iter().eq([[2], [1]]));
}

#[test]
fn a_graph_that_is_not_ordered_is_named() {
    let graph = |second: (Vec<u32>, Vec<usize>)| {
        LevelGraph::new(&[vec![(vec![1], vec![0, 1]), second], vec![(vec![], vec![0]); 3]])
    };
    for second in [(vec![], vec![0]), (vec![5], vec![2, 1]), (vec![5], vec![2]), (vec![], vec![3])]
    {
        assert!(matches!(graph(second), Err(Error::MalformedTree { node: 1, .. })));
    }
    assert!(matches!(graph((vec![2, 1], vec![1; 3])), Err(Error::Unsorted { .. })));
    assert!(matches!(
        graph((vec![], vec![1])).unwrap().search(&Backend::cpu(), &[(0, 2)]),
        Err(Error::OutOfRange { .. })
    ));
    for empty in [LevelGraph::<u32>::new(&[[]; 0]).unwrap(), LevelGraph::new(&[[]]).unwrap()] {
        let (cpu, mut cube) = (Backend::cpu(), Hypercube::new());
        assert!(empty.search(&cpu, &[]).unwrap().is_empty());
        for found in [empty.search(&cpu, &[(0, 0)]), cube.search(&empty, &[(0, 0)])] {
            assert!(matches!(found, Err(Error::OutOfRange { count: 0, .. })));
        }
    }
    let wide = LevelGraph::new(&[[(Vec::from_iter(0..16_u32), Vec::from_iter(0..17))]]);
    assert!(matches!(wide, Err(Error::TooLarge { limit: 16, .. })));
}
