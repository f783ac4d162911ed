//! What batching and the reuse of buffers must not change.

use super::Gpu;
use super::pool::{FirstWrite, Pool};
use crate::backend::{Backend, Pending, lock};
use crate::error::{Error, GpuFault};
use crate::kernels::primitives::gather;
use crate::primitives::arrange::gathered;
use crate::test_support::backends;

/// A backend that no other test adds commands to.
fn own_backend() -> Option<Backend> {
    Some(backends::app(wgpu::Limits::default())?.backend())
}

fn batch_number(gpu: &Gpu) -> u32 {
    lock(&gpu.batch).number
}

#[test]
fn a_buffer_that_is_used_again_keeps_its_place_in_the_order_of_commands() {
    let Some(backend) = own_backend() else { return };
    // The first size travels with the batch, and the second is written ahead of it.
    for len in [100, 50_000] {
        let indexes = &backend.upload(Vec::from_iter(0..len)).unwrap();
        let copy_of = |table| gathered(&backend, &table, indexes).unwrap();
        let mut copies = Vec::new();
        for value in 1..4 {
            copies.push((copy_of(backend.upload(vec![value; len as usize]).unwrap()), value));
            copies.push((copy_of(backend.zeroed(len).unwrap()), 0));
        }
        for (copy, value) in copies {
            assert!(backend.download(copy).unwrap() == vec![value; len as usize], "{len}");
        }
    }
}

#[test]
fn steps_share_submissions_of_bounded_length() {
    let Some(backend) = own_backend() else { return };
    let rotation = &backend.upload(Vec::from_iter((1..=7).map(|i| i % 7))).unwrap();
    let mut items = backend.upload(Vec::from_iter(0..7)).unwrap();
    for _ in 0..300 {
        items = gathered(&backend, &items, rotation).unwrap();
    }
    assert_eq!(batch_number(backend.as_gpu().unwrap()), 2);
    assert_eq!(backend.download(items).unwrap(), [6, 0, 1, 2, 3, 4, 5]);
}

#[test]
fn short_reads_share_a_submission_and_see_the_buffer_as_it_was() {
    let Some(backend) = own_backend() else { return };
    let (table, indexes) = (&backend.upload(vec![7, 8]).unwrap(), &backend.zeroed(2).unwrap());
    let mut items = backend.upload(vec![1, 2]).unwrap();
    let before = backend.start_download(&items, 2).unwrap();
    drop(backend.start_download(&items, 1).unwrap());
    backend.run(2, gather::Step { table, indexes, gathered: &mut items }).unwrap();
    let (after, mut all) = (backend.start_download(&items, 2).unwrap(), Vec::new());
    before.append_to(&mut all).and_then(|()| after.append_to(&mut all)).unwrap();
    assert_eq!((all, batch_number(backend.as_gpu().unwrap())), (vec![1, 2, 7, 7], 1));
    assert_eq!(backend.read_one(table, 1), Ok(8));
}

#[test]
fn threads_share_a_backend() {
    let Some(backend) = &own_backend() else { return };
    std::thread::scope(|scope| {
        for thread in 0..4 {
            scope.spawn(move || {
                for round in 0..25 {
                    let (len, value) =
                        (if round % 2 == 0 { 9 } else { 20_000 }, 100 * thread + round);
                    let table = backend.upload(vec![value; len as usize]).unwrap();
                    let copy = gathered(backend, &table, &backend.zeroed(len).unwrap()).unwrap();
                    drop(table);
                    assert!(backend.download(copy).unwrap() == vec![value; len as usize]);
                }
            });
        }
    });
}

#[test]
fn what_a_prepared_step_binds_is_not_used_again() {
    let Some(backend) = own_backend() else { return };
    let (gpu, mut output) = (backend.as_gpu().unwrap(), backend.zeroed(2).unwrap());
    let dispatch = {
        let (table, indexes) = (backend.upload(vec![7, 8]), backend.upload(vec![1, 0]));
        let (table, indexes) = (&table.unwrap(), &indexes.unwrap());
        gpu.prepare(2, &gather::Step { table, indexes, gathered: &mut output }).unwrap()
    };
    let _others = [(); 2].map(|()| backend.zeroed::<u32>(2).unwrap());
    backend.flush().unwrap();
    let mut encoder = gpu.device.create_command_encoder(&Default::default());
    dispatch.record(&mut encoder);
    gpu.queue.submit([encoder.finish()]);
    assert_eq!(backend.download(output).unwrap(), [8, 7]);
}

#[test]
fn memory_that_is_wiped_in_silence_is_a_lost_device() {
    let Some(backend) = own_backend() else { return };
    let (gpu, items) = (backend.as_gpu().unwrap(), backend.upload(vec![5]).unwrap());
    assert_eq!(backend.read_one(&items, 0), Ok(5));
    gpu.queue.write_buffer(&gpu.canary, 0, &[0; 4]);
    let outcome = backend.read_one(&items, 0);
    assert!(matches!(outcome, Err(Error::Gpu { fault: GpuFault::DeviceLost, .. })), "{outcome:?}");
}

#[test]
fn the_wait_that_never_panics_ends_with_the_work_or_with_the_device() {
    let Some(backend) = own_backend() else { return };
    let gpu = backend.as_gpu().unwrap();
    let pages = gpu.upload(&[1, 2, 3, 4], 4).unwrap();
    let (mut fetches, mut bytes) = (gpu.fetch(&pages, 0..1, 4).unwrap(), Vec::new());
    gpu.flush().and_then(|()| gpu.submit_until_mapped(&mut fetches[0].mapping)).unwrap();
    gpu.receive(fetches, &mut |part| bytes.extend_from_slice(part)).unwrap();
    assert_eq!(bytes, [1, 2, 3, 4]);

    let mut fetches = gpu.fetch(&pages, 0..1, 4).unwrap();
    gpu.device.destroy();
    let outcome = gpu.submit_until_mapped(&mut fetches[0].mapping);
    assert!(matches!(outcome, Err(Error::Gpu { fault: GpuFault::DeviceLost, .. })), "{outcome:?}");
}

#[test]
fn a_download_can_be_awaited() {
    for backend in backends::all() {
        let pending = Pending::drive(async move || {
            let (buffer, mut items) = (backend.upload(vec![4, 5, 6])?, Vec::new());
            let download = backend.start_read(&buffer, 1..3)?.arrived().await?;
            download.append_to(&mut items).map(|()| items)
        });
        assert_eq!(pollster::block_on(pending), Ok(vec![5, 6]));
    }
}

#[test]
fn a_pool_frees_its_oldest_items_and_wastes_at_most_half_of_one() {
    const MIB: u64 = 1 << 20;
    let pool = Pool::keeping(10 * MIB);
    for (name, mebibytes) in [("oldest", 3), ("large", 6), ("small", 2), ("too large", 11)] {
        drop(pool.adopt(name, mebibytes * MIB));
    }
    let take = |bytes| pool.take(bytes, FirstWrite::InOrder).map(|it| it.item);
    assert_eq!(
        [3 * MIB, 2 * MIB, MIB / 2, 7 * MIB].map(take),
        [Some("large"), Some("small"), None, None]
    );
}

#[test]
fn only_a_real_gpu_gets_a_larger_loop_budget() {
    use wgpu::DeviceType::{Cpu, DiscreteGpu, IntegratedGpu, Other, VirtualGpu};
    let is_limited = |(kind, name): (_, &str)| {
        let info = wgpu::AdapterInfo::new(kind, wgpu::Backend::Vulkan);
        super::Adapter::new(wgpu::AdapterInfo { name: name.into(), ..info }).may_limit_loops()
    };
    assert_eq!([(DiscreteGpu, "Radeon"), (IntegratedGpu, "Apple M1")].map(is_limited), [false; 2]);
    let doubtful =
        [(Cpu, ""), (Other, ""), (VirtualGpu, "virgl"), (DiscreteGpu, "zink (LLVMpipe)")];
    assert_eq!(doubtful.map(is_limited), [true; 4]);
}
