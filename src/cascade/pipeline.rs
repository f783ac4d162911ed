//! Runs a cascade stage by stage. This is the pipelined merge of Cole's merge sort, as generalized
//! by Atallah, Cole and Goodrich, *Cascading Divide-and-Conquer*, §2.
//!
//! The input is a [`StagePlan`] and an arena that holds the given lists. The output is every node's
//! sorted list, with the cross-ranks that say which source each item came from.
//!
//! In each stage, a node replaces its list by the merge of its sources' current samples. The
//! invariant is that the old list is a *cover* of the new one: only a constant number of new items
//! fall between two neighbours of the old list. So a stage takes O(1) time, in two kernels.
//! `rank_samples` ranks each old item in the new samples, and `merge_samples` merges the few items
//! in each gap.
//!
//! The paper assumes distinct keys, and here ties go to the first source. The other schedules use
//! the same plan and arena, but merge each stage from scratch with [`Arena::merge`].

use std::ops::Range;

use super::Schedule;
use super::network::Source;
use super::stage_plan::{Keep, StagePlan};
use crate::backend::step::Library;
use crate::backend::{Backend, Buffer};
use crate::error::Result;
use crate::kernels::cascade::pipeline::lift::{Lift, Unchanged};
use crate::kernels::cascade::pipeline::task::{SlotRange, SourceSample, Stage, Task};
use crate::kernels::cascade::pipeline::{merge_samples, rank_samples};
use crate::kernels::primitives::merge::sample::Sample;
use crate::kernels::shared::order::Order;
use crate::primitives::merge::{Arena, Pair};

/// A list that a stage has built.
pub(crate) struct Built {
    #[cfg_attr(not(test), expect(dead_code, reason = "only the tests of the lemmas read it"))]
    pub(crate) node: u32,
    /// The list's sources and slots. If the list is complete, `pair.list` is its index among the
    /// lists that this stage completed.
    pub(crate) pair: Pair,
    pub(crate) is_complete: bool,
}

/// Where a node's list is in the arena.
#[derive(Clone, Default)]
struct ListLocation {
    list: Range<u32>,
    /// Where the list started before the stage that last rebuilt it.
    old_start: u32,
    /// The number of that stage.
    changed: Option<i32>,
    /// The index of the node's [`Task`] in the next stage.
    next_task: u32,
}

/// A cascade in progress. `O` orders the items, and `L` may replace an item as it enters a list.
pub(crate) struct Pipeline<'t, O: Order, L = Library<Unchanged>> {
    backend: &'t Backend,
    stage_plan: &'t StagePlan,
    order: O,
    lift: L,
    pub(crate) arena: Arena<O::Item>,
    /// This buffer and the next are scratch space, which [`Stage`] describes. They are empty unless
    /// the schedule is pipelined.
    next_ranks: Buffer<u32>,
    sample_ranks: Buffer<u32>,
    nodes: Vec<ListLocation>,
    /// The next stage's index in the stage plan.
    index: usize,
    /// The slots of the incomplete lists that the last stage built.
    incomplete: Range<u32>,
    /// The slots of the lists that were completed most recently.
    complete: Range<u32>,
}

impl<'t, O: Order> Pipeline<'t, O> {
    /// Starts a cascade. `items` begins with the given lists, and has at least
    /// [`StagePlan::arena_len`] slots.
    pub(crate) fn new(
        backend: &'t Backend,
        stage_plan: &'t StagePlan,
        order: O,
        items: Buffer<O::Item>,
    ) -> Result<Self> {
        Self::with_lift(backend, stage_plan, order, Library::new(), items)
    }
}

impl<'t, O: Order, L: Lift<O::Item>> Pipeline<'t, O, L> {
    /// Like [`Pipeline::new`], but each item passes through `lift` as it enters a list. Only
    /// [`Schedule::Pipelined`] applies the lift.
    pub(crate) fn with_lift(
        backend: &'t Backend,
        stage_plan: &'t StagePlan,
        order: O,
        lift: L,
        items: Buffer<O::Item>,
    ) -> Result<Self> {
        let scratch =
            |len| backend.zeroed(if stage_plan.schedule == Schedule::Pipelined { len } else { 0 });
        let Range { start, end } = stage_plan.complete();
        Ok(Self {
            backend,
            stage_plan,
            order,
            lift,
            arena: Arena::new(backend, items)?,
            next_ranks: scratch(stage_plan.arena_len())?,
            sample_ranks: scratch(2 * stage_plan.half_len)?,
            nodes: vec![ListLocation::default(); stage_plan.nodes.len()],
            index: 0,
            incomplete: end..end,
            complete: start..start,
        })
    }

    /// The slots of a node's list.
    pub(crate) fn list(&self, node: u32) -> Range<u32> {
        self.nodes[node as usize].list.clone()
    }

    /// Runs all the remaining stages.
    pub(crate) fn finish(mut self) -> Result<Self> {
        while self.advance()?.is_some() {}
        Ok(self)
    }

    /// Runs the next stage, and returns the lists that it built. Returns `None` after the last
    /// stage.
    pub(crate) fn advance(&mut self) -> Result<Option<Vec<Built>>> {
        let Some(stage) = self.stage_plan.stages.get(self.index) else { return Ok(None) };
        let old = self.incomplete.clone();
        let built = self.allocate(stage.number, &stage.lists);
        if self.stage_plan.schedule == Schedule::Pipelined {
            let tasks = stage.lists.iter().zip(&built);
            let tasks = tasks.map(|(&(node, _), built)| self.task(node, stage.number, built.pair));
            let tasks = &self.backend.upload(tasks.collect())?;
            let (backend, len) = (self.backend, old.end - old.start);
            backend.run(len, rank_samples::Step { stage: self.bind(&old, tasks) })?;
            backend
                .run(len + tasks.len(), merge_samples::Step { stage: self.bind(&old, tasks) })?;
        } else {
            let pairs: Vec<_> = built.iter().map(|built| built.pair).collect();
            self.arena.merge(self.backend, self.order, &pairs, self.stage_plan.schedule.model())?;
        }
        for (&(node, _), built) in stage.lists.iter().zip(&built) {
            let node = &mut self.nodes[node as usize];
            (node.old_start, node.changed) = (node.list.start, Some(stage.number));
            node.list = built.pair.merged();
        }
        self.index += 1;
        Ok(Some(built))
    }

    /// The arguments of a stage's kernels. `old` is the slots of the lists that the stage replaces.
    fn bind<'a>(&'a mut self, old: &Range<u32>, tasks: &'a Buffer<Task>) -> Stage<'a, O, L> {
        let Self { order, lift, arena, next_ranks, sample_ranks, .. } = self;
        let old = SlotRange { start: old.start, len: old.end - old.start };
        Stage {
            order: *order,
            lift: *lift,
            slots: arena.slots(),
            old,
            tasks,
            next_ranks,
            sample_ranks,
        }
    }

    /// The slots of the whole list that a source samples.
    fn source_list(&self, source: &Source) -> Range<u32> {
        match source {
            Source::Given(list) => list.clone(),
            Source::Child(node) | Source::Neighbour(node) => self.list(*node),
        }
    }

    /// For each list that stage `number` builds, chooses its two samples and its slots in the
    /// arena.
    fn allocate(&mut self, number: i32, lists: &[(u32, u32)]) -> Vec<Built> {
        let stage_plan = self.stage_plan;
        let following = stage_plan.stages.get(self.index + 1).map_or(&[][..], |it| &it.lists);
        (0..).zip(following).for_each(|(i, &(node, _))| self.nodes[node as usize].next_task = i);

        let Range { start, end } = stage_plan.complete();
        let half = end + self.index as u32 % 2 * stage_plan.half_len;
        let complete_start = match stage_plan.keep {
            Keep::All => self.complete.end,
            Keep::Recent if self.complete.start == start => start.midpoint(end),
            Keep::Recent => start,
        };
        let (mut incomplete, mut complete, mut completed) =
            (half..half, complete_start..complete_start, 0);
        let built = lists.iter().map(|&(node, len)| {
            let planned = &stage_plan.nodes[node as usize];
            let remaining = planned.deadline.abs_diff(number);
            let sample = |source| Sample::of(self.source_list(source), source.stride(remaining));
            let is_complete = remaining == 0;
            let (region, list) = match is_complete {
                true => (&mut complete, completed),
                false => (&mut incomplete, self.nodes[node as usize].next_task),
            };
            let pair =
                Pair { sources: planned.sources.each_ref().map(sample), start: region.end, list };
            region.end += len;
            completed += u32::from(is_complete);
            Built { node, pair, is_complete }
        });
        let built = built.collect();
        self.incomplete = incomplete;
        if !complete.is_empty() {
            self.complete = complete;
        }
        built
    }

    /// Describes a node's merge in stage `number` to the kernels. Besides the new samples in
    /// `pair`, they need the samples of one stage earlier, to which the old ranks refer.
    fn task(&self, node: u32, number: i32, pair: Pair) -> Task {
        let planned = &self.stage_plan.nodes[node as usize];
        let [first, second] = [0, 1].map(|side| {
            let (source, sample) = (&planned.sources[side], pair.sources[side]);
            let old_start = match source {
                Source::Child(other) | Source::Neighbour(other) => {
                    Some(&self.nodes[*other as usize])
                }
                Source::Given(_) => None,
            };
            let old_start = old_start.filter(|it| it.changed == Some(number - 1));
            let old_stride = source.stride(planned.deadline.abs_diff(number - 1));
            SourceSample {
                sample,
                old_start: old_start.map_or(sample.start, |it| it.old_start),
                old_stride,
            }
        });
        let Range { start: old_start, end } = self.list(node);
        let Pair { start, list, .. } = pair;
        Task { first, second, old_start, old_len: end - old_start, start, list, tag: planned.tag }
    }

    /// Ranks each item of every list in the whole of both its sources, rather than in their
    /// samples. These ranks are the bridges of fractional cascading. The result has all the ranks
    /// in first sources, followed by all the ranks in second sources.
    ///
    /// The cascade must be finished, and its last stage must have completed all the lists. Unless
    /// it was pipelined, the arena needs spare slots past [`StagePlan::arena_len`], enough to merge
    /// each list with each of its sources.
    pub(crate) fn ranks_in_sources(&mut self) -> Result<Buffer<u32>> {
        let (backend, stage_plan) = (self.backend, self.stage_plan);
        let Some(last) = stage_plan.stages.last() else { return backend.zeroed(0) };
        let source = |node: u32, side: usize| {
            self.source_list(&stage_plan.nodes[node as usize].sources[side])
        };
        let nodes = || last.lists.iter().map(|&(node, _)| node);
        if stage_plan.schedule != Schedule::Pipelined {
            let sides = (0..2).flat_map(|side| nodes().map(move |node| (node, side)));
            let lists: Vec<_> =
                sides.map(|(node, side)| [source(node, side), self.list(node)]).collect();
            let (scratch, model) = (stage_plan.arena_len(), stage_plan.schedule.model());
            let [ranks, _] = self.arena.rank(backend, self.order, &lists, scratch, model)?;
            return Ok(ranks);
        }
        // This is the first half of one more stage, in which the samples are the whole lists.
        let whole = |node| Pair::whole([source(node, 0), source(node, 1)], 0, 0);
        let tasks = nodes().map(|node| self.task(node, last.number + 1, whole(node)));
        let tasks = &backend.upload(tasks.collect())?;
        let old = stage_plan.complete();
        self.sample_ranks = backend.zeroed(2 * (old.end - old.start))?;
        backend.run(old.end - old.start, rank_samples::Step { stage: self.bind(&old, tasks) })?;
        Ok(std::mem::replace(&mut self.sample_ranks, backend.zeroed(0)?))
    }
}
