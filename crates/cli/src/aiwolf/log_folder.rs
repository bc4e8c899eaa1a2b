//! The folder in which the host writes a log of each game.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// A folder of logs called `000.log`, `001.log` and so on.
pub struct LogFolder {
    /// The path of the folder.
    path: PathBuf,
    /// The lowest number that may still be free.
    next_number: u64,
}

impl LogFolder {
    /// Opens the folder at `path`, and makes it if it doesn't exist.
    pub fn create(path: &Path) -> io::Result<Self> {
        fs::create_dir_all(path)?;
        Ok(Self { path: path.to_owned(), next_number: 0 })
    }

    /// Writes `log` under the first number that is free, so that no file is overwritten.
    pub fn write(&mut self, log: &str) -> io::Result<()> {
        loop {
            let path = self.path.join(format!("{:03}.log", self.next_number));
            self.next_number += 1;
            match File::create_new(path) {
                Ok(mut file) => return file.write_all(log.as_bytes()),
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                Err(error) => return Err(error),
            }
        }
    }
}
