//! The three kinds of file that rows come from: CSV, Parquet, and any format of shapes.

use super::cells::CellsBuilder;
use super::layout::Layout;
use super::names::{Fit, are_degrees};
use super::number::Notation;
use super::wanted::Wanted;
use super::{Columns, Rows};
use crate::io::crs::Crs;
use crate::io::csv::Records;
use crate::io::feature::Feature;
use crate::io::input::Source;
#[cfg(feature = "parquet")]
use crate::io::parquet::{GeometryField, ParquetFile};
use crate::io::{Result, Value, ValueKind, formats};

/// A batch ends at whichever of these comes first.
const BATCH_ROWS: usize = 1 << 16;
const BATCH_BYTES: usize = 1 << 23;

/// The most that a batch of Parquet may take, so that its text can be indexed by 32 bits.
#[cfg(feature = "parquet")]
const MAX_PARQUET_BYTES: usize = 1 << 29;

pub(super) enum Reader {
    Csv {
        records: Box<Records>,
        /// The line of each row of the last batch, and whether it had more fields than the header.
        origins: Vec<(u64, bool)>,
        /// The size of the last batch's text, which the next is likely to be near.
        batch_bytes: usize,
    },
    /// The features, and the numbers of the next one and of its next point.
    Features { features: Vec<Feature>, next: (usize, usize) },
    #[cfg(feature = "parquet")]
    Parquet(Box<ParquetFile>),
}

/// What is known of a table's coordinate system.
pub(super) enum PointsCrs {
    Stated(Crs),
    /// It is WGS 84 if the values fit, because of the columns' names or the file's format.
    LikelyWgs84,
    Unknown,
}

/// A table that is ready to give its first row.
pub(super) struct Opened {
    pub(super) reader: Reader,
    pub(super) header: Vec<String>,
    /// The type of each column. It is empty for Parquet, which has types of its own.
    pub(super) kinds: Vec<ValueKind>,
    pub(super) wanted: Wanted,
    pub(super) crs: PointsCrs,
    pub(super) warnings: Vec<String>,
}

impl Opened {
    pub(super) fn new(mut source: Source, columns: &Columns) -> Result<Self> {
        let mut opened = match source.format {
            #[cfg(feature = "parquet")]
            crate::io::input::Format::Parquet => Self::parquet(&mut source, columns)?,
            _ if formats::is_csv(&source) => Self::csv(&mut source, columns)?,
            _ => return Self::features(source, columns),
        };
        source.finish_layers()?;
        opened.warnings.splice(0..0, source.warnings);
        opened.crs = source.crs.map_or(opened.crs, PointsCrs::Stated);
        Ok(opened)
    }

    fn csv(source: &mut Source, columns: &Columns) -> Result<Self> {
        let Layout { dialect, header, wanted, crs, warning } = Layout::of(source, columns)?;
        let records = Box::new(Records::new(source, dialect)?);
        Ok(Self {
            reader: Reader::Csv { records, origins: Vec::new(), batch_bytes: 0 },
            kinds: vec![ValueKind::Text; header.len()],
            crs: crs.map_or_else(|| crs_by_names(&header, &wanted), PointsCrs::Stated),
            header,
            wanted,
            warnings: warning.into_iter().collect(),
        })
    }

    /// Each point of each feature is a row of `x`, `y` and the feature's properties.
    fn features(source: Source, columns: &Columns) -> Result<Self> {
        let layer = formats::read(source)?;
        let rename = |name: &String| match name.as_str() {
            "x" | "y" => format!("property_{name}"),
            _ => name.clone(),
        };
        let header: Vec<_> = ["x", "y"]
            .map(String::from)
            .into_iter()
            .chain(layer.names.as_slice().iter().map(rename))
            .collect();
        let columns = columns.clone().or_first_two();
        let places = columns.find(&header, Fit::Whole)?.ok_or_else(|| columns.missing(&header))?;
        let kinds = [ValueKind::Float; 2].into_iter().chain(layer.column_kinds()).collect();
        // The layer's system is that of its points, and says nothing of coordinates among its properties.
        let is_geometry = places.iter().all(|&place| place < 2);
        let properties = layer.features.iter().take(500).flat_map(|feature| &feature.properties);
        let texts =
            properties.filter(|it| places.contains(&(it.name + 2))).map(|it| it.value().text());
        let wanted = Wanted::numbers(places.clone(), &columns, Notation::inferred(texts, b','));
        let crs = match layer.crs {
            Some(crs) if is_geometry || crs.is_from_user => PointsCrs::Stated(crs),
            _ if is_geometry && layer.defaults_to_wgs84 => PointsCrs::LikelyWgs84,
            _ => crs_by_names(&header, &wanted),
        };
        let reader = Reader::Features { features: layer.features, next: (0, 0) };
        Ok(Self { reader, header, kinds, wanted, crs, warnings: layer.warnings })
    }

    /// GeoParquet's points come first, then columns by name, and then any other column of points.
    #[cfg(feature = "parquet")]
    fn parquet(source: &mut Source, columns: &Columns) -> Result<Self> {
        let mut file = ParquetFile::open(source.random_access()?)?;
        let header = file.header();
        file.peek()?;
        let by_name = Fit::ALL
            .into_iter()
            .find_map(|fit| columns.find(&header, fit).transpose().map(|found| (fit, found)));
        let is_named = matches!(by_name, Some((fit, _)) if !fit.is_guess());
        let geometry = match columns.may_be_geometry() {
            true => GeometryField::find(&mut file)
                .or_else(|error| if by_name.is_some() { Ok(None) } else { Err(error) })?,
            false => None,
        };
        let geometry = geometry.filter(|it| {
            columns.allows_geometry(&header, it.field) && (it.is_declared || !is_named)
        });
        let first = geometry
            .as_ref()
            .zip(file.peek()?)
            .and_then(|(geometry, batch)| geometry.first_shape(batch));
        let has_points = first
            .as_ref()
            .is_none_or(|(shape, _)| shape.parts.is_empty() && shape.lines.is_empty());

        let mut warnings = Vec::new();
        let (wanted, crs) = match (geometry.filter(|_| has_points), by_name) {
            (Some(field), _) => {
                let crs = first.and_then(|(_, crs)| crs);
                let stated =
                    field.crs.clone().or(crs.clone()).map_or(PointsCrs::Unknown, PointsCrs::Stated);
                (Wanted::Geometry { field, crs }, stated)
            }
            (None, Some((fit, places))) => {
                let places = places?;
                warnings.extend(fit.is_guess().then(|| Columns::guess_warning(&header, &places)));
                let wanted =
                    Wanted::numbers(places, columns, Notation::inferred([].into_iter(), b','));
                let crs = crs_by_names(&header, &wanted);
                (wanted, crs)
            }
            (None, None) => return Err(columns.missing(&header)),
        };
        Ok(Self {
            reader: Reader::Parquet(file.into()),
            header,
            kinds: Vec::new(),
            wanted,
            crs,
            warnings,
        })
    }
}

fn crs_by_names(header: &[String], wanted: &Wanted) -> PointsCrs {
    match wanted {
        Wanted::Numbers { places, .. }
            if places.len() == 2 && are_degrees([0, 1].map(|i| &header[places[i]][..])) =>
        {
            PointsCrs::LikelyWgs84
        }
        _ => PointsCrs::Unknown,
    }
}

impl Reader {
    /// The next batch, without its numbers. It is empty at the end.
    pub(super) fn next(&mut self, width: usize) -> Result<Rows> {
        let cells = match self {
            Self::Csv { records, origins, batch_bytes } => {
                let mut cells = CellsBuilder::new(width, origins.len(), *batch_bytes / 8 * 9);
                origins.clear();
                while origins.len() < BATCH_ROWS && cells.text_bytes() < BATCH_BYTES {
                    origins.push(match records.offer(|text, mark| cells.push_line(text, mark)) {
                        Some(line) => (line, false),
                        None => match records.next()? {
                            Some((line, record)) => (line, cells.push_record(record)),
                            None => break,
                        },
                    });
                }
                *batch_bytes = cells.text_bytes();
                cells
            }
            Self::Features { features, next } => feature_rows(features, next, width),
            #[cfg(feature = "parquet")]
            Self::Parquet(file) => match file.next_batch()? {
                Some(batch) if batch.size > MAX_PARQUET_BYTES => {
                    return Err(crate::io::Error::new(
                        crate::io::ErrorKind::TooLarge,
                        "its rows are past the limit of about 1 MiB each",
                    ));
                }
                Some(batch) => return Ok(Rows::from_batch(batch)),
                None => CellsBuilder::new(width, 0, 0),
            },
        };
        Ok(Rows::from_cells(cells.finish()))
    }

    /// For CSV, the line of each row of the last batch, and whether it had too many fields.
    pub(super) fn origins(&self) -> &[(u64, bool)] {
        if let Self::Csv { origins, .. } = self { origins } else { &[] }
    }

    pub(super) fn warnings(&self) -> Vec<String> {
        if let Self::Csv { records, .. } = self { records.warnings().collect() } else { Vec::new() }
    }
}

/// A feature without a point gives one row, whose coordinates are NaN.
fn feature_rows(
    features: &[Feature],
    (number, point): &mut (usize, usize),
    width: usize,
) -> CellsBuilder {
    let (mut cells, mut rows) = (CellsBuilder::new(width, 0, 0), 0);
    while let Some(Feature { shape, properties }) = features.get(*number)
        && rows < BATCH_ROWS
        && cells.text_bytes() < BATCH_BYTES
    {
        for coordinate in shape.points.get(*point).unwrap_or(&[f64::NAN; 2]) {
            cells.push_value(Value::new(ValueKind::Float, &format!("{coordinate:?}")));
        }
        let mut values = vec![Value::NULL; width - 2];
        // If a name is repeated, the first value counts.
        properties.iter().rev().for_each(|property| values[property.name] = property.value());
        values.into_iter().for_each(|value| cells.push_value(value));
        (*number, *point) =
            if *point + 1 < shape.points.len() { (*number, *point + 1) } else { (*number + 1, 0) };
        rows += 1;
    }
    cells
}
