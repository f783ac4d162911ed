//! A stable radix sort, least significant digit first.

use super::key::{Key, ordinals};
use super::scan::prefixes;
use crate::backend::{Backend, BackendKind, Buffer, buffer_len};
use crate::error::{Result, same_length};
use crate::kernels::primitives::blocks::Blocks;
use crate::kernels::primitives::scan::combine::{MAX, SUM};
use crate::kernels::primitives::sort::{count_digits, rekey, run_ends, scatter_by_digit};
use crate::kernels::shared::keyed::{Digit, Keyed, MAX_RADIX};

/// Long enough that a block's counters are few beside its pairs.
const BLOCK_LEN: u32 = 64;

/// On rayon, this many pairs are worth the counters that save a pass.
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
    let ordinals = ordinals(keys.iter().copied(), || "the keys".to_owned())?;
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
/// The backend finds the [`sorted_order`], and the host copies keys and values into it.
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
    mut pairs: Buffer<Keyed>,
    max_key: u32,
) -> Result<Buffer<Keyed>> {
    let blocks = Blocks { len: pairs.len(), block_len: backend.grain(BLOCK_LEN, pairs.len()) };
    let key_bits = u32::BITS - max_key.leading_zeros();
    let widest = match backend.kind() {
        BackendKind::Cpu if pairs.len() >= WIDE_DIGITS_FROM => MAX_RADIX.ilog2(),
        BackendKind::Cpu => 8,
        _ => 4,
    };
    let digit_bits = key_bits.div_ceil(key_bits.div_ceil(widest).max(1)).max(1);

    let mut spare = backend.zeroed(pairs.len())?;
    for shift in (0..key_bits).step_by(digit_bits as usize) {
        let digit = Digit { shift, radix: 1 << (key_bits - shift).min(digit_bits) };
        let counts = &mut backend.zeroed(digit.radix * blocks.count())?;
        backend.run(blocks.count(), count_digits::Step { digit, blocks, pairs: &pairs, counts })?;
        let slots = &prefixes(backend, SUM, counts)?;
        backend.run(
            blocks.count(),
            scatter_by_digit::Step { digit, blocks, pairs: &pairs, slots, sorted: &mut spare },
        )?;
        std::mem::swap(&mut pairs, &mut spare);
    }
    Ok(pairs)
}

/// Lists laid end to end. List `i` is `items[starts[i]..starts[i + 1]]`.
pub(crate) struct Runs {
    pub(crate) items: Buffer<u32>,
    pub(crate) starts: Buffer<u32>,
}

/// The values of sorted pairs, as one run for each key below `key_count`.
pub(crate) fn runs(backend: &Backend, pairs: &Buffer<Keyed>, key_count: u32) -> Result<Runs> {
    let len = pairs.len();
    let mut items = backend.zeroed(len)?;
    let ends = &mut backend.zeroed(key_count)?;
    for parity in 0..2 {
        let step = run_ends::Step { parity, len, pairs, values: &mut items, ends };
        backend.run((len + 1 - parity) / 2, step)?;
    }
    // A key with no pair has no end noted, and takes that of the key before.
    Ok(Runs { items, starts: prefixes(backend, MAX, ends)? })
}
