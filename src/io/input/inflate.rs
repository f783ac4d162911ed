//! Decompression, with a limit that stops a small archive from filling the memory.
//!
//! Deflate can expand data about 1,000-fold, and more by nesting archives. Real maps and tables
//! expand 3- to 30-fold. The limit relates what comes out to the size of the outermost file.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use flate2::read::MultiGzDecoder;

use crate::io::{Error, ErrorKind, Result};

/// Any archive may inflate to this size. Beyond it, the ratio is limited.
const ALWAYS_ALLOWED: u64 = 256 << 20;
const MAX_RATIO: u64 = 200;

/// The size of the outermost file, or as much of it as has been read if it is a stream.
#[derive(Clone, Default)]
pub(super) struct PackedSize(Arc<AtomicU64>);

impl PackedSize {
    pub(super) fn add(&self, bytes: u64) {
        self.0.fetch_add(bytes, Ordering::Relaxed);
    }

    /// Wraps the outermost file, so that its bytes are counted as they are read.
    pub(super) fn counting(&self, reader: Box<dyn Read + Send>) -> Box<dyn Read + Send> {
        Box::new(Counting { reader, size: self.clone() })
    }

    pub(super) fn check(&self, inflated: u64) -> Result<()> {
        if inflated <= ALWAYS_ALLOWED.max(self.0.load(Ordering::Relaxed).saturating_mul(MAX_RATIO))
        {
            return Ok(());
        }
        let message = format!(
            "it inflates past the limit, to over {} MiB and over {MAX_RATIO} times its size. \
             If you trust it, unpack it first",
            ALWAYS_ALLOWED >> 20
        );
        Err(Error::new(ErrorKind::TooLarge, message))
    }
}

struct Counting {
    reader: Box<dyn Read + Send>,
    size: PackedSize,
}

impl Read for Counting {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader.read(buffer).inspect(|&len| self.size.add(len as u64))
    }
}

pub(super) fn gunzip(reader: Box<dyn Read + Send>, packed: &PackedSize) -> Box<dyn Read + Send> {
    Box::new(Gunzip { decoder: MultiGzDecoder::new(reader), packed: packed.clone(), inflated: 0 })
}

struct Gunzip {
    decoder: MultiGzDecoder<Box<dyn Read + Send>>,
    packed: PackedSize,
    inflated: u64,
}

impl Read for Gunzip {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.decoder.read(buffer).map_err(|error| as_damage(error, self.inflated))?;
        self.inflated += len as u64;
        self.packed.check(self.inflated).map_err(io::Error::other)?;
        Ok(len)
    }
}

/// Marks a decoder's complaint as damage to the file. Errors of the system pass through.
pub(super) fn as_damage(error: io::Error, inflated: u64) -> io::Error {
    use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
    if !matches!(error.kind(), InvalidData | InvalidInput | UnexpectedEof) {
        return error;
    }
    let message = format!("its compressed data is damaged or cut short: {error}");
    io::Error::other(Error::malformed(message).at_byte(inflated))
}
