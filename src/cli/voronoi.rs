//! `geocascade voronoi`

use std::path::PathBuf;

use clap::Args;
use geocascade::Map;
use geocascade::io::Value;
use geocascade::voronoi::{Voronoi, delaunay};
use serde_json::json;

use crate::failure::Result;
use crate::geojson::{self, Geometry};
use crate::hints::Hints;
use crate::input::PointsInput;
use crate::options::{Options, numbers};
use crate::picture::{Picture, sample};
use crate::stats::{Phase, Stats};
use crate::table_output::extended;
use crate::whole_table::WholeTable;

type Xy = [f64; 2];

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    points: PointsInput,
    /// Give the Delaunay triangles in place of the cells
    #[arg(long)]
    delaunay: bool,
    /// Clip the cells to this box; by default a tenth larger than that of the sites
    #[arg(long = "box", value_name = "XMIN,YMIN,XMAX,YMAX", value_parser = numbers::<4>)]
    #[arg(allow_hyphen_values = true, conflicts_with = "delaunay")]
    bounds: Option<[f64; 4]>,
    /// Draw the sites and the result
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let input = arguments.points.open(options)?;
    let table = WholeTable::read(input, arguments.points.columns(), Hints::POINTS, options)?;
    let (sites, mut output, backend) =
        (table.numbers.as_chunks().0, options.output()?.refuse_parquet()?, options.backend()?);
    let mut stats = Stats::new(&backend);
    let (rings, triangles) = if arguments.delaunay {
        let triangles = stats.measure(Phase::Build, || delaunay(&backend, sites))?;
        (
            triangles.iter().map(|it| it.map(|site| sites[site as usize]).to_vec()).collect(),
            triangles,
        )
    } else {
        let diagram = stats.measure(Phase::Build, || Voronoi::new(&backend, sites))?;
        stats.index_bytes = diagram.index_bytes();
        let bounds =
            arguments.bounds.map_or_else(|| around(sites), |[a, b, c, d]| Ok([[a, b], [c, d]]))?;
        let mut cells = stats.measure(Phase::Query, || diagram.cells_in_viewport(bounds))?;
        // GeoJSON has no polygon for a cell that rounding has left without three corners.
        cells.iter_mut().filter(|cell| cell.len() < 3).for_each(Vec::clear);
        (cells, Vec::new())
    };

    let names = extended(table.table.header(), ["site"], "voronoi_");
    let properties = |i: usize| match triangles.get(i) {
        Some(triangle) => json!({ "sites": triangle }).to_string(),
        None => {
            let (rows, row) = table.find(i);
            geojson::properties(
                names.iter().zip(rows.values(row).map(Value::to_json).chain([i.to_string()])),
            )
        }
    };
    let features =
        rings.iter().enumerate().map(|(i, ring)| (properties(i), Geometry::Polygon(ring.clone())));
    output.with(|sink| geojson::write(sink, features))?;
    output.finish_with(arguments.svg.as_deref(), || {
        // The cells fill a given box, and sites may lie far outside it.
        let shown = if arguments.bounds.is_some() { &[] } else { sites };
        let mut picture = Picture::around(rings.iter().flatten().chain(shown).copied());
        rings
            .iter()
            .enumerate()
            .for_each(|(i, ring)| picture.area([&ring[..]].into_iter(), Some(i), &i.to_string()));
        sample(sites.iter()).for_each(|&site| picture.dot(site, 1.8, Some(3)));
        picture
    })?;
    stats.finish(options.stats);
    Ok(())
}

/// The sites' bounding box, with a margin on every side.
fn around(sites: &[Xy]) -> geocascade::Result<[Xy; 2]> {
    let [low, high] = Map::from_rings([sites])?.bounds().unwrap_or_default();
    let margin = (0..2).map(|i| high[i] / 20.0 - low[i] / 20.0).fold(0.0, f64::max);
    let margin = if margin > 0.0 { margin } else { 1.0 };
    Ok([
        low.map(|it| (it - margin).min(it.next_down()).max(f64::MIN)),
        high.map(|it| (it + margin).max(it.next_up()).min(f64::MAX)),
    ])
}
