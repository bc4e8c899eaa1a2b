//! Runs the command in a temporary folder, outside the checkout.

use std::fs;
use std::process::{Child, Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

/// The exit code of a refusal.
const REFUSED: i32 = 2;

/// A temporary folder in which the command runs. It is removed when it is dropped.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// Returns a folder that holds one file.
    pub fn with_file(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, contents);
        folder
    }

    /// Writes a file at the relative path `name`, and makes any folders that it needs.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    /// Starts the command here, with its output piped. `args` are separated by spaces.
    pub fn spawn(&self, args: &str) -> Child {
        Command::new(env!("CARGO_BIN_EXE_turncoat"))
            .current_dir(&self.0)
            .args(args.split_whitespace())
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// Runs the command here to its end. `args` are separated by spaces.
    pub fn run(&self, args: &str) -> Outcome {
        Outcome::of(self.spawn(args))
    }
}

/// What a command did.
#[derive(Debug)]
pub struct Outcome {
    /// The exit code, or `None` if a signal ended the command.
    pub code: Option<i32>,
    /// All that it wrote to stdout.
    pub stdout: String,
    /// All that it wrote to stderr.
    pub stderr: String,
}

impl Outcome {
    /// Waits for `child` to end.
    pub fn of(child: Child) -> Self {
        let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
        Self {
            code: status.code(),
            stdout: String::from_utf8(stdout).unwrap(),
            stderr: String::from_utf8(stderr).unwrap(),
        }
    }

    /// Checks that the command succeeded, and returns the outcome for further checks.
    #[track_caller]
    pub fn succeeded(self) -> Self {
        assert_eq!(self.code, Some(0), "{self:?}");
        self
    }

    /// Checks that the command was refused with no results, and with a reason that has all of these
    /// `words`.
    #[track_caller]
    pub fn assert_refused(&self, words: &[&str]) {
        assert_eq!(self.code, Some(REFUSED), "{self:?}");
        assert_eq!(self.stdout, "");
        assert_contains(&self.stderr, words);
    }

    /// Returns stdout as JSON.
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

/// Checks that `text` has every one of the `parts`.
#[track_caller]
pub fn assert_contains(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is missing from:\n{text}");
    }
}

/// Does to the child process with this `id` what Ctrl-C would.
#[cfg(unix)]
pub fn press_ctrl_c(id: u32) {
    let status = Command::new("sh").args(["-c", &format!("kill -INT {id}")]).status().unwrap();
    assert!(status.success());
}
