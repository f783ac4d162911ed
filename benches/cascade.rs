//! Sorting beside rayon's, and multilocation beside one binary search a catalog.

mod support;

use criterion::Criterion;
use geocascade::Backend;
use geocascade::cascade::{BinaryTree, FractionalCascade, Schedule, cascading_merge};
use geocascade::primitives::sorted_order;
use rand::prelude::*;
use rayon::prelude::*;
use support::measure;

const SORTED_KEYS: usize = 1 << 20;
const LEAVES: usize = 1 << 10;
const CATALOGS: usize = 32;
const CATALOG_LEN: usize = 100_000;
const QUERIES: usize = 200_000;

const SCHEDULES: [Schedule; 2] = [Schedule::LevelByLevel, Schedule::Pipelined];

/// The name of each job, and its median time in seconds.
type Times = Vec<(String, Option<f64>)>;

fn main() {
    let mut criterion = support::criterion();
    let backends: Vec<_> = [Backend::cpu()].into_iter().chain(Backend::gpu()).collect();
    let times = [sorting(&mut criterion, &backends), searching(&mut criterion, &backends)];

    backends.iter().for_each(|backend| println!("{backend}"));
    println!("{} threads\n\n| Job | ms |\n|---|--:|", rayon::current_num_threads());
    for (job, seconds) in times.concat() {
        seconds.inspect(|seconds| println!("| {job} | {:.1} |", seconds * 1e3));
    }
}

fn keys(seed: u64, len: usize) -> Vec<f64> {
    StdRng::seed_from_u64(seed).random_iter().take(len).collect()
}

fn sorting(criterion: &mut Criterion, backends: &[Backend]) -> Times {
    let (mut group, mut times) = (criterion.benchmark_group("sort"), Times::new());
    let mut time =
        |name: String, job: &dyn Fn()| times.push((name.clone(), measure(&mut group, &name, job)));
    let keys: Vec<u32> = StdRng::seed_from_u64(1).random_iter().take(SORTED_KEYS).collect();
    time("rayon's stable sort".to_owned(), &|| {
        let mut pairs: Vec<_> = keys.iter().copied().zip(0_u32..).collect();
        pairs.par_sort_by_key(|pair| pair.0);
    });
    let (tree, sets) =
        (BinaryTree::balanced(LEAVES).unwrap(), Vec::from_iter(keys.chunks(SORTED_KEYS / LEAVES)));
    for backend in backends {
        time(format!("radix sort on {}", backend.kind()), &|| {
            drop(sorted_order(backend, &keys).unwrap())
        });
        for schedule in SCHEDULES {
            let merge = || drop(cascading_merge(backend, &tree, &sets, schedule).unwrap());
            time(format!("cascading merge, {schedule:?}, on {}", backend.kind()), &merge);
        }
    }
    times
}

fn searching(criterion: &mut Criterion, backends: &[Backend]) -> Times {
    let (mut group, mut times) = (criterion.benchmark_group("search"), Times::new());
    let mut time =
        |name: String, job: &dyn Fn()| times.push((name.clone(), measure(&mut group, &name, job)));
    let mut catalogs: Vec<_> = (0..CATALOGS).map(|i| keys(i as u64, CATALOG_LEN)).collect();
    catalogs.iter_mut().for_each(|catalog| catalog.sort_by(f64::total_cmp));
    let queries: Vec<_> = keys(99, QUERIES).into_iter().map(|key| (key, 0)).collect();
    let search_each = || {
        let mut ranks = vec![0; QUERIES * CATALOGS];
        ranks.par_chunks_mut(CATALOGS).zip(&queries).for_each(|(ranks, &(key, _))| {
            for (rank, catalog) in ranks.iter_mut().zip(&catalogs) {
                *rank = catalog.partition_point(|&other| other <= key) as u32;
            }
        });
        std::hint::black_box(ranks)
    };
    time("a binary search in each catalog".to_owned(), &|| drop(search_each()));

    let (edges, walks) =
        (Vec::from_iter((1..CATALOGS).map(|i| [i - 1, i])), [Vec::from_iter(0..CATALOGS)]);
    for backend in backends {
        let build =
            |schedule| FractionalCascade::new(backend, &catalogs, &edges, schedule).unwrap();
        let cascade = build(Schedule::Auto);
        let multilocate = || cascade.multilocate(&walks, &queries).unwrap();
        let (found, right) = (multilocate(), search_each());
        assert!(found.iter().eq(right.chunks(CATALOGS)));
        time(format!("multilocation on {}", backend.kind()), &|| drop(multilocate()));
        for schedule in SCHEDULES {
            time(format!("building for it, {schedule:?}, on {}", backend.kind()), &|| {
                drop(build(schedule))
            });
        }
    }
    times
}
