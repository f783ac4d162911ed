//! Lists all the polygons of each point, for `locate_all`.
//!
//! The search has already answered every point that is in at most one part. For the others, the
//! backend finds the cover list of the point's cell, and the parts of its leaf that have it, or else
//! its label in the tree. The host then puts those together, once for each distinct combination.

use foldhash::HashMap;

use super::Grid;
use crate::error::{Error, GpuFault, Result};
use crate::geometry::Xy;
use crate::geometry::location::OUTSIDE;
use crate::kernels::locate::method::grid::build::level::Link;
use crate::kernels::locate::method::grid::cell::{inside, is_answer, offset_of};
use crate::kernels::locate::method::grid::list_hits::{ASK_THE_TREE, Step};
use crate::kernels::locate::method::grid::tables::SEVERAL;
use crate::kernels::primitives::append_buffer::AppendBuffer;
use crate::kernels::primitives::scan::combine::SUM;
use crate::kernels::shared::keyed::Keyed;
use crate::locate::all_locations::{AllLocations, Lists, TOO_DEEP};
use crate::locate::query::{Points, gathered};
use crate::locate::waiting::{download, read};
use crate::primitives::scan::prefixes;

/// The points of one round have room for this many hits, even if each has all the parts of the
/// longest leaf.
const MAX_HITS: u32 = 1 << 22;

pub(super) async fn list(
    grid: &Grid,
    points: &dyn Points,
    mut words: Vec<u32>,
    max_depth: usize,
) -> Result<AllLocations> {
    let several: Vec<usize> = (0..words.len()).filter(|&i| words[i] == SEVERAL).collect();
    let mut lists = Lists::new();
    // For a cover list, a label and some hits, the word of their list.
    let (mut known, mut key) = (HashMap::<Vec<u32>, u32>::default(), Vec::new());
    for chosen in several.chunks((MAX_HITS / (grid.cells.longest_leaf + 2)) as usize) {
        let copies = gathered(points, chosen);
        let hits = hits_of(grid, &copies).await?;
        let crowded = hits
            .windows(2)
            .filter(|pair| pair[0].key == pair[1].key && pair[1].value == ASK_THE_TREE);
        let crowded: Vec<Xy> = crowded.map(|pair| copies[pair[1].key as usize]).collect();
        let mut labels = match &grid.tree {
            Some(tree) => tree.labels(&crowded).await?.into_iter(),
            None => Vec::new().into_iter(),
        };

        for hits in hits.chunk_by(|a, b| a.key == b.key) {
            let (cover_list, leaf_hits) = (hits[0].value, &hits[1..]);
            let is_crowded = leaf_hits.first().is_some_and(|hit| hit.value == ASK_THE_TREE);
            let label = if is_crowded { labels.next() } else { None };
            key.clear();
            key.extend([cover_list, label.unwrap_or(0)]);
            key.extend(leaf_hits[usize::from(is_crowded)..].iter().map(|hit| hit.value));
            words[chosen[hits[0].key as usize]] = match known.get(&key) {
                Some(&word) => word,
                None => {
                    let links = if is_answer(cover_list) { &[] } else { links_of(grid).await? };
                    let cover = (links, cover_list);
                    let word = match locations_of(grid, cover, label, &key[2..], max_depth) {
                        Some(mut locations) => lists.word_for(&mut locations)?,
                        None => TOO_DEEP,
                    };
                    *known.entry(key.clone()).or_insert(word)
                }
            };
        }
    }
    match several.iter().any(|&i| words[i] == SEVERAL) {
        true => Err(Error::gpu(GpuFault::DeviceLost, "it left some points unanswered")),
        false => Ok(lists.finish(words)),
    }
}

/// What `list_hits` emits for the points. These are the steps of `count_then_emit`, with reads that a
/// browser can await.
async fn hits_of(grid: &Grid, points: &[Xy]) -> Result<Vec<Keyed>> {
    let backend = &grid.backend;
    let points = &backend.upload_slice(points)?;
    let len = points.len();
    let run =
        |hits: AppendBuffer<Keyed>| backend.run(len, Step { tables: grid.tables(), points, hits });

    let counts = &mut backend.zeroed(len)?;
    run(AppendBuffer { counting: 1, slots: counts, made: &mut backend.zeroed(0)? })?;
    let slots = &mut prefixes(backend, SUM, counts)?;
    let mut hits = backend.zeroed(read(backend, slots, len..len + 1).await?[0])?;
    run(AppendBuffer { counting: 0, slots, made: &mut hits })?;
    download(backend, hits).await
}

/// The `Location` words of a point, in no order, or `None` if there are more than `max_depth`.
fn locations_of(
    grid: &Grid,
    (links, mut cover_list): (&[Link], u32),
    label: Option<u32>,
    hits: &[u32],
    max_depth: usize,
) -> Option<Vec<u32>> {
    let mut locations = Vec::new();
    while !is_answer(cover_list) && locations.len() <= max_depth {
        let Link { key: polygon, value: rest } = links[offset_of(cover_list) as usize];
        locations.push(inside(polygon));
        cover_list = rest;
    }
    locations.extend((cover_list != OUTSIDE).then_some(cover_list));
    // The list runs from the smallest cell up, and from the highest polygon down. Reversed, it is
    // made of a few ascending runs, which are quick to sort.
    locations.reverse();
    locations.extend(hits);
    if let Some((tree, label)) = grid.tree.as_ref().zip(label) {
        let memberships = &tree.pieces.memberships;
        if memberships.part_count(label) > max_depth {
            return None;
        }
        // The tree knows a part that covers this cell if that part comes near another crowded one.
        locations.extend(bytemuck::cast_slice::<_, u32>(&memberships.all_locations(label)));
    }
    Some(locations).filter(|it| it.len() <= max_depth)
}

async fn links_of(grid: &Grid) -> Result<&[Link]> {
    if let Some(links) = grid.links.get() {
        return Ok(links);
    }
    let all = 0..grid.cells.links.len();
    let links = read(&grid.backend, &grid.cells.links, all).await?;
    Ok(grid.links.get_or_init(|| links))
}
