//! A list of segments.

use super::formats::{self, GeometryColumn};
use super::input::Source;
use super::{Columns, DecimalMark, Error, Input, Result, Table};
use crate::geometry::{Map, Xy};

/// Segments read from a table with the columns `x1,y1,x2,y2`, or from a file of shapes.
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
        let columns =
            mark.into_iter().fold(Columns::named(["x1", "y1", "x2", "y2"]), Columns::decimal_mark);
        input.read_with(|mut source| match is_table(&mut source, &columns)? {
            true => Self::of_table(Table::from_source(source, &columns)?),
            false => Self::of_shapes(source),
        })
    }

    fn of_table(mut table: Table) -> Result<Self> {
        let mut segments = Vec::new();
        while let Some(rows) = table.next_rows()? {
            table.require_numbers()?;
            segments.extend(rows.numbers().as_chunks().0.as_chunks().0);
        }
        Ok(Self { segments, warnings: table.warnings() })
    }

    fn of_shapes(source: Source) -> Result<Self> {
        let (name, layer) = (source.name.clone(), formats::read(source)?);
        let mut file = Self { segments: Vec::new(), warnings: layer.warnings };
        for (number, shape) in layer.features.into_iter().map(|it| it.shape).enumerate() {
            let not_finite = || Error::malformed("a coordinate is not finite").in_feature(number);
            let mut area = Map::new();
            area.push_multipolygon(shape.parts.into_iter().chain([shape.ungrouped_rings]))
                .map_err(|_| not_finite())?;
            if !shape.lines.iter().flatten().flatten().all(|it| it.is_finite()) {
                return Err(not_finite());
            }
            let steps =
                shape.lines.iter().flat_map(|line| line.windows(2)).map(|ends| [ends[0], ends[1]]);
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

/// Whether the segments are in columns of numbers, and not in a column of geometries.
fn is_table(source: &mut Source, columns: &Columns) -> Result<bool> {
    #[cfg(feature = "parquet")]
    if source.format == super::input::Format::Parquet {
        let header = super::parquet::ParquetFile::open(source.random_access()?)?.header();
        return Ok(header.iter().any(|name| name.eq_ignore_ascii_case("x1")));
    }
    Ok(formats::is_csv(source)
        && (Table::names_all(source, columns) || GeometryColumn::find(source).is_none()))
}
