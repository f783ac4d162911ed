//! `geocascade triangulate`

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use geocascade::io::MapFile;
use geocascade::segments::{Triangulation, triangulate};

use crate::failure::Result;
use crate::geojson::{self, Geometry};
use crate::input::MapInput;
use crate::options::Options;
use crate::output::number;
use crate::picture::Picture;
use crate::stats::{Phase, Stats};

#[derive(Args)]
#[command(
    after_help = "The result is GeoJSON, or an indexed mesh if -o names a file that ends in .obj."
)]
pub struct Arguments {
    #[command(flatten)]
    map: MapInput,
    /// Draw the triangles
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

pub fn run(arguments: &Arguments, options: &Options) -> Result {
    let (file, mut output) = (arguments.map.read(None)?, options.output()?.refuse_parquet()?);
    let backend = options.backend()?;
    let mut stats = Stats::new(&backend);
    let mesh = stats.measure(Phase::Build, || triangulate(&backend, file.map()))?;

    let is_obj = output.has_extension("obj");
    output.with(|sink| match is_obj {
        true => write_obj(sink, &mesh),
        false => write_geojson(sink, &mesh, &file),
    })?;
    output.finish_with(arguments.svg.as_deref(), || {
        let mut picture = Picture::around(mesh.vertices().iter().copied());
        for (polygon, triangles) in mesh.polygons().enumerate() {
            let corners = corners(&mesh, triangles);
            picture.area(
                corners.iter().map(|it| &it[..]),
                Some(polygon),
                &format!("polygon {polygon}"),
            );
        }
        picture
    })?;
    stats.finish(options.stats);
    Ok(())
}

fn write_obj(sink: &mut dyn Write, mesh: &Triangulation) -> io::Result<()> {
    for &[x, y] in mesh.vertices() {
        writeln!(sink, "v {} {} 0", number(x), number(y))?;
    }
    for (polygon, triangles) in mesh.polygons().enumerate() {
        writeln!(sink, "g polygon_{polygon}")?;
        triangles
            .iter()
            .try_for_each(|[a, b, c]| writeln!(sink, "f {} {} {}", a + 1, b + 1, c + 1))?;
    }
    Ok(())
}

fn write_geojson(sink: &mut dyn Write, mesh: &Triangulation, file: &MapFile) -> io::Result<()> {
    let feature = |(polygon, triangles): (usize, &[[u32; 3]])| {
        let property = |name| Some((name, file.value(polygon, String::as_str(name))?.to_json()));
        (
            geojson::properties(file.property_names().iter().filter_map(property)),
            Geometry::Triangles(corners(mesh, triangles)),
        )
    };
    geojson::write(sink, mesh.polygons().enumerate().map(feature))
}

fn corners(mesh: &Triangulation, triangles: &[[u32; 3]]) -> Vec<[[f64; 2]; 3]> {
    triangles.iter().map(|it| it.map(|vertex| mesh.vertices()[vertex as usize])).collect()
}
