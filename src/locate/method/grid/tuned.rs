//! The form of the grid's construction that is tuned for rayon.
//!
//! The steps finish one level before the next, and fetch each stroke again for each. Here a task takes a cell
//! of the top level all the way down while its strokes are in the cache. The cells come out the same, but
//! what lies under one top cell is kept together.

use rayon::prelude::*;

use super::frame::MIN_CELL_BITS;
use super::{MAX_WORDS, SPLIT_ABOVE, WORDS};
use crate::error::{Result, within_limit};
use crate::kernels::locate::method::grid::bin::cells_near;
use crate::kernels::locate::method::grid::cell::{
    CROWDED, LEAF, SPLIT, SPLIT_BITS, SPLIT_SIDE, TAG_BITS, UNIFORM, cell_word, tag_of,
};
use crate::kernels::locate::method::grid::classify::MAX_LEAF_STROKES;
use crate::kernels::locate::method::grid::level::{Block, Shape};
use crate::kernels::locate::method::grid::stroke::Stroke;

const ROWS_PER_BAND: u32 = 8;
const STROKES_PER_TASK: usize = 1 << 15;
const BLOCK_LEN: usize = (SPLIT_SIDE * SPLIT_SIDE) as usize;

/// Strokes that come near the cells of one band, each with its cell's number within the band.
type Members = Vec<(u32, Stroke)>;

/// The words of a grid whose top level has this shape.
pub(super) fn words(shape: Shape, strokes: &[Stroke]) -> Result<Vec<u32>> {
    let (band_len, band_count) =
        (ROWS_PER_BAND * shape.columns, shape.rows.div_ceil(ROWS_PER_BAND) as usize);
    let deal = |strokes: &[Stroke]| {
        let mut bands = vec![Members::new(); band_count];
        for &stroke in strokes {
            cells_near(stroke, Block::default(), shape, |cell| {
                bands[(cell / band_len) as usize].push((cell % band_len, stroke))
            });
        }
        bands
    };
    let dealt: Vec<_> = strokes.par_chunks(STROKES_PER_TASK).map(deal).collect();
    let build = |number: usize| {
        Band::new(shape, number as u32, dealt.iter().flat_map(|bands| &bands[number]))
    };
    let bands: Vec<_> = (0..band_count).into_par_iter().map(build).collect();

    let top_len = (shape.rows * shape.columns) as usize;
    let len = top_len + bands.iter().map(|band| band.words.len()).sum::<usize>();
    let mut words = vec![0; within_limit(len, MAX_WORDS, WORDS)? as usize];
    let (top, mut rest) = words.split_at_mut(top_len);
    let places = Vec::from_iter(bands.iter().map(|band| {
        let offset = (len - rest.len()) as u32;
        (offset, rest.split_off_mut(..band.words.len()).unwrap_or_default())
    }));
    top.par_chunks_mut(band_len as usize)
        .zip(places)
        .zip(bands)
        .for_each(|((top, (offset, under)), band)| band.place(top, under, offset));
    Ok(words)
}

/// Some rows of the top level, and what is under them. Its offsets count from the start of its own `words`.
#[derive(Default)]
struct Band {
    top: Vec<u32>,
    words: Vec<u32>,
    block_starts: Vec<usize>,
    /// Lists that are kept only for their memory.
    spare: Vec<[Vec<Stroke>; BLOCK_LEN]>,
}

/// How the label changes from a cell's corner to another point on its sides.
fn change(strokes: &[Stroke], corner: [i32; 2], to: [i32; 2]) -> u32 {
    let of = |stroke: &Stroke| {
        stroke.weight_at(corner[0], to).wrapping_sub(stroke.weight_at(corner[0], corner))
    };
    strokes.iter().map(of).fold(0, u32::wrapping_add)
}

impl Band {
    fn new<'a>(
        shape: Shape,
        number: u32,
        members: impl Iterator<Item = &'a (u32, Stroke)> + Clone,
    ) -> Self {
        let Shape { columns, rows, cell_bits } = shape;
        let rows = number * ROWS_PER_BAND..rows.min((number + 1) * ROWS_PER_BAND);
        // Counting sorts them. Each cell's slot moves from its start to its end.
        let mut slots = vec![0; rows.len() * columns as usize + 1];
        members.clone().for_each(|member| slots[member.0 as usize + 1] += 1);
        (1..slots.len()).for_each(|cell| slots[cell] += slots[cell - 1]);
        let mut strokes = vec![Stroke::default(); slots[slots.len() - 1]];
        members.for_each(|&(cell, stroke)| {
            strokes[slots[cell as usize]] = stroke;
            slots[cell as usize] += 1;
        });

        let (mut band, mut start) = (Self::default(), 0);
        band.words.reserve(8 * strokes.len());
        band.top.reserve(slots.len());
        for (row, ends) in rows.zip(slots.chunks(columns as usize)) {
            // No stroke reaches the grid's left side.
            let mut cell = Block { x: 0, y: (row << cell_bits) as i32, label: 0 };
            for &end in ends {
                let word = band.pass(
                    &mut cell,
                    cell_bits,
                    &strokes[std::mem::replace(&mut start, end)..end],
                );
                band.top.push(word);
            }
        }
        band
    }

    /// Gives a cell's word, and moves on to the next cell of its row.
    #[inline(always)]
    fn pass(&mut self, cell: &mut Block, bits: u32, strokes: &[Stroke]) -> u32 {
        let Block { x, y, label } = *cell;
        cell.x += 1 << bits;
        if strokes.is_empty() {
            return cell_word(UNIFORM, label);
        }
        let (mut base, mut next, mut endpoints) = (label, 0_u32, 0);
        let is_inside =
            |endpoint: [i32; 2]| usize::from((endpoint[0] ^ x | endpoint[1] ^ y) >> bits == 0);
        for stroke in strokes {
            base = base.wrapping_sub(stroke.weight_at(x, [x, y]));
            next = next.wrapping_add(stroke.weight_at(x, [cell.x, y]));
            endpoints += is_inside([stroke.ax, stroke.ay]) + is_inside([stroke.bx, stroke.by]);
        }
        cell.label = base.wrapping_add(next);

        let offset = self.words.len() as u32;
        if bits >= MIN_CELL_BITS + SPLIT_BITS
            && strokes.len() > SPLIT_ABOVE as usize
            && 2 * endpoints >= strokes.len()
        {
            self.split(Block { x, y, label }, bits - SPLIT_BITS, strokes);
            cell_word(SPLIT, offset)
        } else if strokes.len() <= MAX_LEAF_STROKES as usize {
            self.words.extend([strokes.len() as u32, base]);
            self.words.extend_from_slice(bytemuck::cast_slice(strokes));
            cell_word(LEAF, offset)
        } else {
            cell_word(CROWDED, 0)
        }
    }

    fn split(&mut self, block: Block, cell_bits: u32, strokes: &[Stroke]) {
        let (shape, start) =
            (Shape { columns: SPLIT_SIDE, rows: SPLIT_SIDE, cell_bits }, self.words.len());
        self.words.extend([0; BLOCK_LEN]);
        self.block_starts.push(start);
        let mut lists = self.spare.pop().unwrap_or_default();
        strokes.iter().for_each(|&stroke| {
            cells_near(stroke, block, shape, |cell| lists[cell as usize].push(stroke))
        });

        let (mut first, mut slot) = (block, start);
        for row in lists.chunks(SPLIT_SIDE as usize) {
            let mut cell = first;
            for strokes in row {
                self.words[slot] = self.pass(&mut cell, cell_bits, strokes);
                slot += 1;
            }
            let y = first.y + (1 << cell_bits);
            first = Block {
                y,
                label: first.label.wrapping_add(change(&row[0], [first.x, first.y], [first.x, y])),
                ..first
            };
        }
        lists.iter_mut().for_each(Vec::clear);
        self.spare.push(lists);
    }

    /// Copies it into the grid, where its `words` start at `offset`.
    fn place(self, top: &mut [u32], under: &mut [u32], offset: u32) {
        let moved = |word: u32| {
            word + if matches!(tag_of(word), LEAF | SPLIT) { offset << TAG_BITS } else { 0 }
        };
        top.iter_mut().zip(self.top).for_each(|(slot, word)| *slot = moved(word));
        under.copy_from_slice(&self.words);
        for start in self.block_starts {
            under[start..start + BLOCK_LEN].iter_mut().for_each(|word| *word = moved(*word));
        }
    }
}
