//! Adds columns to the Arrow schema that pyarrow, pandas and Polars store in a Parquet file.
//!
//! That schema holds what Parquet's own cannot: time zones, categories, durations and the like.
//! Readers ignore or reject it unless it lists every column. It is a FlatBuffer, in which all
//! offsets point forward. So a new list of fields can be put in front of the old buffer, and can
//! point to the old fields where they are, whatever their types.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::io::ValueKind;
use crate::io::syntax::flatbuffer::FlatTable;

/// Takes and returns the value of the metadata `ARROW:schema`. The result is `None` if the old
/// value is not a schema of `field_count` fields. The layouts are those of Arrow's `Message.fbs`
/// and `Schema.fbs`.
pub(in crate::io) fn extend_arrow_schema(
    encoded: &str,
    field_count: usize,
    added: &[(&str, ValueKind)],
) -> Option<String> {
    let framed = STANDARD.decode(encoded).ok()?;
    let old = framed.strip_prefix(&[0xff; 4]).unwrap_or(&framed).get(4..)?;
    let old_message = FlatTable::root(old).ok()?;
    let old_schema = old_message.table(2).ok()??;
    let old_fields = old_schema.tables(1).ok().filter(|fields| fields.len() == field_count)?;
    let (version, old_metadata) = (old_message.scalar(0).ok()??, old_schema.target(2).ok()?);

    let mut buffer = Builder(vec![0; 4]);
    // A message has a version, the type of its header (1 for a schema), and the header.
    let message = buffer.table(0, &[Some(u16::from_le_bytes(version).into()), Some(1), Some(0)]);
    // A schema has a byte order, fields and metadata.
    let schema = buffer.table(message[2], &[None, Some(0), old_metadata.map(|_| 0)]);
    let fields = buffer.vector(
        schema[1],
        field_count + added.len(),
        &vec![0; 4 * (field_count + added.len())],
    );
    for (i, (name, kind)) in added.iter().enumerate() {
        let (code, parameters): (u32, &[Option<u32>]) = match kind {
            ValueKind::Integer => (2, &[Some(64), Some(1)]), // Int: the bits, and that it is signed.
            ValueKind::Float => (3, &[Some(2)]),             // FloatingPoint: double precision.
            ValueKind::Boolean => (6, &[]),
            _ => (5, &[]), // Utf8.
        };
        // A field has a name, whether it is nullable, a type code, a type, a dictionary and children.
        let field = buffer.table(
            fields + 4 * (field_count + i),
            &[Some(0), Some(1), Some(code), Some(0), None, Some(0)],
        );
        buffer.vector(field[0], name.len(), &[name.as_bytes(), &[0]].concat());
        buffer.table(field[3], parameters);
        buffer.vector(field[5], 0, &[]);
    }
    let start = buffer.align(8);
    buffer.0.extend(old);
    buffer.align(8);
    (0..)
        .zip(old_fields)
        .for_each(|(i, field)| buffer.link(fields + 4 * i, start + field.position));
    old_metadata.inspect(|position| buffer.link(schema[2], start + position));
    Some(
        STANDARD
            .encode([&[0xff; 4], &(buffer.0.len() as u32).to_le_bytes(), &buffer.0[..]].concat()),
    )
}

/// Writes a FlatBuffer from front to back. Each new object fills in the offset that leads to it.
struct Builder(Vec<u8>);

impl Builder {
    fn align(&mut self, to: usize) -> usize {
        self.0.resize(self.0.len().next_multiple_of(to), 0);
        self.0.len()
    }

    fn link(&mut self, offset: usize, target: usize) {
        self.0[offset..offset + 4].copy_from_slice(&((target - offset) as u32).to_le_bytes());
    }

    /// Appends a table that gives four bytes to each field, and returns the fields' positions.
    fn table(&mut self, offset: usize, fields: &[Option<u32>]) -> Vec<usize> {
        let vtable = self.align(4);
        let entries = (1..).zip(fields).map(|(i, field)| field.map_or(0, |_| 4 * i));
        let sizes = [4 + 2 * fields.len() as u16, 4 + 4 * fields.len() as u16];
        self.0.extend(sizes.into_iter().chain(entries).flat_map(u16::to_le_bytes));
        let start = self.align(4);
        self.link(offset, start);
        let words =
            [(start - vtable) as u32].into_iter().chain(fields.iter().map(|it| it.unwrap_or(0)));
        self.0.extend(words.flat_map(u32::to_le_bytes));
        (1..=fields.len()).map(|i| start + 4 * i).collect()
    }

    /// Appends a vector of `len` items, and returns the position of the first.
    fn vector(&mut self, offset: usize, len: usize, bytes: &[u8]) -> usize {
        let start = self.align(4);
        self.link(offset, start);
        self.0.extend((len as u32).to_le_bytes().iter().chain(bytes));
        start + 4
    }
}
