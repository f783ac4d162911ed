//! The `geocascade` command, run as a user runs it.

mod cost;
mod files;
mod locate;
mod orthogonal;
mod segments;
mod totals;
mod voronoi;
mod within;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

/// A folder of files to run the command in.
pub struct Folder(tempfile::TempDir);

pub struct Outcome {
    pub status: i32,
    pub output: String,
    pub messages: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| std::fs::write(folder.path(name), text).unwrap());
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_geocascade"));
        command.current_dir(self.0.path()).args(arguments.split(' '));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        outcome(&mut self.command(arguments), "")
    }

    /// The output of a run that succeeds, which must be the same on every backend.
    pub fn output(&self, arguments: &str) -> String {
        let outputs = crate::support::backends::all().into_iter().map(|backend| {
            let outcome = self.run(&format!("{arguments} --backend {}", backend.kind()));
            assert_eq!(outcome.status, 0, "{}", outcome.messages);
            outcome.output
        });
        outputs.reduce(|first, other| (assert_eq!(first, other), first).1).unwrap()
    }
}

pub fn outcome(command: &mut Command, input: &str) -> Outcome {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let done = child.wait_with_output().unwrap();
    let [output, messages] = [done.stdout, done.stderr].map(|it| String::from_utf8(it).unwrap());
    Outcome { status: done.status.code().unwrap(), output, messages }
}

#[test]
fn adapters_says_what_auto_takes() {
    let output = Folder::with(&[]).run("adapters").output;
    assert!(output.ends_with(&format!("auto takes {}\n", geocascade::Backend::auto())), "{output}");
    assert!(geocascade::adapters().iter().all(|adapter| output.contains(&adapter.to_string())));
}
