//! Opens the files that a command reads, and holds the flags that describe them.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::Args;
use geocascade::io::{Columns, Input, MapFile};
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::{Failure, Result};
use crate::hints::Hints;
use crate::options::Options;
use crate::output::is_standard_stream;

/// A map, and how to read it.
#[derive(Args)]
pub struct MapInput {
    /// GeoJSON, TopoJSON, a shapefile, GeoPackage, FlatGeobuf, GeoParquet, WKT, WKB or an OBJ mesh,
    /// which may be zipped or gzipped; `-` is standard input
    #[arg(value_name = "MAP")]
    pub map: PathBuf,
    /// The map's layer, TopoJSON object or archive member
    #[arg(long, value_name = "NAME")]
    layer: Option<String>,
    /// The encoding of the map's text or .dbf file, such as Shift_JIS or windows-1251
    #[arg(long, value_name = "NAME")]
    map_encoding: Option<String>,
}

impl MapInput {
    /// Reads it and prints its warnings. `crs` overrules the system that the file states.
    pub fn read(&self, crs: Option<&String>) -> Result<MapFile> {
        let input = open(&self.map, self.layer.as_ref(), self.map_encoding.as_ref())?;
        let file = MapFile::read(crs.into_iter().fold(input, Input::crs));
        let file = file.map_err(|error| Hints::MAP.failure(&error))?;
        Hints::MAP.warn(file.warnings());
        Ok(file)
    }
}

/// A table of points, and how to read it.
#[derive(Args)]
pub struct PointsInput {
    /// CSV or Parquet with columns like x,y or lon,lat, or points in any format of a map; `-` is
    /// standard input
    #[arg(value_name = "POINTS")]
    pub points: PathBuf,
    /// The column of x, or of points in WKT or WKB: its name, or its position counted from 1
    #[arg(long, value_name = "COLUMN")]
    x: Option<String>,
    /// The column of y
    #[arg(long, value_name = "COLUMN")]
    y: Option<String>,
    /// The points' layer, TopoJSON object or archive member
    #[arg(long, value_name = "NAME")]
    points_layer: Option<String>,
}

impl PointsInput {
    pub fn open(&self, options: &Options) -> Result<Input> {
        open(&self.points, self.points_layer.as_ref(), options.encoding.as_ref())
    }

    pub fn columns(&self) -> Columns {
        Columns::points_in(self.x.as_deref(), self.y.as_deref())
    }

    /// Opens it with a progress bar. The bar is drawn only if standard error is a terminal, and the
    /// results do not go to that terminal too.
    pub fn open_with_progress(&self, options: &Options) -> Result<(ProgressBar, Input)> {
        let input = self.open(options)?;
        // These formats are not read from front to back, so a bar could not follow them.
        let extension = self.points.extension().unwrap_or_default();
        let is_indexed =
            ["zip", "parquet", "gpkg"].iter().any(|it| extension.eq_ignore_ascii_case(it));
        if is_indexed || (options.output.is_none() && std::io::stdout().is_terminal()) {
            return Ok((ProgressBar::hidden(), input));
        }
        let (bar, template) =
            match std::fs::metadata(&self.points).ok().filter(|file| file.is_file()) {
                Some(file) => {
                    (ProgressBar::new(file.len()), "{wide_bar} {bytes}/{total_bytes}, {eta} left")
                }
                None => (ProgressBar::no_length(), "{spinner} {bytes} read"),
            };
        ProgressStyle::with_template(template).into_iter().for_each(|style| bar.set_style(style));
        Ok((bar.clone(), input.map_reader(|reader| bar.wrap_read(reader))))
    }
}

pub fn open(path: &Path, layer: Option<&String>, encoding: Option<&String>) -> Result<Input> {
    let input = match is_standard_stream(path) {
        true => Input::from_reader("standard input", std::io::stdin()),
        false => Input::open(path).map_err(|error| Failure::Failed(error.to_string()))?,
    };
    let input = layer.into_iter().fold(input, Input::layer);
    Ok(encoding.into_iter().fold(input, Input::encoding))
}

/// Standard input can be read only once, so it cannot stand for two inputs.
pub fn require_distinct(first: &Path, second: &Path) -> Result {
    match is_standard_stream(first) && is_standard_stream(second) {
        true => Err(Failure::Usage("only one input can be `-`, standard input".to_owned())),
        false => Ok(()),
    }
}
