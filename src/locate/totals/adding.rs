//! Adds up a chunk of values by polygon, on each backend.

use super::Totals;
use crate::backend::{Backend, Buffer};
use crate::error::{Error, GpuFault, Result};
use crate::kernels::locate::totals::subtotal::{MISSING, Subtotal};
use crate::kernels::locate::totals::{gather_runs, key_by_band, make_terms};
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::primitives::sort::rekey;
use crate::locate::waiting::{download, read};
use crate::parallel;
use crate::primitives::scan::{prefixes, prefixes_of};
use crate::primitives::sort::sorted;

/// The fewest values that are worth handing to another thread.
const MIN_SHARE: usize = 1 << 14;

impl Totals {
    /// The form for rayon. Each thread adds up a share of the values, and the shares are merged.
    pub(super) fn add_on_rayon(
        &mut self,
        values: &[f64],
        polygon_of: &(dyn Fn(usize) -> Option<usize> + Sync),
    ) {
        let share = values.len().div_ceil(rayon::current_num_threads()).max(MIN_SHARE);
        let parts = parallel::map(values.len().div_ceil(share), |part| {
            let mut totals = Self::default();
            for (i, &value) in values.iter().enumerate().skip(part * share).take(share) {
                if let Some(polygon) = polygon_of(i).filter(|_| !value.is_nan()) {
                    totals.entry(polygon as u32).add(value);
                }
            }
            totals
        });
        parts.iter().for_each(|part| self.merge(part));
    }

    /// Adds what [`subtotals`] gave. `polygon_of` says which polygon a key stands for.
    pub(super) fn add_subtotals(
        &mut self,
        subtotals: &[Subtotal],
        polygon_of: impl Fn(u32) -> Option<usize>,
    ) {
        for subtotal in subtotals.iter().filter(|it| it.band != MISSING) {
            if let Some(polygon) = polygon_of(subtotal.key) {
                self.entry(polygon as u32).add_subtotal(subtotal);
            }
        }
    }
}

/// One exact subtotal for each key and band of exponents that has any of the values, of which there
/// must be at least one. No key is above `max_key`.
///
/// Sorting, and not atomic addition, brings the values together. A CREW PRAM has no such addition, and
/// WGSL has it only for single words. This way the memory also does not grow with the number of keys.
pub(super) async fn subtotals(
    backend: &Backend,
    keys: &Buffer<u32>,
    max_key: u32,
    values: &[f64],
) -> Result<Vec<Subtotal>> {
    let values = &backend.upload_slice(bytemuck::cast_slice::<_, [u32; 2]>(values))?;
    let len = values.len();
    let mut pairs = backend.for_overwriting(len)?;
    backend.run(len, key_by_band::Step { values, pairs: &mut pairs })?;
    // The second sort is stable, so it keeps each key's values in order of band.
    let mut pairs = sorted(backend, pairs, MISSING)?;
    backend.run(len, rekey::Step { keys, pairs: &mut pairs })?;
    let pairs = &sorted(backend, pairs, max_key)?;

    let (terms, flags) = (&mut backend.for_overwriting(len)?, &mut backend.for_overwriting(len)?);
    backend.run(len, make_terms::Step { len, pairs, values, terms, flags })?;
    let slots = &prefixes(backend, SUM, flags)?;
    let prefixes = &prefixes_of::<Subtotal>(backend, SUM, terms)?;
    let run_count = read(backend, slots, len..len + 1).await?[0];
    let mut subtotals = backend.zeroed(run_count.clamp(1, len))?;
    backend.run(len, gather_runs::Step { slots, prefixes, subtotals: &mut subtotals })?;
    let subtotals = download(backend, subtotals).await?;

    // After a reset, some drivers hand back zeros and report nothing.
    match subtotals.iter().map(|it| u64::from(it.count)).sum::<u64>() == u64::from(len) {
        true => Ok(subtotals),
        false => Err(Error::gpu(GpuFault::DeviceLost, "it left some values out of the totals")),
    }
}
