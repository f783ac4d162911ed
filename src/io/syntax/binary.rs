//! Reads numbers from a slice of bytes, with an error where the slice ends too soon.

use crate::geometry::Xy;
use crate::io::{Error, Result};

pub(in crate::io) struct ByteReader<'a> {
    pub(in crate::io) rest: &'a [u8],
    pub(in crate::io) is_big_endian: bool,
}

impl<'a> ByteReader<'a> {
    pub(in crate::io) fn little_endian(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, is_big_endian: false }
    }

    pub(in crate::io) fn take(&mut self, len: usize) -> Result<&'a [u8]> {
        self.rest.split_off(..len).ok_or_else(|| Error::malformed("the data is cut short"))
    }

    /// The bytes of the next number, in little-endian order.
    pub(in crate::io) fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let mut bytes = [0; N];
        bytes.copy_from_slice(self.take(N)?);
        if self.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    pub(in crate::io) fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    /// Reads a count or a size of 32 bits.
    pub(in crate::io) fn count(&mut self) -> Result<usize> {
        self.u32().map(|count| count as usize)
    }

    /// Reads `count` points of `dimensions` doubles each, and keeps x and y. Nothing is allocated
    /// unless the bytes are there.
    pub(in crate::io) fn points(&mut self, count: usize, dimensions: usize) -> Result<Vec<Xy>> {
        let (doubles, _) = self.take(count.saturating_mul(8 * dimensions))?.as_chunks();
        let double = |bytes| {
            if self.is_big_endian { f64::from_be_bytes(bytes) } else { f64::from_le_bytes(bytes) }
        };
        Ok(doubles
            .chunks_exact(dimensions)
            .map(|point| [double(point[0]), double(point[1])])
            .collect())
    }
}

/// Cuts a list of points into rings or lines, given where each but the first starts.
pub(in crate::io) fn split_points(
    points: &[Xy],
    starts: impl Iterator<Item = usize>,
) -> Result<Vec<Vec<Xy>>> {
    let mut start = 0;
    let piece = |end| {
        let piece = points.get(std::mem::replace(&mut start, end)..end);
        piece.map(<[Xy]>::to_vec).ok_or_else(|| Error::malformed("its parts are out of order"))
    };
    starts.chain([points.len()]).map(piece).collect()
}
