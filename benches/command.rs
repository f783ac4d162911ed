//! The `locate` command on ten million rows of CSV and of Parquet, beside a plain copy of the CSV
//! through the csv crate with its two floats parsed. All write to a file.
//!
//! The map is countries-10m from `GEOCASCADE_DATA`, or else the sample.

use std::error::Error;
use std::fs::File;
use std::hint::black_box;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use geocascade::io::{Columns, Input, MapFile, ParquetWriter, Table, ValueKind};
use rand::prelude::*;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const ROWS: usize = 10_000_000;
const JOBS: usize = 5;
const ROUNDS: usize = 5;

fn main() -> Result {
    let (folder, sample) = (tempfile::tempdir()?, PathBuf::from("samples/island.geojson"));
    let [points, point, output] =
        ["points.csv", "point.csv", "output.csv"].map(|name| folder.path().join(name));
    let map = std::env::var_os("GEOCASCADE_DATA")
        .map_or(sample.clone(), |data| Path::new(&data).join("countries-10m.geojson"));
    write_points(&map, &points, ROWS)?;
    write_points(&map, &point, 1)?;

    let [parquet, located] = ["points.parquet", "output.parquet"].map(|it| folder.path().join(it));
    write_parquet(&points, &parquet)?;

    let jobs: [(&str, &dyn Fn() -> Result); JOBS] = [
        ("copy by the csv crate", &|| copy(&points, &output)),
        ("locate", &|| locate(&map, &points, &output)),
        ("locate, from Parquet to Parquet", &|| locate(&map, &parquet, &located)),
        ("locate, one row", &|| locate(&map, &point, &output)),
        ("locate, on the samples", &|| locate(&sample, Path::new("samples/visits.csv"), &output)),
    ];
    let mut times = [[0.0; ROUNDS]; JOBS];
    for (round, job) in (0..ROUNDS).flat_map(|round| (0..JOBS).map(move |job| (round, job))) {
        File::create(&output)?;
        let start = Instant::now();
        jobs[job].1()?;
        times[job][round] = start.elapsed().as_secs_f64();
    }
    println!("{}\n\n| Job | Median, s |\n|---|--:|", map.display());
    for ((name, _), mut times) in jobs.into_iter().zip(times) {
        times.sort_by(f64::total_cmp);
        println!("| {name} | {:.3} |", times[ROUNDS / 2]);
    }
    Ok(())
}

fn write_points(map: &Path, path: &Path, rows: usize) -> Result {
    let [low, high] = MapFile::read(Input::open(map)?)?.map().bounds().ok_or("the map is empty")?;
    let (mut file, mut rng) = (BufWriter::new(File::create(path)?), StdRng::seed_from_u64(1));
    writeln!(file, "id,x,y")?;
    for id in 0..rows {
        let [x, y] = [0, 1].map(|axis| rng.random_range(low[axis]..high[axis]));
        writeln!(file, "{id},{x:.6},{y:.6}")?;
    }
    Ok(file.flush()?)
}

fn write_parquet(from: &Path, to: &Path) -> Result {
    let mut table = Table::open(Input::open(from)?, &Columns::points())?;
    let columns = [("id", ValueKind::Integer), ("x", ValueKind::Float), ("y", ValueKind::Float)];
    let mut writer = ParquetWriter::new(File::create(to)?, None, &columns)?;
    while let Some(rows) = table.next_rows()? {
        (0..rows.len()).try_for_each(|row| writer.write_row(None, rows.fields(row)))?;
    }
    Ok(writer.finish()?)
}

fn copy(from: &Path, to: &Path) -> Result {
    let (mut reader, mut writer, mut record) =
        (csv::Reader::from_path(from)?, csv::Writer::from_path(to)?, csv::StringRecord::new());
    writer.write_record(reader.headers()?)?;
    while reader.read_record(&mut record)? {
        black_box([record[1].parse::<f64>()?, record[2].parse()?]);
        writer.write_byte_record(record.as_byte_record())?;
    }
    Ok(writer.flush()?)
}

fn locate(map: &Path, points: &Path, output: &Path) -> Result {
    let mut command = Command::new(env!("CARGO_BIN_EXE_geocascade"));
    command.arg("locate").args([map, points]);
    if output.extension().is_some_and(|extension| extension == "parquet") {
        command.arg("-o").arg(output);
    } else {
        command.stdout(File::create(output)?);
    }
    let status = command.status()?;
    if status.success() { Ok(()) } else { Err(status.to_string().into()) }
}
