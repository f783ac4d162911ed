//! The flags of every command, and the groups of flags that several commands share.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use geocascade::cascade::Schedule;
use geocascade::io::{Columns, DecimalMark};
use geocascade::{Backend, BackendKind, orthogonal};

use crate::failure::{Failure, Result};
use crate::messages::say;
use crate::output::Output;

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Options {
    /// Where to compute
    #[arg(long, global = true, default_value = "auto")]
    backend: BackendChoice,

    /// Write the result here, once it is complete, in place of standard output. A table is written
    /// as Parquet if the name ends in .parquet
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// End standard error with one line of JSON: times, index size, dispatches and PRAM costs
    #[arg(long, global = true)]
    pub stats: bool,

    /// The decimal mark of CSV input, if numbers such as 1,234 leave it in doubt
    #[arg(long, global = true, value_name = "MARK")]
    decimal: Option<Mark>,

    /// The encoding of CSV input, such as Shift_JIS or windows-1251; a map has --map-encoding
    #[arg(long, global = true, value_name = "NAME")]
    pub encoding: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum BackendChoice {
    /// A hardware GPU if there is one, and otherwise all cores
    Auto,
    /// Any GPU adapter, software included; never falls back
    Gpu,
    /// All cores, through rayon
    Cpu,
    /// A slow simulated PRAM that counts every access
    Pram,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ScheduleChoice {
    /// Whichever measures fastest on the backend
    Auto,
    /// All levels at once, in O(log n) time on a CREW PRAM
    Pipelined,
    /// One level after another, with the least work
    LevelByLevel,
    /// One level after another, on an EREW PRAM
    Exclusive,
}

impl From<ScheduleChoice> for Schedule {
    fn from(choice: ScheduleChoice) -> Self {
        match choice {
            ScheduleChoice::Auto => Self::Auto,
            ScheduleChoice::Pipelined => Self::Pipelined,
            ScheduleChoice::LevelByLevel => Self::LevelByLevel,
            ScheduleChoice::Exclusive => Self::Exclusive,
        }
    }
}

#[derive(Args)]
pub struct DominanceChoices {
    /// Let a tie in any coordinate rule a pair out, so that boxes are open
    #[arg(long)]
    strict: bool,
    /// How to work it out; all give the same answers
    #[arg(long, default_value = "auto")]
    method: DominanceMethod,
}

#[derive(Clone, Copy, ValueEnum)]
enum DominanceMethod {
    /// The fastest
    Auto,
    /// Labels on a cascading merge
    Cascade,
    /// Prefix sums within a radix sort
    IntegerSort,
}

impl DominanceChoices {
    pub fn options(&self) -> orthogonal::Options {
        orthogonal::Options::new().strict(self.strict).method(match self.method {
            DominanceMethod::Auto => orthogonal::Method::Auto,
            DominanceMethod::Cascade => orthogonal::Method::Cascade(Schedule::Auto),
            DominanceMethod::IntegerSort => orthogonal::Method::IntegerSort,
        })
    }
}

impl Options {
    /// The PRAM, for a command that can run on no other backend.
    pub fn pram(&self) -> Result<Backend> {
        match self.backend {
            BackendChoice::Auto | BackendChoice::Pram => Ok(Backend::pram()),
            _ => Err(Failure::Usage("costs are counted only by --backend pram".to_owned())),
        }
    }

    /// Opens the backend, and announces it.
    pub fn backend(&self) -> Result<Backend> {
        self.open_backend().inspect(|backend| self.announce(backend))
    }

    pub fn open_backend(&self) -> Result<Backend> {
        Ok(match self.backend {
            BackendChoice::Cpu => Backend::cpu(),
            BackendChoice::Pram => Backend::pram(),
            BackendChoice::Gpu => Backend::gpu()?,
            BackendChoice::Auto => Backend::auto(),
        })
    }

    /// Tells the user which backend and adapter were chosen, unless the flag left no choice.
    pub fn announce(&self, backend: &Backend) {
        if matches!(self.backend, BackendChoice::Cpu | BackendChoice::Pram) {
            return;
        }
        let why = if backend.kind() == BackendKind::Cpu { " (no hardware GPU found)" } else { "" };
        say(format_args!("using {backend}{why}"));
    }

    pub fn output(&self) -> Result<Output> {
        Output::create(self.output.as_deref())
    }

    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        })
    }

    pub fn columns(&self, columns: Columns) -> Columns {
        self.decimal_mark().into_iter().fold(columns, Columns::decimal_mark)
    }
}

/// Parses a flag's value as `N` finite numbers with commas between them.
pub fn numbers<const N: usize>(text: &str) -> std::result::Result<[f64; N], String> {
    let finite = |text: &str| text.trim().parse().ok().filter(|it: &f64| it.is_finite());
    let numbers = text.split(',').map(finite).collect::<Option<Vec<_>>>();
    numbers
        .and_then(|it| it.try_into().ok())
        .ok_or(format!("it must be {N} finite numbers with commas between"))
}
