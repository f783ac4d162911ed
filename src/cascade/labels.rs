//! Cascading with labelling functions (Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*,
//! §6).
//!
//! The items of a sequence are merge-sorted by key, and each carries a *label*: the total weight of
//! the earlier items whose keys are not above its own. A list is *full* once it has all the items
//! under its node, and at that point its items' labels are correct for that part of the sequence.
//! When a parent becomes full, each item from the right child adds the weight of the left child's
//! items that precede it. The cross-ranks give that weight in O(1) time, so labelling adds only a
//! constant factor to the sort.

use super::Schedule;
use super::network::Network;
use super::pipeline::{Built, Pipeline};
use super::stage_plan::{Keep, StagePlan};
use crate::backend::{Backend, Buffer, buffer_len};
use crate::error::{Result, same_length};
use crate::kernels::cascade::labels::family::Family;
use crate::kernels::cascade::labels::{label_from_scan, label_items, make_scan_terms};
use crate::kernels::primitives::scan::combine::identity;
use crate::kernels::primitives::scan::monoid::Groups;
use crate::kernels::shared::order::{Natural, WideKeyed};
use crate::primitives::arrange::copied;
use crate::primitives::key::ordinals;
use crate::primitives::merge::{Arena, numbered};
use crate::primitives::scan::prefixes_of;
use crate::primitives::{Key, Operation};

/// For each item, combines the weights of the items before it whose keys are not above its own.
///
/// With points in order of y and their x for keys, a sum of ones counts the points that each
/// dominates, and a maximum of z finds the maxima in three dimensions.
///
/// The keys are merge-sorted, and a list's items are labelled in O(1) time when it becomes full.
/// Pipelined, that is O(log n) time, O(n log n) work and O(n) space, on a CREW PRAM. Under
/// [`Schedule::Exclusive`], a scan of each level carries the labels, on an EREW PRAM (§7).
///
/// ```
/// use geocascade::Backend;
/// use geocascade::cascade::{Schedule, dominated_totals};
/// use geocascade::primitives::Operation;
///
/// let (keys, weights) = ([2.0, 1.0, 2.0, 1.5], [1, 10, 100, 1000]);
/// let totals = dominated_totals(&Backend::cpu(), &keys, &weights, Operation::Sum, Schedule::Auto)?;
/// assert_eq!(totals, [0, 0, 11, 10]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NanKey`](crate::Error::NanKey), or [`Error::WrongLength`](crate::Error::WrongLength)
/// unless there is a weight for each key.
pub fn dominated_totals(
    backend: &Backend,
    keys: &[impl Key],
    weights: &[u32],
    operation: Operation,
    schedule: Schedule,
) -> Result<Vec<u32>> {
    same_length(weights.len(), keys.len(), "weights")?;
    let (len, operation) = (buffer_len(keys.len())?, operation.code());
    let ordinals = ordinals(keys.iter().copied(), || "the keys".to_owned())?;
    backend.attempt(|backend| {
        let (keys, weights) =
            (numbered(backend, &ordinals, len)?, backend.upload(weights.to_vec())?);
        backend.download(merged_totals(backend, &keys, &weights, operation, schedule)?)
    })
}

/// [`dominated_totals`] on buffers. The value beside each key must be its index.
pub(crate) fn merged_totals(
    backend: &Backend,
    keys: &Buffer<WideKeyed>,
    weights: &Buffer<u32>,
    operation: u32,
    schedule: Schedule,
) -> Result<Buffer<u32>> {
    let (mut network, len) = (Network::default(), keys.len());
    network.sort(&(0..len).collect::<Vec<_>>(), 0);
    let stage_plan = StagePlan::new(backend, network, len, schedule, Keep::Recent)?;
    let items = copied(backend, Natural::new(), keys, 0..len, stage_plan.arena_len())?;
    let mut pipeline = Pipeline::new(backend, &stage_plan, Natural::new(), items)?;

    let totals = &mut copied(backend, Natural::new(), weights, 0..len, stage_plan.complete().end)?;
    let mut labels = backend.upload(vec![identity(operation); len as usize])?;
    while let Some(built) = pipeline.advance()? {
        let Some(Full { start, len, ref families }) = Full::among(backend, &built)? else {
            continue;
        };
        let dominated = &mut labels;
        if schedule != Schedule::Exclusive {
            let slots = pipeline.arena.slots();
            backend.run(
                len,
                label_items::Step { operation, start, families, slots, totals, dominated },
            )?;
            continue;
        }
        let Arena { items, origins, .. } = &pipeline.arena;
        let terms = &mut backend.zeroed(len)?;
        backend
            .run(len, make_scan_terms::Step { operation, start, items, origins, weights, terms })?;
        let prefixes = &prefixes_of::<Groups>(backend, operation, terms)?;
        backend.run(
            len,
            label_from_scan::Step { operation, start, items, origins, prefixes, dominated },
        )?;
    }
    Ok(labels)
}

/// The lists that have become full in one stage, in the form that a labelling kernel takes.
pub(crate) struct Full {
    /// The first of their slots, which are consecutive.
    pub(crate) start: u32,
    /// The number of their slots.
    pub(crate) len: u32,
    /// One for each list. An item's origin, divided by two, is its list's index here.
    pub(crate) families: Buffer<Family>,
}

impl Full {
    /// Picks the full lists out of those that a stage built, or returns `None` if there are none.
    pub(crate) fn among(backend: &Backend, built: &[Built]) -> Result<Option<Self>> {
        let pairs = || built.iter().filter(|built| built.is_complete).map(|built| built.pair);
        let Some(first) = pairs().next() else { return Ok(None) };
        let families = pairs().map(|pair| {
            let [first_start, second_start] = pair.sources.map(|source| source.start);
            Family { start: pair.start, first_start, second_start }
        });
        let (len, families) =
            (pairs().map(|pair| pair.len()).sum(), backend.upload(families.collect())?);
        Ok(Some(Self { start: first.start, len, families }))
    }
}
