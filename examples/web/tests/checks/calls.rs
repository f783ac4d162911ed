//! The calls that bring answers to the host.

use geocascade::{Backend, BackendKind, Error, Locator, Map, Method};
use wasm_bindgen::prelude::*;

use super::device::App;
use super::support::probes::probes;
use super::support::{brute_force, mesh, mesh_points, shapes, workloads};

/// More than fit in one dispatch, and enough for `auto` to take the GPU.
const MANY: usize = (1 << 19) + 5;

fn on_cpu(map: &Map) -> Locator {
    Locator::new(&Backend::cpu(), map).unwrap()
}

/// Overlaps, nests whose cover lists `locate_all` must fetch, and crowded cells that need the tree.
fn hard_maps() -> [Map; 4] {
    [shapes::scribbles(3, 25, 12), shapes::nest(40), shapes::fan(1000), Map::new()]
}

async fn compare_async_calls(backend: &Backend) {
    for map in hard_maps() {
        let (right, points) = (on_cpu(&map), probes(&map, 30));
        let locator = Locator::new_async(backend, map).await.unwrap();
        // All three are under way at once.
        let found = locator.locate_async(points.clone());
        let all = locator.locate_all_async(points.clone());
        let counts = locator.count_async(points.clone());
        assert!(counts.await.unwrap() == right.count(&points).unwrap());
        assert!(all.await.unwrap() == right.locate_all(&points).unwrap());
        assert!(found.await.unwrap() == right.locate(&points).unwrap());
        assert!(locator.locate_async(points[..0].to_vec()).await.unwrap().is_empty());
    }
    let points = mesh_points(1000);
    let values = Vec::from_iter(points.iter().map(|point| point[0]));
    let right = mesh(&Backend::cpu()).locator().totals(&points, &values).unwrap();
    let totals = mesh(backend).locator().totals_async(points.clone(), values).await.unwrap();
    assert!(totals.to_bytes() == right.to_bytes());
    let right = mesh(&Backend::cpu()).barycentric(&points).unwrap();
    assert!(mesh(backend).barycentric_async(points).await.unwrap() == right);
}

#[wasm_bindgen]
pub async fn check_without_webgpu() {
    assert!(matches!(Backend::gpu_async().await, Err(Error::NoAdapter { .. })));
    let backend = Backend::auto_async().await;
    assert_eq!(backend.kind(), BackendKind::Cpu);
    for map in hard_maps() {
        let points = probes(&map, 5);
        let all = on_cpu(&map).locate_all(&points).unwrap();
        let pair = |it: &geocascade::Location| (it.polygon().unwrap(), it.relation());
        let all = all.iter().map(|list| Vec::from_iter(list.iter().map(pair)));
        assert!(all.eq(brute_force::locate_all(&map, &points)));
    }
    compare_async_calls(&backend).await;
}

#[wasm_bindgen]
pub async fn check_async_calls() {
    let backend = Backend::gpu_async().await.unwrap();
    compare_async_calls(&backend).await;

    let map = shapes::fan(5);
    let (locator, points) = (Locator::new(&backend, &map).unwrap(), workloads::uniform(&map, MANY));
    let right = on_cpu(&map).locate(&points).unwrap();
    let mut pending = locator.locate_async(points);
    assert!(pending.try_take().is_none());
    assert!(pending.await.unwrap() == right);
}

#[wasm_bindgen]
pub async fn check_calls_that_would_block() {
    fn would_block<T>(result: geocascade::Result<T>) -> bool {
        matches!(result, Err(Error::WouldBlock { .. }))
    }
    let (backend, map) = (App::open().await.backend(), shapes::fan(5));
    let (locator, points) = (Locator::new(&backend, &map).unwrap(), vec![[0.5, 0.1]]);
    assert!(would_block(Backend::gpu()));
    assert!(would_block(locator.locate(&points)));
    assert!(would_block(locator.locate_one(points[0])));
    assert!(would_block(locator.locate_all(&points)));
    assert!(would_block(locator.count(&points)));
    assert!(would_block(mesh(&backend).barycentric(&points)));
    assert!(would_block(geocascade::primitives::sorted_order(&backend, &[3, 1, 2])));
    let batched = Locator::builder().method(Method::Batched).build(&backend, &map).unwrap();
    assert!(would_block(batched.locate_async(points.clone()).await));
    // The refusals have done no harm.
    assert_eq!(locator.locate_async(points).await.unwrap()[0].polygon(), Some(0));
}

#[wasm_bindgen]
pub async fn check_a_lost_device() {
    let (app, map, points) = (App::open().await, shapes::fan(5), vec![[0.5, 0.1]]);
    let alone = Locator::new(&app.backend(), &map).unwrap();
    let with_fallback = Locator::new(&app.backend().with_cpu_fallback(), &map).unwrap();
    app.device.destroy();
    assert!(matches!(alone.locate_async(points.clone()).await, Err(Error::Gpu { .. })));
    assert_eq!(with_fallback.locate_async(points).await.unwrap()[0].polygon(), Some(0));
    assert!(with_fallback.backend().fallback_cause().is_some());
}

/// For an adapter that passes for hardware.
#[wasm_bindgen]
pub async fn check_auto() {
    let (backend, map) = (Backend::auto_async().await, shapes::fan(5));
    assert_eq!(backend.kind(), BackendKind::Gpu);
    let (locator, points) = (Locator::new(&backend, &map).unwrap(), workloads::uniform(&map, MANY));
    let bytes_on_cpu = locator.index_bytes();
    // A blocking call stays on the CPU whatever its size, and so uploads nothing.
    let right = locator.locate(&points).unwrap();
    assert_eq!(locator.index_bytes(), bytes_on_cpu);
    assert!(locator.locate_async(points).await.unwrap() == right);
    assert!(locator.index_bytes() > bytes_on_cpu && backend.fallback_cause().is_none());
}
