//! Messages to the user, which go to standard error.

use std::fmt::Display;
use std::io::{self, Write};

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn say(message: impl Display) {
    writeln!(io::stderr(), "{message}").ok();
}

pub fn warn(message: impl Display) {
    say(format_args!("warning: {message}"));
}
