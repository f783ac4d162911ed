//! Waits for the device in a browser, where the one thread must return to the event loop to do so.
//!
//! The browser calls back when a buffer is mapped, with no poll. It also reports errors only later,
//! so they cannot be traced to one call, and each becomes a lasting fault of the backend.

use std::sync::{Arc, Mutex};

use futures::FutureExt;
use futures::channel::oneshot;
use futures::future::Shared;

use super::Gpu;
use super::fault::Faults;
use super::readback::Fetch;
use crate::backend::lock;
use crate::error::{Error, Result};

/// A future for each group of error scopes on which the browser has not reported yet.
pub(super) type UnsettledScopes = Mutex<Vec<Shared<oneshot::Receiver<()>>>>;

/// Refuses to wait for a future of wgpu's.
pub(in crate::backend) fn block_on<T>(_: impl Future<Output = T>) -> Result<T> {
    Err(Error::WouldBlock { what: "a GPU adapter" })
}

/// Arranges for what some error scopes catch to become a lasting fault. Nothing is known yet.
pub(super) fn settle(
    caught: impl Future<Output = Option<Error>> + 'static,
    faults: &Faults,
) -> Option<Error> {
    let (lasting, (sender, settled)) = (Arc::clone(&faults.lasting), oneshot::channel());
    wasm_bindgen_futures::spawn_local(async move {
        if let Some(error) = caught.await {
            lasting.get_or_init(|| error);
        }
        sender.send(()).ok();
    });
    let mut unsettled = lock(&faults.unsettled);
    let ended = unsettled.iter().take_while(|&it| it.clone().now_or_never().is_some()).count();
    unsettled.drain(..ended);
    unsettled.push(settled.shared());
    None
}

/// A browser gives no answer at once. A loss shows when the next readback fails.
pub(super) fn is_lost(_: &wgpu::Device) -> bool {
    false
}

impl Gpu {
    /// Succeeds only if [`Self::await_mapping`] has already waited for `fetch`.
    pub(super) fn wait_for(&self, fetch: &mut Fetch) -> Result<()> {
        match fetch.mapping {
            super::readback::Mapping::Mapped => Ok(()),
            _ => Err(Error::WouldBlock { what: "a result from the GPU" }),
        }
    }

    /// Resolves once the copy of `fetch` can be read, and all calls before it are known to be valid.
    pub(super) async fn await_mapping(&self, fetch: &mut Fetch) -> Result<()> {
        let unsettled = lock(&self.faults.unsettled).clone();
        let mapped = fetch.mapping.end().await;
        for scopes in unsettled {
            scopes.await.ok();
        }
        self.faults.check().and(mapped)
    }
}
