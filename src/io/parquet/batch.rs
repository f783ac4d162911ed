//! Some rows of every column, and their values as numbers or as text.

use std::iter::Peekable;
use std::ops::Range;

use parquet::basic::{ConvertedType, Repetition};
use parquet::schema::types::{SchemaDescPtr, Type};

use super::column::{Column, Entry};
use crate::io::{Value, ValueKind};

#[derive(Debug)]
pub(in crate::io) struct Batch {
    schema: SchemaDescPtr,
    /// The leaf columns.
    pub(in crate::io) columns: Vec<Column>,
    /// For each field, its leaf columns.
    leaves: Vec<Range<usize>>,
    pub(super) len: usize,
    /// Roughly the memory that it takes, in bytes.
    pub(in crate::io) size: usize,
}

impl Batch {
    pub(super) fn new(schema: SchemaDescPtr) -> Self {
        let mut end = 0;
        let leaves = schema.root_schema().get_fields().iter().map(|field| {
            end += leaf_count(field);
            end - leaf_count(field)..end
        });
        let columns = schema.columns().iter().cloned().map(Column::new).collect();
        Self { leaves: leaves.collect(), schema, columns, len: 0, size: 0 }
    }

    pub(in crate::io) fn len(&self) -> usize {
        self.len
    }

    pub(in crate::io) fn width(&self) -> usize {
        self.leaves.len()
    }

    pub(super) fn leaves(&self, field: usize) -> &[Column] {
        &self.columns[self.leaves[field].clone()]
    }

    /// The column of a field that is not nested.
    #[inline]
    pub(super) fn flat(&self, field: usize) -> Option<&Column> {
        let column = self.leaves(field).first()?;
        (column.descriptor.path().parts().len() == 1 && column.descriptor.max_rep_level() == 0)
            .then_some(column)
    }

    /// The value, if it is stored as a float. Other numbers are read from their text.
    #[inline]
    pub(in crate::io) fn float(&self, field: usize, row: usize) -> Option<f64> {
        let column = self.flat(field)?;
        column.float(column.first_value(row)?)
    }

    /// Appends the text of a value, and returns its type. A nested value is written as JSON.
    pub(in crate::io) fn write_value(
        &self,
        field: usize,
        row: usize,
        text: &mut String,
    ) -> ValueKind {
        if let Some(column) = self.flat(field) {
            return column
                .first_value(row)
                .map_or(ValueKind::Null, |value| column.write_scalar(value, text));
        }
        let mut leaves: Vec<_> =
            self.leaves(field).iter().map(|it| (it, it.entries(row).peekable())).collect();
        let json = field_json(
            &self.schema.root_schema().get_fields()[field],
            &mut leaves,
            Levels::default(),
            false,
        );
        if json == "null" {
            return ValueKind::Null;
        }
        text.push_str(&json);
        ValueKind::Json
    }
}

fn leaf_count(field: &Type) -> usize {
    if field.is_primitive() { 1 } else { field.get_fields().iter().map(|it| leaf_count(it)).sum() }
}

/// A leaf column, and the entries of the row that have not been written yet.
type Leaf<'a, I> = (&'a Column, Peekable<I>);

/// The levels that an entry has if it is within the node of the schema that is being written.
#[derive(Clone, Copy, Default)]
struct Levels {
    definition: i16,
    repetition: i16,
}

/// Assembles a field, which may be null or repeated, from the next entries of its leaves.
/// `is_wrapper` says that the field is the group that a list puts around each item.
fn field_json<I: Iterator<Item = Entry>>(
    field: &Type,
    leaves: &mut [Leaf<I>],
    outer: Levels,
    is_wrapper: bool,
) -> String {
    let info = field.get_basic_info();
    let repetition = if info.has_repetition() { info.repetition() } else { Repetition::REQUIRED };
    let is_list = repetition == Repetition::REPEATED;
    let levels = Levels {
        definition: outer.definition + i16::from(repetition != Repetition::REQUIRED),
        repetition: outer.repetition + i16::from(is_list),
    };
    let next = |leaves: &mut [Leaf<I>]| {
        leaves.first_mut().and_then(|(_, entries)| entries.peek().copied())
    };
    if next(leaves).is_none_or(|entry| entry.definition < levels.definition) {
        leaves.iter_mut().for_each(|(_, entries)| _ = entries.next());
        return if is_list { "[]" } else { "null" }.to_owned();
    }
    let mut items = vec![item_json(field, leaves, levels, is_wrapper)];
    while is_list && next(leaves).is_some_and(|entry| entry.repetition == levels.repetition) {
        items.push(item_json(field, leaves, levels, is_wrapper));
    }
    if is_list { format!("[{}]", items.join(",")) } else { items.concat() }
}

/// Assembles one occurrence of a field that is known to be present.
fn item_json<I: Iterator<Item = Entry>>(
    field: &Type,
    mut leaves: &mut [Leaf<I>],
    levels: Levels,
    is_wrapper: bool,
) -> String {
    if field.is_primitive() {
        let ((column, entries), mut text) = (&mut leaves[0], String::new());
        let value = entries.next().and_then(|entry| entry.value);
        let kind = value.map_or(ValueKind::Null, |value| column.write_scalar(value, &mut text));
        return Value::new(kind, &text).to_json();
    }
    let annotation = field.get_basic_info().converted_type();
    let is_collection = matches!(annotation, ConvertedType::LIST | ConvertedType::MAP);
    match field.get_fields() {
        [only] if is_wrapper || is_collection => {
            field_json(only, leaves, levels, annotation == ConvertedType::LIST)
        }
        members => {
            let member = |member: &std::sync::Arc<Type>| {
                let own = leaves.split_off_mut(..leaf_count(member)).unwrap_or_default();
                format!(
                    "{}:{}",
                    serde_json::Value::from(member.name()),
                    field_json(member, own, levels, false)
                )
            };
            format!("{{{}}}", members.iter().map(member).collect::<Vec<_>>().join(","))
        }
    }
}
