//! The kinds of machine that run steps, and the rules by which a PRAM shares its memory.
//!
//! Errors name these, and backends return errors, so they stand here, below both.

use std::fmt;

/// The three kinds of [`Backend`](crate::Backend). They display as `gpu`, `cpu` and `pram`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BackendKind {
    /// Runs each step's WGSL shader, through wgpu.
    Gpu,
    /// Runs each step's twin, which is the same code in Rust, on the current rayon pool.
    Cpu,
    /// Runs the twins on a simulated parallel random-access machine (PRAM), which counts and checks
    /// every access to memory.
    Pram,
}

impl fmt::Display for BackendKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Gpu => "gpu",
            Self::Cpu => "cpu",
            Self::Pram => "pram",
        })
    }
}

/// The rule by which the processors of a PRAM share memory. Under both rules, no processor may read
/// or write a cell that another writes in the same step.
///
/// The check is stricter than the textbook's: two accesses collide if they fall in the same
/// dispatch, whether or not they fall on the same tick.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Model {
    /// Exclusive read, exclusive write.
    Erew,
    /// Concurrent read, exclusive write.
    Crew,
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Erew => "EREW",
            Self::Crew => "CREW",
        })
    }
}

/// The place where a step broke a [`Model`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Breach {
    /// [`Model::Erew`] if both processors only read, and otherwise [`Model::Crew`].
    pub model: Model,
    /// The step's number, counted from the last call of
    /// [`Backend::take_report`](crate::Backend::take_report).
    pub step: usize,
    /// The step's name.
    pub stage: &'static str,
    /// The buffer's name in the shader.
    pub buffer: &'static str,
    /// The cell's index in the buffer.
    pub cell: u32,
    /// The two processors.
    pub processors: [u32; 2],
}

impl fmt::Display for Breach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { model, step, stage, buffer, cell, processors: [first, second] } = self;
        write!(
            f,
            "step {step} ({stage}) breaks {model}: \
             processors {first} and {second} both use {buffer}[{cell}]"
        )
    }
}
