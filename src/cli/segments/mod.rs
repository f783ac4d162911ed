//! The commands on a file of segments, and what they share.

pub mod intersect;
mod snap;
pub mod trapezoids;
pub mod visibility;

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use geocascade::io::SegmentFile;
use geocascade::segments;

use crate::failure::Result;
use crate::hints::Hints;
use crate::input;
use crate::options::Options;
use crate::picture::Picture;
use crate::table_output::TableOutput;

#[derive(Args)]
struct Files {
    /// CSV or Parquet with columns x1,y1,x2,y2, or the edges of any map or lines; `-` is standard input
    segments: PathBuf,
    /// The layer, TopoJSON object or archive member
    #[arg(long, value_name = "NAME")]
    layer: Option<String>,
    /// Draw the segments and the result
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

#[derive(Args)]
struct Choices {
    /// What finds the segment that a ray meets; all give the same answers
    #[arg(long, default_value = "auto")]
    method: Method,
    /// The seed of a method that draws samples
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// The fastest
    Auto,
    /// The nested plane-sweep tree
    Nested,
    /// A segment tree that is made a level at a time, in the least memory
    Batched,
}

impl Choices {
    fn options(&self) -> segments::Options {
        segments::Options::new().seed(self.seed).method(match self.method {
            Method::Auto => segments::Method::Auto,
            Method::Nested => segments::Method::Nested,
            Method::Batched => segments::Method::Batched,
        })
    }
}

const HINTS: Hints = Hints {
    encoding: "--encoding",
    layer: "--layer",
    columns: Some("name the columns x1,y1,x2,y2"),
};

impl Files {
    fn read(&self, options: &Options) -> Result<SegmentFile> {
        let input = input::open(&self.segments, self.layer.as_ref(), options.encoding.as_ref())?;
        let file = SegmentFile::read_with(input, options.decimal_mark());
        let file = file.map_err(|error| HINTS.failure(&error))?;
        HINTS.warn(file.warnings());
        Ok(file)
    }

    /// Finishes the output, and the picture if one is wanted. The picture shows the segments and
    /// whatever `draw` adds, and is large enough to include the point `also`.
    fn finish(
        &self,
        output: TableOutput,
        file: &SegmentFile,
        also: Option<[f64; 2]>,
        draw: impl FnOnce(&mut Picture),
    ) -> Result {
        output.finish_with(self.svg.as_deref(), || {
            let mut picture =
                Picture::around(file.segments().as_flattened().iter().copied().chain(also));
            picture.lines(file.segments().iter().copied(), 1.0, None);
            draw(&mut picture);
            picture
        })
    }
}
