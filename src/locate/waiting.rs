//! Lets one body of code serve a blocking call and its async form.
//!
//! A browser's thread may not wait for the GPU, so each query that reads a result is an `async fn`, and
//! reads through this file. Outside a browser such a read blocks until it has its items. The future is
//! then ready when it is first polled, and [`blocking`] needs no executor.

use std::ops::Range;

use futures::FutureExt;

use crate::backend::step::Record;
use crate::backend::{Backend, BackendKind, Buffer};
use crate::error::{Error, Result};

/// Whether the thread must return to an event loop to get a result from the GPU.
pub(super) const IS_BROWSER: bool = cfg!(target_arch = "wasm32");

/// What a blocking call on a GPU gives in a browser.
pub(super) const WOULD_BLOCK: Error = Error::WouldBlock { what: "a result from the GPU" };

/// Runs a query to its end on this thread.
pub(super) fn blocking<T>(query: impl Future<Output = Result<T>>) -> Result<T> {
    query.now_or_never().unwrap_or(Err(WOULD_BLOCK))
}

/// The async form of [`Backend::read`].
pub(super) async fn read<T: Record>(
    backend: &Backend,
    buffer: &Buffer<T>,
    range: Range<u32>,
) -> Result<Vec<T>> {
    let mut items = Vec::new();
    backend.start_read(buffer, range)?.arrived().await?.append_to(&mut items).map(|()| items)
}

/// The async form of [`Backend::download`].
pub(super) async fn download<T: Record>(backend: &Backend, buffer: Buffer<T>) -> Result<Vec<T>> {
    match backend.kind() {
        BackendKind::Gpu => read(backend, &buffer, 0..buffer.len()).await,
        _ => backend.download(buffer),
    }
}
