//! A stable radix sort of key-value pairs, least significant digit first.
//!
//! Each pass is a counting sort by one digit of the keys. The pairs are cut into blocks, and each block
//! counts its digits. A scan of the counts, in the order of digit and then of block, says where each
//! block's pairs with each digit go. After a pass, the pairs are sorted by all the digits so far. A pass
//! takes O(log n) time and O(n) work on an EREW PRAM, and only the bits that some key uses get one.

use super::key::{Key, ordinals};
use super::partition::Partition;
use super::scan::{prefixes, prefixes_by};
use crate::backend::{Backend, BackendKind, Buffer, buffer_len};
use crate::error::{Result, same_length};
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MAX, SUM};
use crate::kernels::primitives::scan::monoid::Words;
use crate::kernels::primitives::sort::{count_digits, rekey, run_ends, scatter_by_digit};
use crate::kernels::primitives::tiled;
use crate::kernels::shared::keyed::{Digit, Keyed, MAX_RADIX};

/// The length of a block on the PRAM, and the least on the other backends. It is long enough that a
/// block has four times as many pairs as counters.
const BLOCK_LEN: u32 = 64;

/// From this many pairs on, rayon uses wider digits: the pass that they save outweighs their counters.
const WIDE_DIGITS_FROM: u32 = 1 << 17;

/// The positions of `keys` in ascending order of key, and of position among equal keys.
///
/// It is a radix sort: O(log n) time and O(n) work for each digit, on an EREW PRAM.
///
/// ```
/// use geocascade::{Backend, primitives::sorted_order};
///
/// assert_eq!(sorted_order(&Backend::cpu(), &[0.0, 2.5, -0.0, -1.0])?, [3, 0, 2, 1]);
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NanKey`](crate::Error::NanKey).
pub fn sorted_order(backend: &Backend, keys: &[impl Key]) -> Result<Vec<u32>> {
    buffer_len(keys.len())?;
    order_of_ordinals(backend, &ordinals(keys.iter().copied(), || "the keys".to_owned())?)
}

/// Sorts by the low words of the keys, and then by the high words if any is not zero.
fn order_of_ordinals(backend: &Backend, ordinals: &[u64]) -> Result<Vec<u32>> {
    let used_bits = ordinals.iter().fold(0, |bits, key| bits | key);
    backend.attempt(|backend| {
        let low_words =
            ordinals.iter().zip(0..).map(|(&key, value)| Keyed { key: key as u32, value });
        let mut pairs = sorted(backend, backend.upload(low_words.collect())?, used_bits as u32)?;
        if used_bits >> 32 != 0 {
            let keys = &backend.upload(ordinals.iter().map(|key| (key >> 32) as u32).collect())?;
            backend.run(keys.len(), rekey::Step { keys, pairs: &mut pairs })?;
            pairs = sorted(backend, pairs, (used_bits >> 32) as u32)?;
        }
        Ok(backend.download(pairs)?.iter().map(|pair| pair.value).collect())
    })
}

/// The keys in ascending order, and their values beside them. Equal keys keep their order.
///
/// The backend finds the [`sorted_order`], and the host copies the keys and the values in that order.
///
/// ```
/// use geocascade::{Backend, primitives::sort_by_key};
///
/// let (keys, values) = sort_by_key(&Backend::cpu(), &[2, 1, 2], &["a", "b", "c"])?;
/// assert_eq!((keys, values), (vec![1, 2, 2], vec!["b", "a", "c"]));
/// # Ok::<(), geocascade::Error>(())
/// ```
///
/// # Errors
/// [`Error::NanKey`](crate::Error::NanKey), or [`Error::WrongLength`](crate::Error::WrongLength)
/// unless there is a value for each key.
pub fn sort_by_key<K: Key, V: Clone>(
    backend: &Backend,
    keys: &[K],
    values: &[V],
) -> Result<(Vec<K>, Vec<V>)> {
    same_length(values.len(), keys.len(), "values")?;
    let order = sorted_order(backend, keys)?;
    Ok(order.iter().map(|&i| (keys[i as usize], values[i as usize].clone())).unzip())
}

/// Sorts pairs whose keys are at most `max_key`, and keeps those with equal keys in order.
pub(crate) fn sorted(
    backend: &Backend,
    pairs: Buffer<Keyed>,
    max_key: u32,
) -> Result<Buffer<Keyed>> {
    sorted_by(backend, Partition::fastest_on(backend), pairs, max_key)
}

pub(super) fn sorted_by(
    backend: &Backend,
    partition: Partition,
    mut pairs: Buffer<Keyed>,
    max_key: u32,
) -> Result<Buffer<Keyed>> {
    let blocks = partition.cut(backend, pairs.len(), BLOCK_LEN);
    let key_bits = u32::BITS - max_key.leading_zeros();
    let widest = match (partition, backend.kind()) {
        (Partition::Tiles, _) => tiled::MAX_DIGIT_BITS,
        (_, BackendKind::Cpu) if pairs.len() >= WIDE_DIGITS_FROM => MAX_RADIX.ilog2(),
        (_, BackendKind::Cpu) => 8,
        // A block has at least four times as many pairs as counters, and a shader has 256 counters.
        _ => (blocks.block_len / 4).ilog2().min(8),
    };
    // The fewest passes that will do share the bits evenly.
    let digit_bits = key_bits.div_ceil(key_bits.div_ceil(widest).max(1)).max(1);

    let mut spare = backend.for_overwriting(pairs.len())?;
    for shift in (0..key_bits).step_by(digit_bits as usize) {
        let digit = Digit { shift, radix: 1 << (key_bits - shift).min(digit_bits) };
        sort_by_digit(backend, (partition, blocks), digit, &pairs, &mut spare)?;
        std::mem::swap(&mut pairs, &mut spare);
    }
    Ok(pairs)
}

/// One pass: a stable counting sort of `pairs` into `sorted`.
fn sort_by_digit(
    backend: &Backend,
    (partition, blocks): (Partition, Blocks),
    digit: Digit,
    pairs: &Buffer<Keyed>,
    sorted: &mut Buffer<Keyed>,
) -> Result<()> {
    let (count, len) = (blocks.count(), blocks.len);
    let counts = &mut backend.for_overwriting(digit.radix * count)?;
    match partition {
        Partition::Blocks => {
            backend.run(count, count_digits::Step { digit, blocks, pairs, counts })?
        }
        Partition::Tiles => {
            backend.run_tiles(count, tiled::count_digits::Step { digit, len, pairs, counts })?;
        }
    }
    let slots = &prefixes_by::<Words>(backend, partition, SUM, counts)?;
    match partition {
        Partition::Blocks => {
            backend.run(count, scatter_by_digit::Step { digit, blocks, pairs, slots, sorted })
        }
        Partition::Tiles => {
            let step = tiled::scatter_by_digit::Step { digit, len, pairs, slots, sorted };
            backend.run_tiles(count, step)
        }
    }
}

/// Lists laid end to end. List `i` is `items[starts[i]..starts[i + 1]]`.
pub(crate) struct Runs {
    pub(crate) items: Buffer<u32>,
    pub(crate) starts: Buffer<u32>,
}

/// Groups the values of sorted pairs into one list for each key. All keys must be below `key_count`.
pub(crate) fn runs(backend: &Backend, pairs: &Buffer<Keyed>, key_count: u32) -> Result<Runs> {
    let len = pairs.len();
    let mut items = backend.for_overwriting(len)?;
    let ends = &mut backend.zeroed(key_count)?;
    for parity in 0..2 {
        let step = run_ends::Step { parity, len, pairs, values: &mut items, ends };
        backend.run((len + 1 - parity) / 2, step)?;
    }
    // Each list starts where the last one before it ends. A key with no pair has 0 for its end, which a
    // running maximum passes over.
    Ok(Runs { items, starts: prefixes(backend, MAX, ends)? })
}
