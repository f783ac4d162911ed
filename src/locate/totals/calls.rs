//! The public calls that make totals.

use super::Totals;
use super::adding::subtotals;
use crate::backend::{Backend, BackendKind, Pending};
use crate::error::{Result, same_length, within_limit};
use crate::geometry::Point;
use crate::geometry::location::{Location, RELATION_BITS};
use crate::locate::locator::Locator;
use crate::locate::query::{Points, Wanted, Window, check_answered, chunk_ranges};
use crate::locate::structure::Structure;
use crate::locate::waiting::blocking;

impl Locator {
    /// For each polygon, the sum, mean, least and greatest of the values of the points that
    /// [`Self::locate`] gives to it. A GPU adds them up itself, and only subtotals come back.
    ///
    /// [`Totals`] has an example. For several columns of values, or for the polygons of another call,
    /// use [`Totals::of`].
    ///
    /// # Errors
    /// [`Error::WrongLength`](crate::Error::WrongLength) unless there is a value for each point, and
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn totals(&self, points: &[impl Point], values: &[f64]) -> Result<Totals> {
        self.totals_of_points(&points, values)
    }

    /// This part is not generic, so that it is not compiled again in each crate that calls it.
    fn totals_of_points(&self, points: &dyn Points, values: &[f64]) -> Result<Totals> {
        let polygons = self.index.polygon_count;
        self.index
            .attempt(points.len(), |it| blocking(locate_and_add(it, points, values, polygons)))
    }

    /// The async form of [`Self::totals`].
    pub fn totals_async<P: Point>(
        &self,
        points: impl AsRef<[P]> + Send + 'static,
        values: impl AsRef<[f64]> + Send + 'static,
    ) -> Pending<Result<Totals>> {
        let polygons = self.index.polygon_count;
        self.spawn(points, async move |structure, points| {
            locate_and_add(structure, points, values.as_ref(), polygons).await
        })
    }
}

async fn locate_and_add(
    structure: &dyn Structure,
    points: &dyn Points,
    values: &[f64],
    polygons: u32,
) -> Result<Totals> {
    same_length(values.len(), points.len(), "values")?;
    let (backend, mut totals, mut found) = (structure.backend(), Totals::default(), Vec::new());
    let polygon_of = |word: u32| bytemuck::cast::<_, Location>(word).polygon();
    for range in chunk_ranges(backend, points.len()) {
        let values = &values[range.clone()];
        if backend.kind() == BackendKind::Cpu {
            found.resize(range.len(), 0);
            structure.search(&Window(points, range), Wanted::Lowest, &mut found)?;
            totals.add_on_rayon(values, &|i| polygon_of(found[i]));
        } else {
            // A point's whole answer serves as its key. So a polygon may get separate subtotals for
            // its inside and its boundary.
            let keys = structure.answered(points, range, Wanted::Lowest)?.found;
            let max_key = (polygons.max(1) << RELATION_BITS).wrapping_sub(1);
            let subtotals = subtotals(backend, &keys, max_key, values).await?;
            // The keys are sorted, so that of an unanswered point would come first.
            check_answered(&[subtotals[0].key])?;
            totals.add_subtotals(&subtotals, polygon_of);
        }
    }
    Ok(totals)
}

impl Totals {
    /// Adds up values whose polygons are already known, as from [`Locator::locate_all`]. A value with no
    /// polygon is skipped.
    ///
    /// A GPU from [`Backend::auto`] leaves this to rayon, since the values are on the host and each
    /// takes only one addition.
    ///
    /// ```
    /// use geocascade::{Backend, Totals};
    ///
    /// let totals = Totals::of(&Backend::cpu(), &[Some(7), None, Some(7)], &[0.5, 9.0, 2.0])?;
    /// assert_eq!((totals.get(7).sum(), totals.get(7).max()), (2.5, Some(2.0)));
    /// assert_eq!((totals.get(0).sum(), totals.get(0).max()), (0.0, None));
    /// # Ok::<(), geocascade::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::WrongLength`](crate::Error::WrongLength) if the lists differ in length,
    /// [`Error::TooLarge`](crate::Error::TooLarge) for a polygon's number of 2³² − 1 or more, and
    /// [`Error::Gpu`](crate::Error::Gpu) if the device fails.
    pub fn of(backend: &Backend, polygons: &[Option<usize>], values: &[f64]) -> Result<Self> {
        same_length(values.len(), polygons.len(), "values")?;
        // This key is past those of all the polygons, and stands for none.
        let none = polygons.iter().flatten().max().map_or(0, |last| last.saturating_add(1));
        let none = within_limit(none, u32::MAX, "polygons")?;
        backend.attempt(|backend| {
            let mut totals = Self::default();
            if backend.kind() == BackendKind::Cpu || backend.may_choose_rayon() {
                totals.add_on_rayon(values, &|i| polygons[i]);
                return Ok(totals);
            }
            for range in chunk_ranges(backend, values.len()) {
                let keys = polygons[range.clone()].iter().map(|it| it.map_or(none, |it| it as u32));
                let keys = backend.upload(keys.collect())?;
                let subtotals = blocking(subtotals(backend, &keys, none, &values[range]))?;
                totals.add_subtotals(&subtotals, |key| (key != none).then_some(key as usize));
            }
            Ok(totals)
        })
    }
}
