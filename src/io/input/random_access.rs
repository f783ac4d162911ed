//! Bytes that can be read at any offset, for the formats whose index is at their end.

use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

trait Seekable: Read + Seek + Send {}

impl<T: Read + Seek + Send> Seekable for T {}

/// A file or a buffer. Its clones share it.
#[derive(Clone)]
pub(in crate::io) struct RandomAccess {
    bytes: Arc<Mutex<dyn Seekable>>,
    len: u64,
}

impl RandomAccess {
    pub(super) fn new(mut bytes: impl Read + Seek + Send + 'static) -> io::Result<Self> {
        let len = bytes.seek(SeekFrom::End(0))?;
        Ok(Self { bytes: Arc::new(Mutex::new(bytes)), len })
    }

    pub(in crate::io) fn size(&self) -> u64 {
        self.len
    }

    /// A stream of the bytes in `range`, which ends early if the range goes past the end.
    pub(in crate::io) fn section(&self, range: Range<u64>) -> Section {
        Section { whole: self.clone(), range: range.start..range.end.min(self.len) }
    }
}

pub(in crate::io) struct Section {
    whole: RandomAccess,
    range: Range<u64>,
}

impl Read for Section {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.range.is_empty() {
            return Ok(0);
        }
        let mut bytes = self.whole.bytes.lock().unwrap_or_else(PoisonError::into_inner);
        bytes.seek(SeekFrom::Start(self.range.start))?;
        let len = (&mut *bytes).take(self.range.end - self.range.start).read(buffer)?;
        self.range.start += len as u64;
        Ok(len)
    }
}
