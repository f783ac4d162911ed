//! The ways in which a command ends early.

use std::io;

use geocascade::io::ErrorKind;

pub type Result<T = ()> = std::result::Result<T, Failure>;

pub enum Failure {
    /// Whoever reads the output has seen enough.
    ClosedPipe,
    Failed(String),
    Usage(String),
}

impl Failure {
    pub fn writing(name: impl std::fmt::Display, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Failed(format!("cannot write {name}: {error}")),
        }
    }

    /// An error, with what to do about it if it is one of size.
    pub fn if_too_large(error: geocascade::Error, hint: &str) -> Self {
        match error {
            geocascade::Error::TooLarge { .. } => Self::Failed(format!("{error}\nhint: {hint}")),
            _ => error.into(),
        }
    }

    /// A table's error, with the flags that would settle it.
    pub fn in_table(error: &geocascade::io::Error, flags: &str) -> Self {
        Self::Failed(match error.kind() {
            ErrorKind::Ambiguous | ErrorKind::MissingColumn => format!("{error}\nhint: {flags}"),
            _ => error.to_string(),
        })
    }
}

impl From<geocascade::Error> for Failure {
    fn from(error: geocascade::Error) -> Self {
        Self::Failed(error.to_string())
    }
}

impl From<geocascade::io::Error> for Failure {
    fn from(error: geocascade::io::Error) -> Self {
        Self::Failed(error.to_string())
    }
}
