//! Stamps the page and its worker with a hash of their source.
//!
//! Trunk doesn't hash a worker's file names. The stamp goes in their addresses and is checked by the
//! worker, so a new page never runs on an old worker from a cache.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{fs, io};

fn absorb(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
    if path.is_file() {
        fs::read(path)?.hash(hasher);
        return Ok(());
    }
    let mut children =
        fs::read_dir(path)?.map(|child| Ok(child?.path())).collect::<io::Result<Vec<_>>>()?;
    children.sort();
    children.iter().try_for_each(|child| absorb(child, hasher))
}

fn stamp(name: &str, sources: &[&str]) -> io::Result<()> {
    let mut hasher = DefaultHasher::new();
    for source in sources {
        println!("cargo::rerun-if-changed={source}");
        absorb(Path::new(source), &mut hasher)?;
    }
    println!("cargo::rustc-env={name}={:08x}", hasher.finish() >> 32);
    Ok(())
}

fn main() -> io::Result<()> {
    stamp("TURNCOAT_BUILD", &["Cargo.lock", "crates", "experiments", "src", "www"])
}
