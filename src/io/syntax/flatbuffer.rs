//! Reads FlatBuffers, in which FlatGeobuf and Arrow's schemas are stored. Every access is checked.
//!
//! A table starts with the distance back to its vtable, which gives the position of each field
//! within the table. Strings, vectors and other tables are reached by offsets that point forward.

use super::binary::ByteReader;
use crate::io::{Error, Result};

#[derive(Clone, Copy)]
pub(in crate::io) struct FlatTable<'a> {
    buffer: &'a [u8],
    /// Where the table starts in the buffer.
    pub(in crate::io) position: usize,
}

impl<'a> FlatTable<'a> {
    pub(in crate::io) fn root(buffer: &'a [u8]) -> Result<Self> {
        Self { buffer, position: 0 }.table_at(0)
    }

    fn reader(self, at: usize) -> ByteReader<'a> {
        ByteReader::little_endian(self.buffer.get(at..).unwrap_or_default())
    }

    /// The position that the offset at `at` points to.
    fn follow(self, at: usize) -> Result<usize> {
        Ok(at.saturating_add(self.reader(at).count()?))
    }

    fn table_at(self, offset: usize) -> Result<Self> {
        Ok(Self { position: self.follow(offset)?, ..self })
    }

    /// The position of a field, unless it was left out.
    fn field(self, number: usize) -> Result<Option<usize>> {
        let back = i64::from(self.reader(self.position).u32()?.cast_signed());
        let vtable = usize::try_from(self.position as i64 - back);
        let vtable = vtable.map_err(|_| Error::malformed("an offset points outside the data"))?;
        let entry = |at| self.reader(vtable + at).array().map(u16::from_le_bytes).map(usize::from);
        let at = 4 + 2 * number;
        let offset = if at < entry(0)? { entry(at)? } else { 0 };
        Ok((offset != 0).then_some(self.position + offset))
    }

    /// The little-endian bytes of a field that is a number.
    pub(in crate::io) fn scalar<const N: usize>(self, number: usize) -> Result<Option<[u8; N]>> {
        self.field(number)?.map(|at| self.reader(at).array()).transpose()
    }

    /// The position of the table, string or vector that a field points to.
    pub(in crate::io) fn target(self, number: usize) -> Result<Option<usize>> {
        self.field(number)?.map(|at| self.follow(at)).transpose()
    }

    pub(in crate::io) fn table(self, number: usize) -> Result<Option<Self>> {
        Ok(self.target(number)?.map(|position| Self { position, ..self }))
    }

    /// The bytes of a string, or of a vector whose items have `item_size` bytes each.
    pub(in crate::io) fn vector(self, number: usize, item_size: usize) -> Result<&'a [u8]> {
        let Some(at) = self.target(number)? else { return Ok(&[]) };
        let mut reader = self.reader(at);
        reader.count().and_then(|len| reader.take(len.saturating_mul(item_size)))
    }

    pub(in crate::io) fn tables(self, number: usize) -> Result<Vec<Self>> {
        let (start, len) = (self.target(number)?.unwrap_or(0), self.vector(number, 4)?.len());
        (start + 4..start + 4 + len).step_by(4).map(|offset| self.table_at(offset)).collect()
    }
}
