//! A batch of rows, kept in the form in which they are quickest to write again.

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
    #[inline]
    pub fn plain_csv(&self, row: usize) -> Option<&str> {
        let starts = self.starts.get(row.checked_mul(self.width)?..)?;
        let text = &self.text[*starts.first()? as usize..*starts.get(self.width)? as usize - 1];
        (self.is_plain || marks(text) == self.width - 1).then_some(text)
    }

    /// For `text` and `starts` as they are kept.
    pub(super) fn new(width: usize, text: String, starts: Vec<u32>) -> Self {
        // One pass over all the text is much quicker than one for each row.
        let is_plain = marks(&text) == starts.len() - 1;
        Self { width, text, starts, is_plain, numbers: Vec::new() }
    }

    #[inline(always)]
    pub(super) fn field(&self, row: usize, column: usize) -> &str {
        let at = row * self.width + column;
        &self.text[self.starts[at] as usize..self.starts[at + 1] as usize - 1]
    }
}

/// The number of bytes that mean something in CSV.
fn marks(text: &str) -> usize {
    let is_mark = |byte: u8| (byte == b',') | (byte == b'"') | (byte == b'\r') | (byte == b'\n');
    // Sums that fit in a byte are made many at a time.
    let in_block = |block: &[u8]| block.iter().map(|&byte| u8::from(is_mark(byte))).sum::<u8>();
    text.as_bytes().chunks(128).map(|block| usize::from(in_block(block))).sum()
}
