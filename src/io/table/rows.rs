//! A batch of rows, kept in the form in which they are quickest to write again.

use csv::StringRecord;

/// A batch of rows from a [`Table`](super::Table).
#[derive(Debug, Clone)]
pub struct Rows {
    width: usize,
    /// Every field, with a comma after it.
    text: String,
    /// Where each field starts, and then the end. The limits on a batch and a record keep these small.
    starts: Vec<u32>,
    /// Whether it is known that no field needs quotes.
    is_plain: bool,
    pub(super) numbers: Vec<f64>,
}

impl Rows {
    /// The number of rows.
    pub fn len(&self) -> usize {
        (self.starts.len() - 1) / self.width
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// The wanted columns, row by row. If one of a row's is not usable, all of them are NaN.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The text of one row, with a field for each column of the header. A short row is padded, and
    /// the surplus of a long one is joined to its last field. Past the last row, there are none.
    pub fn fields(&self, row: usize) -> impl Iterator<Item = &str> {
        let width = if row < self.len() { self.width } else { 0 };
        (0..width).map(move |column| self.field(row, column))
    }

    /// The [`fields`](Self::fields) with commas between them, ready to be written as CSV. It is
    /// `None` if one of them would need quotes, or there is no such row.
    pub fn plain_csv(&self, row: usize) -> Option<&str> {
        let starts = self.starts.get(row.checked_mul(self.width)?..)?;
        let text = &self.text[*starts.first()? as usize..*starts.get(self.width)? as usize - 1];
        (self.is_plain || marks(text) == self.width - 1).then_some(text)
    }

    /// With room for so many rows and bytes.
    pub(super) fn new(width: usize, rows: usize, bytes: usize) -> Self {
        let (text, mut starts) =
            (String::with_capacity(bytes), Vec::with_capacity(rows * width + 1));
        starts.push(0);
        Self { width: width.max(1), text, starts, is_plain: false, numbers: Vec::new() }
    }

    pub(super) fn field(&self, row: usize, column: usize) -> &str {
        let at = row * self.width + column;
        &self.text[self.starts[at] as usize..self.starts[at + 1] as usize - 1]
    }

    pub(super) fn text_bytes(&self) -> usize {
        self.text.len()
    }

    /// Returns whether the record had a surplus.
    pub(super) fn push(&mut self, record: &StringRecord) -> bool {
        let has_surplus = (self.width..record.len()).any(|i| !record[i].is_empty());
        let whole_fields = self.width - usize::from(has_surplus);
        (0..whole_fields).for_each(|i| self.push_field(record.get(i).unwrap_or_default()));
        if has_surplus {
            self.push_field(&record.iter().skip(whole_fields).collect::<Vec<_>>().join(","));
        }
        has_surplus
    }

    #[inline]
    fn push_field(&mut self, field: &str) {
        self.text.push_str(field);
        self.text.push(',');
        self.starts.push(self.text.len() as u32);
    }

    /// Follows the last `push`. One pass over all the text is much quicker than one for each row.
    pub(super) fn close(&mut self) {
        self.is_plain = marks(&self.text) == self.starts.len() - 1;
    }
}

/// The number of bytes that mean something in CSV.
fn marks(text: &str) -> usize {
    let is_mark = |byte: u8| (byte == b',') | (byte == b'"') | (byte == b'\r') | (byte == b'\n');
    // Sums that fit in a byte are made many at a time.
    let in_block = |block: &[u8]| block.iter().map(|&byte| u8::from(is_mark(byte))).sum::<u8>();
    text.as_bytes().chunks(128).map(|block| usize::from(in_block(block))).sum()
}
