//! The paper's lemmas, and the agreement of backends, checked after every stage.

use std::collections::HashMap;

use rand::prelude::*;

use super::fractional::graph::Graph;
use super::network::{Network, Source};
use super::pipeline::Pipeline;
use super::stage_plan::{Keep, StagePlan};
use super::tree_merge::network_of;
use super::{BinaryTree, Schedule};
use crate::Backend;
use crate::kernels::shared::order::Natural;
use crate::primitives::merge::numbered;
use crate::test_support::backends;
use crate::test_support::graphs::{self, key_kinds};

/// A key and the number of its item. Within a tree, these are distinct and in the merge's order.
type Item = (u64, u32);

#[derive(Debug, Clone, Default, PartialEq)]
struct List {
    items: Vec<Item>,
    ranks: Vec<u32>,
    is_second: Vec<bool>,
}

/// After each stage, the lists that it built.
type Trace = Vec<HashMap<u32, List>>;

fn trace(backend: &Backend, network: Network, keys: &[u64]) -> Trace {
    let stage_plan =
        StagePlan::new(backend, network, keys.len() as u32, Schedule::Pipelined, Keep::All)
            .unwrap();
    let items = numbered(backend, keys, stage_plan.arena_len()).unwrap();
    let mut pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), items).unwrap();
    let mut trace = Trace::new();
    while let Some(built) = pipeline.advance().unwrap() {
        let all = 0..stage_plan.arena_len();
        let items = backend.read(&pipeline.arena.items, all.clone()).unwrap();
        let [ranks, origins] = [&pipeline.arena.ranks, &pipeline.arena.origins]
            .map(|words| backend.read(words, all.clone()).unwrap());
        let lists = built.iter().map(|built| {
            let slots = built.pair.start as usize..built.pair.merged().end as usize;
            let list = List {
                items: items[slots.clone()]
                    .iter()
                    .map(|it| (keys[it.value as usize], it.value))
                    .collect(),
                ranks: ranks[slots.clone()].to_vec(),
                is_second: origins[slots].iter().map(|origin| origin % 2 == 1).collect(),
            };
            (built.node, list)
        });
        trace.push(lists.collect());
    }
    trace
}

/// The trace, which must be the same on every backend.
fn agreed_trace(network: impl Fn() -> Network, keys: &[u64]) -> Trace {
    let reference = trace(&Backend::pram(), network(), keys);
    for backend in backends::fast() {
        assert!(trace(&backend, network(), keys) == reference, "{backend} differs from the PRAM");
    }
    reference
}

/// The most items of `list` that lie strictly between two neighbours of `cover`, or past its ends.
fn widest_gap(cover: &[Item], list: &[Item]) -> usize {
    let between = list.iter().filter(|item| cover.binary_search(item).is_err());
    let gaps: Vec<_> = between.map(|item| cover.partition_point(|it| it < item)).collect();
    gaps.chunk_by(|a, b| a == b).map(<[_]>::len).max().unwrap_or(0)
}

/// Checks Lemma 2.1 or 3.1, and Corollary 2.3 or 3.3. Returns each node's last list.
fn assert_steady_growth(trace: &Trace) -> HashMap<u32, List> {
    let mut latest = HashMap::<u32, List>::new();
    for (node, new) in trace.iter().flatten() {
        let old = latest.insert(*node, new.clone()).unwrap_or_default();
        assert!(new.items.len() <= 2 * old.items.len() + 4, "node {node} grew too fast");
        for side in [false, true] {
            let [old, new] = [&old, new].map(|list| -> Vec<Item> {
                let items = list.items.iter().zip(&list.is_second);
                items.filter(|&(_, &is_second)| is_second == side).map(|(&item, _)| item).collect()
            });
            assert!(
                widest_gap(&old, &new) <= 4,
                "a sample of node {node} is no 4-cover of the next"
            );
        }
    }
    latest
}

#[test]
fn merges_agree_and_keep_their_invariants_on_trees_of_every_shape() {
    for (name, children) in graphs::trees(40) {
        let tree = BinaryTree::new(&children).unwrap();
        let mut rng = StdRng::seed_from_u64(9);
        let lens: Vec<u32> = tree.leaves().map(|_| rng.random_range(0..16)).collect();
        for keys in key_kinds(lens.iter().sum::<u32>() as usize) {
            let trace = agreed_trace(|| network_of(&tree, lens.iter().copied()).0, &keys);
            assert!(trace.iter().flatten().all(|(_, list)| list.items.is_sorted()), "{name}");
            assert_steady_growth(&trace);
            // Sorting a set of up to 16 adds four levels.
            let height = tree.top_down.last().unwrap().1 as usize + 4;
            assert!(trace.len() <= 3 * height && trace.len() > 2 * (height - 4), "{name}");
        }
    }
}

#[test]
fn a_complete_tree_takes_three_stages_a_level() {
    let mut network = Network::default();
    let root = network.sort(&(0..1024).collect::<Vec<_>>(), 0);
    let trace = trace(&Backend::cpu(), network, &key_kinds(1024)[0]);
    // Three stages are skipped, in which the two lowest levels' samples are empty.
    assert_eq!(trace.len(), 3 * 10 - 3);
    let lens = trace.iter().filter_map(|stage| Some(stage.get(&root)?.items.len()));
    assert!(lens.eq([2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]));
}

#[test]
fn bridge_lists_agree_cover_their_neighbours_and_take_linear_space() {
    for (name, edges) in graphs::graphs(24) {
        let graph = Graph::new(24, &edges).unwrap();
        let mut rng = StdRng::seed_from_u64(10);
        let mut ends = vec![0];
        (0..24).for_each(|i| {
            ends.push(ends[i] + rng.random_range(0..1_500) / (1 + i as u32 % 5).pow(3))
        });
        let catalogs: Vec<_> = ends.windows(2).map(|at| at[0]..at[1]).collect();
        for (kind, mut keys) in key_kinds(ends[24] as usize).into_iter().enumerate() {
            ends.windows(2).for_each(|at| keys[at[0] as usize..at[1] as usize].sort());
            let trace = agreed_trace(|| graph.network(&catalogs), &keys);
            let lists = trace.last().unwrap();
            let total: usize = lists.values().map(|list| list.items.len()).sum();
            assert!(total <= 2 * keys.len(), "{name} breaks Lemma 3.5");

            assert_pointers_cover(graph.network(&catalogs), &keys);
            // Around a cycle, the order among equal keys is no longer that of the items' numbers.
            if kind == 0 {
                assert_steady_growth(&trace);
            }
        }
    }
}

/// Checks Corollary 3.4 on the bridge pointers themselves, so that it holds for equal keys too.
fn assert_pointers_cover(network: Network, keys: &[u64]) {
    let (backend, nodes) = (&Backend::pram(), network.nodes.clone());
    let stage_plan =
        StagePlan::new(backend, network, keys.len() as u32, Schedule::Pipelined, Keep::All)
            .unwrap();
    let items = numbered(backend, keys, stage_plan.arena_len()).unwrap();
    let pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), items).unwrap();
    let mut pipeline = pipeline.finish().unwrap();
    let ranks = backend.download(pipeline.ranks_in_sources().unwrap()).unwrap();
    for (node, skeleton) in (0..).zip(&nodes) {
        for (source, ranks) in skeleton.sources.iter().zip(ranks.chunks(ranks.len() / 2)) {
            let Source::Neighbour(source) = *source else { continue };
            let own = pipeline
                .list(node)
                .map(|slot| ranks[(slot - stage_plan.complete().start) as usize]);
            let bounds: Vec<u32> =
                [0].into_iter().chain(own).chain([stage_plan.len(source)]).collect();
            assert!(bounds.windows(2).all(|at| at[1] - at[0] <= 16), "node {node} is no 16-cover");
        }
    }
}
