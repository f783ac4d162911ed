//! Brings a table's points into the coordinates of a map: by projecting them, and by wrapping
//! their longitudes.

use super::Table;
use crate::io::crs::fits_degrees;
use crate::io::{MapFile, Result};
#[cfg(feature = "projections")]
use {
    super::reader::PointsCrs,
    crate::io::crs::{Crs, Transform},
    rayon::prelude::*,
};

#[derive(Default)]
pub(super) struct Alignment {
    #[cfg(feature = "projections")]
    projection: Projection,
    /// The map's least and greatest longitude, if longitudes are to be wrapped.
    longitudes: Option<[f64; 2]>,
    /// How many points were no longitude and latitude, although they had to be.
    out_of_range: u64,
}

#[cfg(feature = "projections")]
#[derive(Default)]
enum Projection {
    #[default]
    None,
    /// The points count as WGS 84 if most of the first ones fit it. This is what follows if they do.
    IfDegrees(Result<Box<Transform>>),
    Active(Box<Transform>),
}

impl Table {
    /// Makes the points of later batches come in the coordinate system of `map`, if both systems
    /// are known and differ. The fields of the rows stay as they are, and [`Self::warnings`] says
    /// what was done. This needs the feature `projections`.
    ///
    /// Points that state no system count as WGS 84 if their values fit, and their columns are named
    /// as longitude and latitude or they come from GeoJSON. Otherwise they are left as they are.
    ///
    /// ```
    /// use geocascade::io::{Columns, Input, MapFile, Table};
    ///
    /// let zone = "POLYGON ((0 0, 2e5 0, 0 2e5))".as_bytes();
    /// let zone = MapFile::read(Input::from_reader("zone.wkt", zone).crs("EPSG:3857"))?;
    /// let visits = Input::from_reader("visits.csv", "lon,lat\n1,0\n".as_bytes());
    /// let mut table = Table::open(visits, &Columns::points())?;
    /// table.project_into(&zone)?;
    /// assert_eq!(table.next_rows()?.unwrap().numbers()[0].round(), 111_319.0);
    /// # Ok::<(), geocascade::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::Crs`](crate::io::ErrorKind::Crs) if a system that is needed, or that the user
    /// stated, cannot be handled, or if the table's numbers are not pairs. If it depends on the
    /// values whether a system is needed, the error comes from [`Self::next_rows`].
    #[cfg(feature = "projections")]
    pub fn project_into(&mut self, map: &MapFile) -> Result<()> {
        use crate::io::{Error, ErrorKind};
        if self.wanted.len() != 2 {
            return Err(
                Error::new(ErrorKind::Crs, "only points can be projected").in_file(&self.name)
            );
        }
        let own = if let PointsCrs::Stated(crs) = &self.crs { Some(crs) } else { None };
        for (crs, name) in [(own, &self.name), (map.crs.as_ref(), &map.name)] {
            crs.filter(|crs| crs.is_from_user)
                .map_or(Ok(()), Transform::check)
                .map_err(|e| e.in_file(name))?;
        }
        let Some(target) = &map.crs else {
            let warning =
                "the map's coordinate system is not known, so the points were not projected";
            self.warnings
                .extend(own.is_some_and(|crs| crs.is_from_user).then(|| warning.to_owned()));
            return Ok(());
        };
        let from = |source: &Crs| {
            let culprit = || if Transform::check(source).is_err() { &self.name } else { &map.name };
            Transform::between(source, target)
                .map_err(|error| error.in_file(culprit()))
                .map(|it| it.map(Box::new))
        };
        self.alignment.projection = match &self.crs {
            PointsCrs::Stated(source) => from(source)?.map_or(Projection::None, Projection::Active),
            PointsCrs::LikelyWgs84 => {
                from(&Crs::wgs84()).transpose().map_or(Projection::None, Projection::IfDegrees)
            }
            PointsCrs::Unknown => Projection::None,
        };
        Ok(())
    }

    /// Moves each longitude of later batches by whole turns into the range of `map`, after any
    /// projection. This reconciles longitudes from 0 to 360 with those from -180 to 180.
    ///
    /// It does nothing, and [`Self::warnings`] says so, if the map is not in degrees or the table's
    /// numbers are not pairs.
    pub fn wrap_into(&mut self, map: &MapFile) {
        let bounds = map
            .map()
            .bounds()
            .filter(|it| it.iter().copied().all(fits_degrees) && self.wanted.len() == 2);
        #[cfg(feature = "projections")]
        let bounds = bounds.filter(|_| !map.crs.as_ref().is_some_and(Transform::is_projected));
        self.alignment.longitudes = bounds.map(|[low, high]| [low[0], high[0]]);
        let warning = "no longitude was wrapped, since the map is not in degrees";
        self.warnings.extend(bounds.is_none().then(|| warning.to_owned()));
    }
}

impl Alignment {
    pub(super) fn apply(&mut self, numbers: &mut [f64]) -> Result<()> {
        let (points, _) = numbers.as_chunks_mut();
        #[cfg(feature = "projections")]
        self.project(points)?;
        if let Some([low, high]) = self.longitudes {
            for [x, _] in
                points.iter_mut().filter(|[x, _]| x.is_finite() && !(low..=high).contains(x))
            {
                *x -= 360.0 * ((*x - low.midpoint(high)) / 360.0).round();
            }
        }
        Ok(())
    }

    #[cfg(feature = "projections")]
    fn project(&mut self, points: &mut [[f64; 2]]) -> Result<()> {
        let usable = |points: &[[f64; 2]]| points.iter().filter(|point| !point[0].is_nan()).count();
        if matches!(self.projection, Projection::IfDegrees(_)) && usable(points) > 0 {
            // Real tables have a few values such as 999, which stand for "unknown".
            let mostly_fit =
                2 * points.iter().filter(|&&point| fits_degrees(point)).count() >= usable(points);
            if let Projection::IfDegrees(outcome) = &self.projection
                && mostly_fit
            {
                outcome.as_ref().map_err(Clone::clone)?;
            }
            self.projection = match std::mem::take(&mut self.projection) {
                Projection::IfDegrees(Ok(transform)) if mostly_fit => Projection::Active(transform),
                _ => Projection::None,
            };
        }
        if let Projection::Active(transform) = &self.projection {
            let before = usable(points);
            points
                .par_iter_mut()
                .with_min_len(1 << 9)
                .for_each(|point| *point = transform.apply(*point));
            self.out_of_range += (before - usable(points)) as u64;
        }
        Ok(())
    }

    pub(super) fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        #[cfg(feature = "projections")]
        if let Projection::Active(transform) = &self.projection {
            warnings.push(transform.summary.clone());
        }
        if self.out_of_range > 0 {
            warnings.push(format!(
                "{} rows are invalid, since their longitude or latitude is out of range",
                self.out_of_range
            ));
        }
        warnings
    }
}
