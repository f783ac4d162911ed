//! Cascading merges and fractional cascading, against sorting and binary search.

use geocascade::cascade::{
    BinaryTree, FractionalCascade, Schedule, cascading_merge, dominated_totals,
};
use geocascade::primitives::Key;
use geocascade::{Backend, Locator, Method, Model};
use rand::prelude::*;

use crate::primitives::{OPERATIONS, assert_refused};
use crate::support::graphs::{self, key_kinds};
use crate::support::{backends, shapes};

const SCHEDULES: [Schedule; 3] = [Schedule::Pipelined, Schedule::LevelByLevel, Schedule::Exclusive];

fn every_way() -> impl Iterator<Item = (Backend, Schedule)> {
    backends::all().into_iter().flat_map(|backend| SCHEDULES.map(|it| (backend.clone(), it)))
}

/// Cuts `keys` into lists of very different lengths, some of them empty.
fn cut<K: Clone>(keys: &[K], count: usize) -> Vec<Vec<K>> {
    let mut rng = StdRng::seed_from_u64(15);
    let mut ends: Vec<_> = (1..count).map(|_| rng.random_range(0..=keys.len()) / 7 * 7).collect();
    ends.extend([0, keys.len()]);
    ends.sort();
    ends.windows(2).map(|at| keys[at[0]..at[1]].to_vec()).collect()
}

/// The numbers of the items under a node, from left to right.
fn items_under(tree: &BinaryTree, sets: &[Vec<u64>], node: Option<usize>) -> Vec<u32> {
    let Some(node) = node else { return Vec::new() };
    let Some(leaf) = tree.leaves().position(|leaf| leaf == node) else {
        return tree.children(node).map(|child| items_under(tree, sets, child)).concat();
    };
    let start = sets[..leaf].iter().map(Vec::len).sum::<usize>() as u32;
    (start..start + sets[leaf].len() as u32).collect()
}

#[test]
fn every_node_gets_its_sorted_list_and_cross_ranks() {
    let trees = [1, 2, 23].into_iter().flat_map(graphs::trees);
    for ((name, children), len) in trees.zip([0, 1, 500, 90].into_iter().cycle()) {
        let tree = BinaryTree::new(&children).unwrap();
        for keys in key_kinds(len) {
            let sets = cut(&keys, tree.leaves().count());
            for (backend, schedule) in every_way() {
                let lists = cascading_merge(&backend, &tree, &sets, schedule).unwrap();
                for node in 0..tree.node_count() {
                    let mut right = items_under(&tree, &sets, Some(node));
                    right.sort_by_key(|&item| keys[item as usize]);
                    assert_eq!(lists.items(node), right, "{name}, {schedule:?} on {backend}");
                    assert!(lists.keys(node).eq(right.iter().map(|&item| keys[item as usize])));

                    let children = tree.children(node).map(|it| items_under(&tree, &sets, it));
                    let ranks =
                        (1..=right.len()).filter(|_| tree.children(node) != [None; 2]).map(|len| {
                            children.each_ref().map(|it| {
                                right[..len].iter().filter(|item| it.contains(item)).count()
                            })
                        });
                    assert!(lists.cross_ranks(node).eq(ranks), "{name}, {schedule:?} on {backend}");
                }
            }
        }
    }
}

#[test]
fn labels_total_what_each_item_dominates() {
    for (len, (operation, empty, combine)) in
        [0, 1, 2, 3, 777, 1024].into_iter().zip(OPERATIONS.into_iter().cycle())
    {
        let weights: Vec<u32> = StdRng::seed_from_u64(16).random_iter().take(len).collect();
        for keys in key_kinds(len) {
            let total = |i: usize| {
                (0..i).filter(|&j| keys[j] <= keys[i]).map(|j| weights[j]).fold(empty, combine)
            };
            let right: Vec<_> = (0..len).map(total).collect();
            for (backend, schedule) in every_way() {
                assert_eq!(
                    dominated_totals(&backend, &keys, &weights, operation, schedule).unwrap(),
                    right
                );
            }
        }
    }
}

fn catalogs<K: Key + PartialOrd>(keys: &[K], count: usize) -> Vec<Vec<K>> {
    let mut catalogs = cut(keys, count);
    catalogs.iter_mut().for_each(|catalog| catalog.sort_by(|a, b| a.partial_cmp(b).unwrap()));
    catalogs
}

fn rank<K: PartialOrd>(catalog: &[K], key: K) -> u32 {
    catalog.iter().filter(|&other| *other <= key).count() as u32
}

/// Some walks are longer than one dispatch can take.
fn assert_multilocates<K: Key + PartialOrd>(edges: &[[usize; 2]], keys: &[K], probes: &[K]) {
    let vertices = edges.as_flattened().iter().max().unwrap() + 1;
    let (catalogs, mut rng) = (catalogs(keys, vertices), StdRng::seed_from_u64(17));
    let walks = [0, 1, 2, 9, 30, 1_100].map(|len| {
        let start = rng.random_range(0..vertices);
        let onward =
            |&from: &usize| Some(edges.iter().filter(|it| it[0] == from).choose(&mut rng)?[1]);
        std::iter::successors(Some(start), onward).take(len).collect::<Vec<_>>()
    });
    let queries: Vec<_> =
        probes.iter().chain(keys.iter().step_by(29)).copied().zip((0..6).cycle()).collect();
    let ranks = |&(key, walk): &(K, usize)| {
        walks[walk].iter().map(|&it| rank(&catalogs[it], key)).collect()
    };
    let right: Vec<Vec<u32>> = queries.iter().map(ranks).collect();
    for (backend, schedule) in every_way() {
        let cascade = FractionalCascade::new(&backend, &catalogs, edges, schedule).unwrap();
        let found = cascade.multilocate(&walks, &queries).unwrap();
        assert!(found.iter().eq(&right), "{schedule:?} on {backend}");
    }
}

#[test]
fn multilocation_on_graphs_of_every_shape() {
    for (_, edges) in graphs::graphs(19) {
        for keys in key_kinds(3_000).into_iter().chain([vec![], vec![7]]) {
            assert_multilocates(
                &edges,
                &keys,
                &[0, 1, 7, 19, u64::MAX / 2, u64::MAX].repeat(2)[1..],
            );
        }
    }
}

#[test]
fn multilocation_with_keys_of_every_type() {
    let (edges, numbers) = (&graphs::graphs(6)[4].1, || (-400..400).map(|i| i * 37 % 401));
    assert_multilocates(edges, &Vec::from_iter(numbers()), &[i32::MIN, 0, i32::MAX]);
    assert_multilocates(edges, &Vec::from_iter(numbers().map(|i| i as u32)), &[0, u32::MAX]);
    let narrow = Vec::from_iter(numbers().map(|i| (i / 9) as f32 * -1e-44));
    assert_multilocates(edges, &narrow, &[f32::INFINITY, 0.0, -0.0, 0.0, -0.0]);
    let wide = Vec::from_iter(numbers().map(|i| f64::from(i / 9) * 1e307));
    assert_multilocates(edges, &wide, &[f64::NEG_INFINITY, 0.0, -0.0, f64::INFINITY]);
}

#[test]
fn implicit_paths_follow_what_they_find() {
    let children = |vertex: usize| (5 * vertex + 1..5 * vertex + 6).filter(|&child| child < 100);
    let edges: Vec<_> =
        (0..100).flat_map(|from| children(from).map(move |to| [from, to])).collect();
    let branch = |vertex, rank: usize| children(vertex).nth((rank + vertex) % 6);
    for keys in key_kinds(4_000) {
        let catalogs = catalogs(&keys, 100);
        let queries: Vec<_> =
            keys.iter().step_by(13).copied().zip([0, 0, 3].into_iter().cycle()).collect();
        for (backend, schedule) in every_way() {
            let tree = FractionalCascade::new(&backend, &catalogs, &edges, schedule).unwrap();
            let found = tree.descend(branch, &queries).unwrap();
            for (i, &(key, start)) in queries.iter().enumerate() {
                let onward =
                    |&vertex: &usize| branch(vertex, rank(&catalogs[vertex], key) as usize);
                let path: Vec<_> = std::iter::successors(Some(start), onward).collect();
                assert!(
                    path.iter().map(|&it| rank(&catalogs[it], key)).eq(found[i].iter().copied())
                );
                assert_eq!(found.last_vertex(i), path.last().copied());
            }
        }
    }
}

#[test]
fn only_the_exclusive_schedule_runs_on_an_erew_pram() {
    let (erew, [keys, ..]) = (&Backend::pram_with(Model::Erew), key_kinds(2_000));
    for schedule in SCHEDULES {
        let is_exclusive = schedule == Schedule::Exclusive;
        for (_, children) in graphs::trees(20) {
            let merged = cascading_merge(
                erew,
                &BinaryTree::new(&children).unwrap(),
                &cut(&keys, 20),
                schedule,
            );
            assert_eq!(merged.is_ok(), is_exclusive);
        }
        for (_, edges) in graphs::graphs(12) {
            let built = FractionalCascade::new(erew, &catalogs(&keys, 12), &edges, schedule);
            assert_eq!(built.is_ok(), is_exclusive, "{built:?}");
        }
        for map in [shapes::comb(500), shapes::bricks(500), shapes::discs(30, 3.0)] {
            let built =
                Locator::builder().method(Method::SweepTree).schedule(schedule).build(erew, &map);
            assert_eq!(built.is_ok(), is_exclusive, "{built:?}");
        }
    }
}

#[test]
fn a_malformed_tree_is_named() {
    let (leaf, to) = ([None; 2], |child| [None, Some(child)]);
    assert_refused(BinaryTree::new(&[]), "node 0 is missing: a tree needs a root");
    assert_refused(BinaryTree::new(&[to(1), leaf, leaf]), "node 2 is a second root");
    assert_refused(BinaryTree::new(&[[Some(1); 2], leaf]), "node 1 is a child twice");
    assert_refused(BinaryTree::new(&[leaf, [Some(2), Some(1)], leaf]), "node 1 is on a cycle");
    assert_refused(BinaryTree::new(&[to(0)]), "node 0 is on a cycle");
    assert_refused(BinaryTree::new(&[to(4)]), "node 0 refers to number 4, and there are only 1");

    let (backend, tree) = (&Backend::cpu(), &BinaryTree::balanced(2).unwrap());
    let merge = |sets: &[[f64; 1]]| cascading_merge(backend, tree, sets, Schedule::Auto);
    assert_refused(merge(&[[1.0], [f64::NAN]]), "key 0 of leaf 1 is NaN");
    assert_refused(merge(&[[1.0]]), "there are 1 sets, and there must be 2");
}

#[test]
fn a_bad_catalog_walk_or_query_is_named() {
    let build = |second: [f64; 2], edges: &[_]| {
        FractionalCascade::new(&Backend::cpu(), &[[1.0, 2.0], second], edges, Schedule::Auto)
    };
    assert_refused(
        build([2.0, 1.0], &[]),
        "catalog 1 is not sorted: key 1 is less than the one before it",
    );
    assert_refused(build([1.0, f64::NAN], &[]), "key 1 of catalog 1 is NaN");
    assert_refused(build([1.0; 2], &[[0, 2]]), "edge 0 refers to number 2, and there are only 2");

    let cascade = build([1.0; 2], &[[0, 1], [1, 1]]).unwrap();
    assert_refused(
        cascade.multilocate(&[[0, 1, 1], [0, 1, 0]], &[]),
        "step 2 of walk 1 goes from vertex 1 to vertex 0, and there is no such edge",
    );
    assert_refused(cascade.multilocate(&[[0]], &[(f64::NAN, 0)]), "key 0 of the queries is NaN");
    assert_refused(
        cascade.multilocate(&[[0]], &[(1.0, 1)]),
        "query 0 refers to number 1, and there are only 1",
    );
    assert_refused(
        cascade.descend(|_, _| Some(1), &[]),
        "node 0 has branches that lead into a cycle",
    );
}
