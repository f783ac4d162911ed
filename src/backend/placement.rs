//! For a job that moves between rayon and a GPU.

use std::sync::Arc;

use super::step::Record;
use super::{Backend, BackendKind, Buffer, Engine, buffer_len};
use crate::error::Result;

impl Backend {
    /// Rayon, with the report of this backend.
    pub(crate) fn rayon(&self) -> Self {
        Self { engine: Arc::new(Engine::Cpu), ..self.clone() }
    }

    /// Whether this is a GPU that [`Self::auto`] chose, so that a job may run on rayon where that is
    /// quicker.
    pub(crate) fn may_choose_rayon(&self) -> bool {
        self.is_automatic && self.kind() == BackendKind::Gpu
    }

    /// A buffer of `items`, for steps that only read it. On rayon they are not copied.
    pub(crate) fn upload_shared<T: Record>(&self, items: &Arc<Vec<T>>) -> Result<Buffer<T>> {
        buffer_len(items.len())?;
        match self.kind() {
            BackendKind::Cpu => Ok(Buffer::shared(Arc::clone(items))),
            _ => self.upload_slice(items),
        }
    }

    /// A copy on this backend of a buffer that is on rayon.
    pub(crate) fn copy_of<T: Record>(&self, buffer: &Buffer<T>) -> Result<Buffer<T>> {
        self.upload_slice(buffer.host())
    }
}
