//! Runs a cascade, stage by stage.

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
    /// For a complete list, `list` counts the complete lists of this stage.
    pub(crate) pair: Pair,
    pub(crate) is_complete: bool,
}

/// Where a node's list is, and where it was before the stage that last changed it.
#[derive(Clone, Default)]
struct ListLocation {
    list: Range<u32>,
    old_start: u32,
    changed: Option<i32>,
    /// Its allocate in the next stage.
    next_task: u32,
}

pub(crate) struct Pipeline<'t, O: Order, L = Library<Unchanged>> {
    backend: &'t Backend,
    stage_plan: &'t StagePlan,
    order: O,
    lift: L,
    pub(crate) arena: Arena<O::Item>,
    next_ranks: Buffer<u32>,
    sample_ranks: Buffer<u32>,
    nodes: Vec<ListLocation>,
    /// The next stage's index in the stage plan.
    index: usize,
    /// The slots of the last stage's incomplete lists, and of the last complete ones.
    incomplete: Range<u32>,
    complete: Range<u32>,
}

impl<'t, O: Order> Pipeline<'t, O> {
    /// `items` has the given lists, and is at least as long as the stage plan's arena.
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
    /// Only [`Schedule::Pipelined`] applies a lift.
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

    pub(crate) fn finish(mut self) -> Result<Self> {
        while self.advance()?.is_some() {}
        Ok(self)
    }

    /// Runs the next stage, if there is one, and says what it built.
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

    fn source_list(&self, source: &Source) -> Range<u32> {
        match source {
            Source::Given(list) => list.clone(),
            Source::Child(node) | Source::Neighbour(node) => self.list(*node),
        }
    }

    /// Finds each new list its samples and its slots.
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

    /// Tells a node, in stage `number`, what its sources sample_item one stage before.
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

    /// For a finished cascade whose lists were all completed by the last stage: each item's rank in
    /// the whole of its first source, and then each one's in its second.
    ///
    /// Unless it was pipelined, the arena must have room for those lists past the stage plan's needs.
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
        // It is the first half of one more stage, whose samples are the whole lists.
        let whole = |node| Pair::whole([source(node, 0), source(node, 1)], 0, 0);
        let tasks = nodes().map(|node| self.task(node, last.number + 1, whole(node)));
        let tasks = &backend.upload(tasks.collect())?;
        let old = stage_plan.complete();
        self.sample_ranks = backend.zeroed(2 * (old.end - old.start))?;
        backend.run(old.end - old.start, rank_samples::Step { stage: self.bind(&old, tasks) })?;
        Ok(std::mem::replace(&mut self.sample_ranks, backend.zeroed(0)?))
    }
}
