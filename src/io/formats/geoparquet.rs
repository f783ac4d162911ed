//! GeoParquet as a map: each row is a feature, and the other columns are its properties.

use crate::io::feature::{Feature, Layer, Property};
use crate::io::input::Source;
use crate::io::parquet::{GeometryField, ParquetFile};
use crate::io::{Error, Result};

pub(super) fn read(source: &mut Source) -> Result<Layer> {
    let mut file = ParquetFile::open(source.random_access()?)?;
    let Some(geometry) = GeometryField::find(&mut file)? else {
        return Err(Error::malformed("it is Parquet without a column of geometries"));
    };
    let mut layer = Layer { crs: geometry.crs.clone(), ..Layer::default() };
    let is_property = |field: &usize| *field != geometry.field && Some(*field) != geometry.covering;
    let (header, fields) = (file.header(), 0..file.header().len());
    let names: Vec<_> = fields
        .filter(is_property)
        .map(|field| (field, layer.names.add_column(&header[field])))
        .collect();
    while let Some(batch) = file.next_batch()? {
        for row in 0..batch.len() {
            let number = layer.features.len();
            let (shape, crs) =
                geometry.shape(&batch, row).map_err(|error| error.in_feature(number))?;
            if geometry.crs.is_none() {
                layer.state_crs(crs)?;
            }
            let property = |&(field, name): &(usize, usize)| {
                let mut text = String::new();
                Property::new(name, batch.write_value(field, row, &mut text), text)
            };
            layer
                .features
                .push(Feature { shape, properties: names.iter().map(property).collect() });
        }
    }
    Ok(layer)
}
