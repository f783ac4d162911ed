//! Where an `_async` call runs, and how its result is taken with no executor.

use std::sync::mpsc;

use geocascade::Backend;
use rayon::prelude::*;

fn pool_of(threads: usize) -> rayon::ThreadPool {
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.thread_name(|_| "the caller's".to_owned()).build().unwrap()
}

/// Whether parallel work that starts here runs only on the threads of [`pool_of`].
fn is_in_the_callers_pool(_: &Backend) -> bool {
    (0..100).into_par_iter().all(|_| std::thread::current().name() == Some("the caller's"))
}

#[test]
fn a_call_uses_the_pool_that_it_was_made_in() {
    let call = || Backend::cpu().spawn(is_in_the_callers_pool);
    assert!(!pollster::block_on(call()));
    for threads in [1, 3] {
        // The first is awaited outside the pool, which is dropped by then.
        let pending = pool_of(threads).install(call);
        assert!(pollster::block_on(pending));
        // Here every thread of the pool is busy with waiting.
        let all = pool_of(threads).broadcast(|_| pollster::block_on(call()));
        assert_eq!(all, vec![true; threads]);
    }
}

#[test]
fn a_frame_loop_takes_the_result_once_it_is_ready_and_only_once() {
    let (sender, receiver) = mpsc::channel();
    let mut pending = Backend::cpu().spawn(move |_| receiver.recv().unwrap());
    assert_eq!((pending.is_ready(), pending.try_take()), (false, None));
    sender.send(7).unwrap();
    while !pending.is_ready() {
        std::thread::yield_now();
    }
    assert_eq!(
        (pending.try_take(), pending.is_ready(), pending.try_take()),
        (Some(7), false, None)
    );
}

#[test]
fn a_frame_loop_in_a_pool_of_one_thread_gets_its_result() {
    let taken = pool_of(1).install(|| Backend::cpu().spawn(is_in_the_callers_pool).try_take());
    assert_eq!(taken, Some(true));
}

#[test]
#[should_panic(expected = "of the call")]
fn a_panic_reaches_whoever_awaits_the_call() {
    pollster::block_on(pool_of(2).install(|| Backend::cpu().spawn(|_| panic!("of the call"))));
}
