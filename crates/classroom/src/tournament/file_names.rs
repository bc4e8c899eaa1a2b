//! Takes apart the path of an entrant's file.
//!
//! A path may come from a browser on any system, so these functions accept both kinds of slash,
//! which [`std::path`] does not.

/// The characters that part a path's folders.
const SEPARATORS: [char; 2] = ['/', '\\'];

/// A kind of file that is known by its extension.
#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    /// A script, whose extension is `rhai`.
    Script,
    /// An experiment, whose extension is `toml`.
    Experiment,
}

impl FileKind {
    /// The kind that `extension` stands for, in either case.
    fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "rhai" => Some(Self::Script),
            "toml" => Some(Self::Experiment),
            _ => None,
        }
    }

    /// The kind of the file at `path`, by the last known extension in its name. Other text may
    /// follow that extension, as in `ann.rhai.txt`.
    pub fn of(path: &str) -> Option<Self> {
        let (_, extensions) = file_name(path).split_once('.')?;
        extensions.rsplit(|letter: char| !letter.is_alphanumeric()).find_map(Self::from_extension)
    }
}

/// The last part of `path`.
pub fn file_name(path: &str) -> &str {
    path.rsplit(SEPARATORS).next().unwrap_or(path)
}

/// The name of the file at `path`, without the extensions that say what kind of file it is.
pub fn stem(path: &str) -> &str {
    // An editor may have added `.txt` after either of the other extensions.
    let name = strip_extension(file_name(path), |extension| extension.eq_ignore_ascii_case("txt"));
    strip_extension(name, |extension| FileKind::from_extension(extension).is_some())
}

/// Removes the last extension of `name` if it passes `test`, unless that would leave nothing.
fn strip_extension(name: &str, test: impl Fn(&str) -> bool) -> &str {
    match name.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() && test(extension) => stem,
        _ => name,
    }
}

/// The innermost `count` folders of `path`, each followed by a slash.
pub fn innermost_folders(path: &str, count: usize) -> String {
    let from_inside = path.rsplit(SEPARATORS).skip(1).filter(|folder| !["", "."].contains(folder));
    from_inside.take(count).fold(String::new(), |inner, folder| format!("{folder}/{inner}"))
}
