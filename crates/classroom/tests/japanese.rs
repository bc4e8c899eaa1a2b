//! `www/ja.json` has every phrase that a reader can meet, and no other.
//!
//! The phrases are gathered from the whole repository: from the Rust source, the declared settings,
//! the built-in experiments and the page's own HTML and JavaScript.
#![allow(clippy::unwrap_used)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use turncoat_core::setting::Kind;
use turncoat_lab::schema::Schema;
use turncoat_lab::{GAMES, builtin, file};

/// Strings that look like prose, but are for programs.
const NOT_PROSE: &[&str] = &[
    "Agent[",
    "Agent[{:02}]",
    "ArrowDown",
    "ArrowLeft",
    "ArrowRight",
    "ArrowUp",
    "End",
    "Enter",
    "Escape",
    "Fn",
    "Lost Connection",
    "Rhai",
    "Unknown property",
    "Home",
    "Over",
    "PageDown",
    "PageUp",
    "Skip",
];

/// The top-level modules of the library crates whose words are for developers and stay in English.
const ENGLISH_MODULES: [&str; 2] = ["conformance", "reference"];

/// The functions that translate their argument.
const TRANSLATING_FUNCTIONS: [&str; 3] = ["tr", "because", "phrase"];

/// The macros and methods whose message only a developer sees.
const PANICKING_CALLS: [&str; 7] =
    ["assert!", "assert_eq!", "assert_ne!", "debug_assert!", "expect", "panic!", "unreachable!"];

/// The keys of an experiment's file whose values are shown to a reader.
const PROSE_KEYS: [&str; 6] = ["title", "about", "note", "label", "source", "why"];

/// The full path of a `path` from the top of the repository.
fn project_path(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// Reads the file at this `path` from the top of the repository.
fn read_project_file(path: &str) -> String {
    fs::read_to_string(project_path(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

/// The paths of all that is directly in `folder`.
fn children(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|child| child.unwrap().path()).collect()
}

/// The Rust files at `path` or anywhere under it.
fn rust_files(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        children(path).iter().flat_map(|child| rust_files(child)).collect()
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        vec![path.to_owned()]
    } else {
        Vec::new()
    }
}

/// Whether `file` holds the module at `module_path`, which has no extension, or a module inside it.
fn is_in_module(file: &Path, module_path: &Path) -> bool {
    file.with_extension("").starts_with(module_path)
}

/// The Rust files whose words may reach a reader, with the files of test modules still among them.
fn source_files() -> Vec<PathBuf> {
    let mut files = rust_files(&project_path("src"));
    let crate_folders = ["crates", "workers"].map(|parent| children(&project_path(parent)));
    for crate_folder in crate_folders.concat() {
        let source = crate_folder.join("src");
        let is_in = |file: &Path, module: &str| is_in_module(file, &source.join(module));
        files.extend(rust_files(&source).into_iter().filter(|file| {
            if crate_folder.ends_with("cli") {
                // The command keeps all that it translates in one module.
                is_in(file, "phrases")
            } else {
                !ENGLISH_MODULES.iter().any(|module| is_in(file, module))
            }
        }));
    }
    files
}

/// What has been found in one Rust file, outside its tests.
#[derive(Default)]
struct FileScan {
    /// The phrases that a reader can meet.
    phrases: BTreeSet<String>,
    /// The names of the modules that are declared as `#[cfg(test)] mod name;`.
    test_modules: Vec<String>,
}

impl FileScan {
    /// Scans the Rust file at `path`.
    fn of(path: &Path) -> Self {
        let mut scan = Self::default();
        scan.add_tokens(fs::read_to_string(path).unwrap().parse().unwrap());
        scan
    }

    /// Scans a file, or the inside of one pair of brackets.
    fn add_tokens(&mut self, stream: TokenStream) {
        let mut tokens = stream.into_iter();
        // The name or the punctuation before the present token, as in `tr`, `text!` or `#`.
        let mut prefix = String::new();
        while let Some(token) = tokens.next() {
            match &token {
                TokenTree::Punct(punct) if punct.as_char() == '!' => {
                    prefix.push('!');
                    continue;
                }
                // The words of an attribute or a doc comment are not for readers.
                TokenTree::Group(attribute) if prefix.starts_with('#') => {
                    if marks_test(attribute) {
                        self.skip_test_item(&mut tokens);
                    }
                }
                TokenTree::Group(group) => self.add_group(&prefix, group),
                _ => self.phrases.extend(string_literal(&token).filter(|text| is_prose(text))),
            }
            prefix = match token {
                TokenTree::Ident(_) | TokenTree::Punct(_) => token.to_string(),
                TokenTree::Group(_) | TokenTree::Literal(_) => String::new(),
            };
        }
    }

    /// Scans a `group` in brackets, which holds the arguments of `callee` if that is a macro or a
    /// function.
    fn add_group(&mut self, callee: &str, group: &Group) {
        if group.delimiter() == Delimiter::Parenthesis {
            let mut literals =
                group.stream().into_iter().filter_map(|token| string_literal(&token));
            match callee {
                "text!" | "why!" => self.phrases.extend(literals.next()),
                // The first literal of a message is its key.
                "message!" => self.phrases.extend(literals.nth(1)),
                _ if TRANSLATING_FUNCTIONS.contains(&callee) => self.phrases.extend(literals),
                _ if PANICKING_CALLS.contains(&callee) => return,
                _ => {}
            }
        }
        self.add_tokens(group.stream());
    }

    /// Skips the item that follows a test attribute, and notes it if it declares a module.
    fn skip_test_item(&mut self, tokens: &mut impl Iterator<Item = TokenTree>) {
        let mut words = Vec::new();
        for token in tokens {
            match token {
                TokenTree::Group(body) if body.delimiter() == Delimiter::Brace => return,
                TokenTree::Punct(punct) if punct.as_char() == ';' => break,
                other => words.push(other.to_string()),
            }
        }
        if let [.., keyword, name] = &words[..]
            && keyword == "mod"
        {
            self.test_modules.push(name.clone());
        }
    }
}

/// Whether an `attribute` says that its item exists only in tests.
fn marks_test(attribute: &Group) -> bool {
    let text = attribute.stream().to_string().replace(' ', "");
    text == "cfg(test)" || text == "test"
}

/// The value of `token`, if it is a string literal.
fn string_literal(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else {
        return None;
    };
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(string) => Some(string.value()),
        _ => None,
    }
}

/// Whether `text` starts as a label or a sentence does: after any number, with a capital and then a
/// small letter or a space.
fn is_prose(text: &str) -> bool {
    let is_numbering = |letter: char| letter.is_ascii_digit() || letter == '.' || letter == ' ';
    let mut letters = text.trim_start_matches(is_numbering).chars();
    letters.next().is_some_and(|first| first.is_ascii_uppercase())
        && letters.next().is_some_and(|second| second.is_ascii_lowercase() || second == ' ')
        && !NOT_PROSE.contains(&text)
}

/// The folder that holds the files of the modules that `file` declares.
fn submodule_folder(file: &Path) -> PathBuf {
    if ["mod.rs", "lib.rs", "main.rs"].iter().any(|name| file.ends_with(name)) {
        file.parent().unwrap().to_owned()
    } else {
        file.with_extension("")
    }
}

/// The phrases in the Rust source. A file is test code, whatever its name, if it belongs to a
/// module that is declared under `#[cfg(test)]`.
fn phrases_in_rust() -> Vec<String> {
    let scans: BTreeMap<PathBuf, FileScan> =
        source_files().into_iter().map(|path| (path.clone(), FileScan::of(&path))).collect();
    let mut test_modules = Vec::new();
    for (path, scan) in &scans {
        test_modules.extend(scan.test_modules.iter().map(|name| submodule_folder(path).join(name)));
    }
    let mut phrases = Vec::new();
    for (path, scan) in scans {
        if !test_modules.iter().any(|module| is_in_module(&path, module)) {
            phrases.extend(scan.phrases);
        }
    }
    phrases
}

/// The labels and the help of every setting, agent and estimator.
fn phrases_in_settings() -> Vec<String> {
    let mut phrases = Vec::new();
    for game in GAMES {
        for field in Schema::of(game).fields {
            phrases.extend([field.setting.label, field.setting.help]);
            if let Kind::Choice { options, .. } = field.setting.kind {
                phrases.extend(options.iter().map(|option| option.label));
            }
        }
        phrases.extend(game.agents.iter().chain(game.estimators).map(|entry| entry.help));
    }
    phrases.into_iter().map(str::to_owned).collect()
}

/// The titles, notes and labels of the built-in experiments.
fn phrases_in_experiments() -> Vec<String> {
    let mut phrases = Vec::new();
    for name in builtin::names() {
        let toml = file::write(&builtin::open(name).unwrap());
        for (key, value) in toml.lines().filter_map(|line| line.split_once(" = ")) {
            if PROSE_KEYS.contains(&key) {
                // A basic string of TOML is also a string of JSON.
                phrases.push(serde_json::from_str(value).unwrap());
            }
        }
    }
    phrases
}

/// The text of each element in `index.html` that has the attribute `data-say`.
fn phrases_in_html() -> Vec<String> {
    let element_text = |after_attribute: &str| {
        let text = after_attribute.split(['>', '<']).nth(1).unwrap();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    read_project_file("index.html").split("data-say").skip(1).map(element_text).collect()
}

/// The argument of each call to `say` in the boot script.
fn phrases_in_javascript() -> Vec<String> {
    let argument = |after_quote: &str| after_quote.split('"').next().unwrap().to_owned();
    let scripts = ["www/boot.js", "www/wasm.js"].map(read_project_file).concat();
    scripts.split("say(\"").skip(1).map(argument).collect()
}

/// The Japanese for each English phrase.
fn dictionary() -> BTreeMap<String, String> {
    serde_json::from_str(&read_project_file("www/ja.json")).unwrap()
}

/// Whether `phrase` has any letter outside its `{placeholders}`.
fn has_words(phrase: &str) -> bool {
    phrase.split(['{', '}']).step_by(2).any(|text| text.contains(char::is_alphabetic))
}

/// The names of the `{placeholders}` in `phrase`.
fn placeholders(phrase: &str) -> BTreeSet<&str> {
    phrase.split('{').skip(1).filter_map(|after_brace| after_brace.split('}').next()).collect()
}

#[test]
fn every_phrase_is_translated_and_no_translation_is_left_over() {
    let sources = [
        phrases_in_rust(),
        phrases_in_settings(),
        phrases_in_experiments(),
        phrases_in_html(),
        phrases_in_javascript(),
    ];
    let phrases: BTreeSet<String> = sources.into_iter().flatten().collect();
    let dictionary = dictionary();

    // A phrase of nothing but placeholders and punctuation may be translated, but need not be.
    let is_missing = |phrase: &&String| has_words(phrase) && !dictionary.contains_key(*phrase);
    let missing: Vec<&String> = phrases.iter().filter(is_missing).collect();
    let unused: Vec<&String> = dictionary.keys().filter(|key| !phrases.contains(*key)).collect();
    assert!(
        missing.is_empty() && unused.is_empty(),
        "missing: {}\nunused: {unused:?}",
        serde_json::to_string(&missing).unwrap()
    );
}

#[test]
fn every_translation_has_the_placeholders_of_its_phrase() {
    for (english, japanese) in dictionary() {
        assert_eq!(placeholders(&english), placeholders(&japanese), "{english}");
    }
}

#[test]
fn every_guide_and_lesson_has_a_file_in_each_language() {
    for language in ["en", "ja"] {
        let guide_names = GAMES.iter().map(|game| game.choice.name).chain(["method"]);
        let guides = guide_names.map(|name| format!("www/guides/{name}.{language}.html"));
        let pages =
            ["glossary", "teaching"].map(|name| format!("www/lessons/{name}.{language}.md"));
        for path in guides.chain(pages) {
            assert!(project_path(&path).is_file(), "{path}");
        }
    }
}

#[test]
fn the_scan_finds_phrases_for_readers_and_skips_tests_and_assertions() {
    let source = r#"
        /// A doc comment.
        #[cfg(test)]
        pub(crate) mod scenes;

        #[cfg(test)]
        fn helper() -> &'static str { "For a test" }

        fn show() {
            assert!(true, "For a developer");
            let words = ["A label", text("a-key"), text!("a fragment"), message!("key", "a message")];
        }
    "#;
    let mut scan = FileScan::default();
    scan.add_tokens(source.parse().unwrap());
    assert_eq!(Vec::from_iter(scan.phrases), ["A label", "a fragment", "a message"]);
    assert_eq!(scan.test_modules, ["scenes"]);
}
