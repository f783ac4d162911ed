//! A list of segments.

use super::formats::{Format, has_wkt_column};
use super::input::Peeked;
use super::{Columns, DecimalMark, Error, Input, Result, Table};
use crate::geometry::{Map, Xy};

/// Segments read from CSV with the columns `x1,y1,x2,y2`, or from a file of shapes.
///
/// Shapes give, feature by feature, the edges of their rings and then those of their lines. Edges of
/// no length are kept.
///
/// ```
/// use geocascade::io::{Input, SegmentFile};
///
/// let file = SegmentFile::read(Input::from_reader("road.wkt", "LINESTRING (0 0, 1 0, 1 2)".as_bytes()))?;
/// assert_eq!(file.segments(), [[[0.0, 0.0], [1.0, 0.0]], [[1.0, 0.0], [1.0, 2.0]]]);
/// # Ok::<(), geocascade::io::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct SegmentFile {
    segments: Vec<[Xy; 2]>,
    warnings: Vec<String>,
}

impl SegmentFile {
    /// Reads all of `input`.
    ///
    /// # Errors
    /// If it cannot be read, is damaged, or has a row or a feature without finite coordinates.
    pub fn read(input: Input) -> Result<Self> {
        Self::read_with(input, None)
    }

    /// The same, with the decimal mark stated for a CSV file that leaves it in doubt.
    ///
    /// # Errors
    /// As for [`Self::read`].
    pub fn read_with(input: Input, mark: Option<DecimalMark>) -> Result<Self> {
        let name = input.name().to_owned();
        let columns =
            mark.into_iter().fold(Columns::named(["x1", "y1", "x2", "y2"]), Columns::decimal_mark);
        let file = input.peek().and_then(|input| match Format::of(&input)? {
            Format::Csv if Table::names_all(&input, &columns) || !has_wkt_column(&input) => {
                Self::of_table(Table::open_peeked(name.clone(), input, &columns)?)
            }
            format => Self::of_shapes(&name, format, input),
        });
        file.map_err(|error| error.in_file(&name))
    }

    fn of_table(mut table: Table) -> Result<Self> {
        let mut segments = Vec::new();
        while let Some(rows) = table.next_rows()? {
            table.require_numbers()?;
            segments.extend(rows.numbers().as_chunks().0.as_chunks().0);
        }
        Ok(Self { segments, warnings: table.warnings() })
    }

    fn of_shapes(name: &str, format: Format, input: Peeked) -> Result<Self> {
        let mut file = Self::default();
        for (number, feature) in format.read(input, &mut file.warnings)?.into_iter().enumerate() {
            let not_finite = || Error::malformed("a coordinate is not finite").in_feature(number);
            let mut area = Map::new();
            area.push_multipolygon(feature.parts).map_err(|_| not_finite())?;
            if !feature.lines.iter().flatten().flatten().all(|it| it.is_finite()) {
                return Err(not_finite());
            }
            let steps = feature
                .lines
                .iter()
                .flat_map(|line| line.windows(2))
                .map(|ends| [ends[0], ends[1]]);
            file.segments.extend(area.edges().chain(steps));
        }
        file.warnings
            .extend(file.segments.is_empty().then(|| "it has no line or polygon".to_owned()));
        file.warnings.iter_mut().for_each(|warning| *warning = format!("{name}: {warning}"));
        Ok(file)
    }

    /// The segments, in the file's order.
    pub fn segments(&self) -> &[[[f64; 2]; 2]] {
        &self.segments
    }

    /// What a person should be told about the file, one sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }
}
