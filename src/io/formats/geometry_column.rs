//! WKT or hexadecimal WKB: one geometry to a line, or a column of a CSV file.

use crate::io::csv::{Dialect, Records, Sample};
use crate::io::encoding::numbered_lines;
use crate::io::error::{excerpt, listed};
use crate::io::feature::{Feature, Layer, Property};
use crate::io::input::Source;
use crate::io::syntax::cell;
use crate::io::syntax::wkt::depths;
use crate::io::{Error, ErrorKind, Result, ValueKind};

/// A geometry may go on over several lines, until its brackets close.
pub(super) fn read_lines(text: &str) -> Result<Layer> {
    let is_comment = |line: &str| line.trim_start().starts_with('#') && !cell::is_null(line);
    let mut lines =
        numbered_lines(text).filter(|(_, line)| !line.trim().is_empty() && !is_comment(line));
    let mut layer = Layer::default();
    while let Some((line_number, line)) = lines.next() {
        let mut geometry = line.to_owned();
        let mut open = depths(line).last().map_or(0, |(_, depth)| depth);
        while open > 0
            && let Some((_, line)) = lines.next()
        {
            open += depths(line).last().map_or(0, |(_, depth)| depth);
            geometry.extend([" ", line]);
        }
        let number = layer.features.len();
        let feature =
            parse(&geometry, &mut layer).map_err(|e| e.at_line(line_number).in_feature(number))?;
        layer.features.push(feature);
    }
    Ok(layer)
}

fn parse(text: &str, layer: &mut Layer) -> Result<Feature> {
    if cell::is_null(text) {
        return Ok(Feature::default());
    }
    let (shape, crs) = cell::parse(text)?;
    layer.state_crs(crs).map(|()| shape.into())
}

/// Each row is a feature, and the other columns are its properties.
///
/// As in GDAL, a cell that is no geometry at all gives a feature without one, so that later
/// features keep their numbers. A geometry that is damaged is an error.
pub(super) fn read_table(source: &mut Source) -> Result<Layer> {
    let found = GeometryColumn::find(source).ok_or_else(|| {
        let message = "it is not GeoJSON, WKT, OBJ, or CSV with a column of WKT or WKB";
        Error::malformed(message).at_line(1)
    })?;
    let column = found.choose()?;
    let (mut records, mut layer) = (Records::new(source, found.dialect)?, Layer::default());
    let names = found
        .header
        .iter()
        .enumerate()
        .map(|(i, name)| (i != column).then(|| layer.names.add_column(name)));
    let names: Vec<Option<usize>> = names.collect();
    let (mut unread_count, mut first_unread) = (0, None);
    while let Some((line, fields)) = records.next()? {
        let number = layer.features.len();
        let place = |error: Error| error.at_line(line).in_feature(number);
        if fields.iter().skip(names.len()).any(|field| !field.is_empty()) {
            let message = "the row has more fields than the header: WKT with commas needs quotes";
            return Err(place(Error::malformed(message)));
        }
        let mut text = fields.get(column).map_or("", String::as_str);
        if !cell::is_null(text) && !cell::is_geometry(text) {
            unread_count += 1;
            first_unread.get_or_insert_with(|| format!("{} on line {line}", excerpt(text)));
            text = "";
        }
        let mut feature = parse(text, &mut layer).map_err(place)?;
        let property = |(name, text): (&Option<usize>, &String)| {
            Some(Property::new((*name)?, ValueKind::Text, text.as_str()))
        };
        feature.properties = names.iter().zip(fields).filter_map(property).collect();
        layer.features.push(feature);
    }
    layer.warnings.extend(records.warnings());
    layer.warnings.extend(first_unread.map(|first| {
        format!("{unread_count} rows have a geometry that cannot be read, and count as empty; the first is {first}")
    }));
    Ok(layer)
}

/// The layout of a CSV file that has geometries.
pub(in crate::io) struct GeometryColumn {
    pub(in crate::io) dialect: Dialect,
    pub(in crate::io) header: Vec<String>,
    /// Each column that has geometries, with the first of them.
    pub(in crate::io) candidates: Vec<(usize, String)>,
}

impl GeometryColumn {
    pub(in crate::io) fn find(source: &Source) -> Option<Self> {
        let samples = Sample::in_each_dialect(source);
        // The right delimiter leaves the first geometry whole, and gives its row the most fields.
        let rate = |sample: &Sample| {
            let mut rows = sample.rows.iter().enumerate();
            let (row, column) = rows
                .find_map(|(i, row)| Some((i, row.iter().position(|it| cell::is_geometry(it))?)))?;
            let is_cut = !source.is_whole && row + 1 == sample.rows.len();
            // The semicolon after an SRID is no delimiter.
            let before = &sample.rows[row][column.saturating_sub(1)];
            let has_lost_srid =
                column > 0 && sample.delimiter == b';' && before.to_uppercase().contains("SRID=");
            let is_whole =
                !has_lost_srid && (is_cut || cell::parse(&sample.rows[row][column]).is_ok());
            Some(((is_whole, sample.rows[row].len()), row, column))
        };
        let rated = samples.iter().rev().filter_map(|sample| Some((sample, rate(sample)?)));
        let Some((sample, ((_, width), row, column))) =
            rated.max_by_key(|(_, (rating, ..))| *rating)
        else {
            return Self::find_by_name(&samples);
        };

        let header_row = find_header(&sample.rows[..row], column, width);
        let header = match header_row {
            Some(i) => sample.rows[i].iter().map(|name| name.trim().to_owned()).collect(),
            None => (1..=width).map(|i| format!("column{i}")).collect::<Vec<_>>(),
        };
        let first_geometry = |column: usize| {
            let mut cells = sample.rows[row..].iter().filter_map(|row| row.get(column));
            let text =
                cells.find(|text| !cell::is_null(text)).filter(|text| cell::is_geometry(text))?;
            Some((column, text.clone()))
        };
        // Without a header, only rows that are too narrow for a geometry can be a title.
        let title_len =
            sample.rows.iter().take_while(|it| it.len() < width && it.len() <= 1).count();
        let dialect = sample.dialect(header_row.map_or(title_len, |i| i + 1), header.len());
        Some(Self { dialect, header, candidates: (0..width).filter_map(first_geometry).collect() })
    }

    /// For a file whose first rows all lack a geometry.
    fn find_by_name(samples: &[Sample]) -> Option<Self> {
        let sample = samples.iter().rev().max_by_key(|sample| sample.rows.first().map(Vec::len))?;
        let (header, body) = sample.rows.split_first()?;
        let is_usual = |name: &String| {
            ["wkt", "wkb", "geom", "geometry", "the_geom"].contains(&&*name.trim().to_lowercase())
        };
        let column = header.iter().position(is_usual)?;
        let is_blank =
            body.iter().all(|row| row.get(column).is_none_or(|text| cell::is_null(text)));
        let candidates = vec![(column, String::new())];
        is_blank.then(|| Self {
            dialect: sample.dialect(1, header.len()),
            header: header.clone(),
            candidates,
        })
    }

    /// The only column, or else the only one whose first geometry has an area.
    fn choose(&self) -> Result<usize> {
        let mut columns: Vec<_> = self.candidates.iter().collect();
        if columns.len() > 1 {
            // A geometry that the sample cut short is long, and so is hardly a point.
            columns.retain(|(_, text)| {
                cell::parse(text).ok().is_none_or(|(shape, _)| !shape.parts.is_empty())
            });
        }
        let [(column, _)] = columns[..] else {
            let names: Vec<_> =
                self.candidates.iter().filter_map(|(i, _)| self.header.get(*i)).collect();
            let message = format!(
                "more than one column holds geometries: keep only one of {}",
                listed(&names)
            );
            return Err(Error::new(ErrorKind::Ambiguous, message).at_line(1));
        };
        Ok(*column)
    }
}

/// Finds the header among the rows above the first geometry. Those may also be a title, or rows of
/// data whose geometry is missing or unreadable.
fn find_header(rows: &[Vec<String>], column: usize, width: usize) -> Option<usize> {
    let is_name =
        |text: &str| !cell::is_null(text) && !text.contains("((") && !text.starts_with('#');
    let is_usual = |text: &str| {
        let text = text.trim().to_lowercase();
        let words = ["wkt", "wkb", "geom", "shape"];
        text.chars().all(|c| c.is_alphanumeric() || c == '_')
            && words.iter().any(|it| text.contains(it))
    };
    let named =
        || (0..rows.len()).filter(|&i| rows[i].get(column).is_some_and(|text| is_name(text)));
    // A spreadsheet pads a title with empty cells, whereas a header names nearly every column.
    let filled = |i: usize| rows[i].iter().filter(|text| !text.trim().is_empty()).count();
    // pandas leaves the first column, its index, without a name.
    let is_full = |&i: &usize| {
        rows[i].len() >= width && (filled(i) > 1 || width == 1 || (width, column) == (2, 1))
    };
    let usual = named().find(|&i| is_usual(&rows[i][column]) && rows[i].len() >= width);
    usual
        .or_else(|| named().find(is_full))
        .or_else(|| named().rfind(|&i| filled(i) > 1 || rows[i].len() > 1))
}
