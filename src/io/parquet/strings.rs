//! Checks the lengths within a page of strings, which the parquet crate trusts.

/// Takes an integer from the front of `bytes`, in which each byte gives seven bits.
pub(super) fn varint(bytes: &mut &[u8]) -> u64 {
    let len = bytes.iter().take(9).take_while(|&&byte| byte >= 128).count() + 1;
    let digits = bytes.split_off(..len).unwrap_or_default();
    digits.iter().rev().fold(0, |value, byte| value << 7 | u64::from(byte & 127))
}

/// Whether plain strings, each of which follows its length, fit the page.
pub(super) fn plain_fit(mut values: &[u8]) -> bool {
    while let Some((len, rest)) = values.split_first_chunk() {
        let Some(rest) = rest.get(u32::from_le_bytes(*len) as usize..) else { return false };
        values = rest;
    }
    true
}

/// Whether delta-encoded strings fit the page. `values` is what follows the levels: the lengths of the prefixes
/// that strings share with the one before, if `has_prefixes`, then the lengths of the rest of each
/// string, and then the bytes.
pub(super) fn deltas_fit(mut values: &[u8], has_prefixes: bool, most: u32) -> bool {
    let prefixes = if has_prefixes { lengths(&mut values, most) } else { Some(Vec::new()) };
    let Some((prefixes, suffixes)) = prefixes.zip(lengths(&mut values, most)) else { return false };
    let mut last = 0;
    let has_its_prefix = |(&prefix, &suffix): (&u32, &u32)| {
        u64::from(prefix) <= std::mem::replace(&mut last, u64::from(prefix) + u64::from(suffix))
    };
    (!has_prefixes || prefixes.len() == suffixes.len())
        && prefixes.iter().zip(&suffixes).all(has_its_prefix)
        && suffixes.iter().map(|&len| u64::from(len)).sum::<u64>() <= values.len() as u64
}

/// Takes at most `most` numbers in the encoding `DELTA_BINARY_PACKED` from the front of `bytes`.
fn lengths(bytes: &mut &[u8], most: u32) -> Option<Vec<u32>> {
    let signed = |zigzag: u64| (zigzag >> 1) as u32 ^ (zigzag as u32 & 1).wrapping_neg();
    let [block_len, miniblocks, count, first] = [(); 4].map(|()| varint(bytes));
    let count = (count <= most.into()).then_some(count as usize)?;
    let mut lengths = vec![signed(first)];
    // A block has a least delta, a bit width for each miniblock, and the miniblocks that are in use.
    while lengths.len() < count {
        let miniblock_len =
            usize::try_from(block_len.checked_div(miniblocks)?).ok().filter(|&len| len > 0)?;
        let least = signed(varint(bytes));
        for &width in bytes.split_off(..miniblocks.try_into().ok()?)? {
            let (width, used) = (usize::from(width), miniblock_len.min(count - lengths.len()));
            let packed = *bytes;
            for start in (0..used).map(|i| i * width) {
                let bit =
                    |at: usize| packed.get(at / 8).map(|byte| u32::from(byte >> (at % 8) & 1));
                let delta = (start..start + width)
                    .rev()
                    .try_fold(0, |delta, at| Some(delta << 1 | bit(at)?))?;
                lengths.push(lengths.last()?.wrapping_add(least).wrapping_add(delta));
            }
            let size = if used > 0 { miniblock_len.checked_mul(width)? / 8 } else { 0 };
            *bytes = bytes.get(size..).unwrap_or_default();
        }
    }
    lengths.truncate(count);
    Some(lengths)
}
