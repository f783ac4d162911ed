//! The ways in which a command ends early.

use std::io;

pub type Result<T = ()> = std::result::Result<T, Failure>;

pub enum Failure {
    /// The reader of the output has closed it, as `head` does. This is not an error.
    ClosedPipe,
    /// The job could not be done. The exit status is 1.
    Failed(String),
    /// The command line is wrong. The exit status is 2.
    Usage(String),
}

impl Failure {
    pub fn writing(name: impl std::fmt::Display, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::Failed(format!("cannot write {name}: {error}")),
        }
    }

    /// Converts an error, and adds `hint` if the cause is an input that is too large.
    pub fn if_too_large(error: geocascade::Error, hint: &str) -> Self {
        match error {
            geocascade::Error::TooLarge { .. } => Self::Failed(format!("{error}\nhint: {hint}")),
            _ => error.into(),
        }
    }
}

impl From<geocascade::Error> for Failure {
    fn from(error: geocascade::Error) -> Self {
        Self::Failed(error.to_string())
    }
}
