//! Runs the examples in `README.md` and under `docs/`, and follows the links between those pages.
//!
//! Each page gets an empty temporary folder, and its code blocks are taken in order.
//!
//! - In a `console` block, each line that starts with `$ turncoat` is run. A command may use
//!   quotes, a `\` at the end of a line, `> FILE` and a `# comment`. It must exit with 0, unless it
//!   is followed by `$ echo $?` and another status.
//! - The lines under a command must appear in its output, in that order. Runs of spaces count as
//!   one, and `…` stands for any text. A `turncoat run` that shows no output plays only a few
//!   games, whatever it asks for.
//! - In a `console no_run` block, only the commands' arguments are checked. This is for a command
//!   that waits for another program or needs the reader's own files.
//! - A `toml` or `rhai` block is saved if its info string or its first-line comment names a file,
//!   as in `# duel.toml`. Later commands on the page can then use it.
//! - A `toml` block with a `game` key is run as an experiment, and a `rhai` block as a script. The
//!   script plays Werewolf, unless the info string names another game, as in `rhai game=raiders`.
//! - Each link to an experiment is run, unless it holds `…` or `NAME` as a placeholder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The games for each point, where the page shows no output to compare with.
const FEW_GAMES: &str = "10";
/// The change that shortens a learner's training in the same case.
const SHORT_TRAINING: &str = "training.games=2";

#[test]
fn every_example_does_what_its_page_says() {
    let mut failures = Vec::new();
    let mut commands = 0;
    for page in Page::all() {
        let folder = tempfile::tempdir().unwrap();
        let mut outcomes = Vec::new();
        for block in &page.blocks {
            match block.language.as_str() {
                "console" => {
                    for example in block.examples() {
                        commands += 1;
                        outcomes.push(example.check(folder.path()));
                    }
                }
                "toml" | "rhai" => outcomes.push(block.save_and_run(folder.path())),
                "sh" => outcomes.push(block.check_has_no_command()),
                _ => {}
            }
        }
        for link in page.experiment_links() {
            outcomes.push(run_briefly(folder.path(), &["run", link]).expect_status(0));
        }
        for failure in outcomes.into_iter().filter_map(Result::err) {
            failures.push(format!("{}: {failure}", page.path.display()));
        }
    }
    assert!(commands > 0, "no page has a command");
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn every_relative_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in Page::all() {
        for link in page.relative_links() {
            if !page.can_reach(link) {
                broken.push(format!("{}: {link}", page.path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "these links are broken:\n{}", broken.join("\n"));
}

/// A Markdown file, divided into its code blocks and the rest.
struct Page {
    /// Where the file is.
    path: PathBuf,
    /// The lines outside the code blocks.
    prose: String,
    /// The fenced code blocks, in order.
    blocks: Vec<Block>,
}

impl Page {
    /// Reads the README and every page under `docs/`.
    fn all() -> Vec<Self> {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
        let mut pages = vec![Self::read(&root.join("README.md"))];
        for entry in walkdir::WalkDir::new(root.join("docs")).sort_by_file_name() {
            let path = entry.unwrap().into_path();
            if is_markdown(&path) {
                pages.push(Self::read(&path));
            }
        }
        pages
    }

    fn read(path: &Path) -> Self {
        let text = fs::read_to_string(path).unwrap();
        let mut prose = String::new();
        let mut blocks = Vec::new();
        let mut lines = text.lines();
        while let Some(line) = lines.next() {
            let unindented = line.trim_start();
            if !unindented.starts_with("```") {
                prose += line;
                prose.push('\n');
                continue;
            }
            let indent = &line[..line.len() - unindented.len()];
            let info = unindented.trim_start_matches('`');
            let fence = &unindented[..unindented.len() - info.len()];
            let mut info_words = info.split_whitespace().map(str::to_owned);
            let body = lines.by_ref().take_while(|inner| inner.trim() != fence);
            blocks.push(Block {
                language: info_words.next().unwrap_or_default(),
                attributes: info_words.collect(),
                lines: body
                    .map(|inner| inner.strip_prefix(indent).unwrap_or(inner).into())
                    .collect(),
            });
        }
        Self { path: path.to_owned(), prose, blocks }
    }

    /// Finds the links to experiments, except for those in commands, which are run anyway.
    fn experiment_links(&self) -> Vec<&str> {
        let blocks = self.blocks.iter().filter(|block| block.language != "console");
        let lines = blocks.flat_map(|block| &block.lines).map(String::as_str);
        let mut links = Vec::new();
        for line in self.prose.lines().chain(lines) {
            for (start, _) in line.match_indices("#/") {
                let link = line[start..].split([' ', '`', ')', '"', '\'']).next().unwrap();
                let Some((_, name)) = link.split_once("/experiment/") else { continue };
                let is_placeholder = name.is_empty() || name.contains('…') || name.contains("NAME");
                if !is_placeholder {
                    links.push(link);
                }
            }
        }
        links
    }

    /// Finds the targets of the Markdown links that stay inside the repository.
    fn relative_links(&self) -> Vec<&str> {
        let targets = self.prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        targets.filter(|target| !target.contains("://") && !target.starts_with("#/")).collect()
    }

    /// Tells whether a link on this page names a file that exists, and a heading that it has.
    fn can_reach(&self, link: &str) -> bool {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() {
            self.path.clone()
        } else {
            self.path.parent().unwrap().join(file)
        };
        if !target.exists() {
            return false;
        }
        anchor.is_empty() || !is_markdown(&target) || Self::read(&target).has_anchor(anchor)
    }

    /// Tells whether GitHub gives one of the page's headings this anchor.
    fn has_anchor(&self, anchor: &str) -> bool {
        self.prose.lines().filter(|line| line.starts_with('#')).any(|line| {
            let mut heading = line.trim_start_matches('#').trim().to_ascii_lowercase();
            heading.retain(|letter| letter.is_alphanumeric() || " -_".contains(letter));
            heading.replace(' ', "-") == anchor
        })
    }
}

fn is_markdown(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "md")
}

/// A fenced code block.
struct Block {
    /// The first word of the info string.
    language: String,
    /// The other words of the info string.
    attributes: Vec<String>,
    /// The text between the fences.
    lines: Vec<String>,
}

impl Block {
    /// Reads the `turncoat` commands of a `console` block. Other programs' commands are left out.
    fn examples(&self) -> Vec<Example> {
        let text = format!("\n{}", self.lines.join("\n")).replace("\\\n", " ");
        let mut examples: Vec<Example> = Vec::new();
        for entry in text.split("\n$ ").skip(1) {
            let (command, shown) = entry.split_once('\n').unwrap_or((entry, ""));
            if command == "echo $?" {
                examples.last_mut().unwrap().status = shown.trim().parse().unwrap();
            } else if let Some(arguments) = command.strip_prefix("turncoat ") {
                examples.push(Example {
                    words: shell_words(arguments),
                    shown: shown.trim().to_owned(),
                    status: 0,
                    can_run: !self.attributes.iter().any(|attribute| attribute == "no_run"),
                });
            }
        }
        examples
    }

    /// Finds the file name in the info string or in a comment on the first line.
    fn file_name(&self) -> Option<&str> {
        let comment = self.lines.first()?.strip_prefix(['#', '/']).unwrap_or_default();
        let in_comment = comment.trim_start_matches('/').trim();
        let ending = format!(".{}", self.language);
        let mut candidates = self.attributes.iter().map(String::as_str).chain([in_comment]);
        candidates.find(|name| name.ends_with(&ending) && !name.contains([' ', '/']))
    }

    /// Saves a `toml` or `rhai` block, and runs it if it is a whole experiment or a script.
    fn save_and_run(&self, folder: &Path) -> Result<(), String> {
        let text = self.lines.join("\n") + "\n";
        let name = self.file_name().unwrap_or("unnamed-example");
        fs::write(folder.join(name), &text).unwrap();
        if self.language == "rhai" {
            let named_game = self.attributes.iter().find_map(|word| word.strip_prefix("game="));
            let link = format!("#/experiment/custom?game={}", named_game.unwrap_or("werewolf"));
            let script = format!("script={text}");
            run_briefly(folder, &["run", &link, "--set", &script]).expect_status(0)
        } else if self.lines.iter().any(|line| line.starts_with("game =")) {
            run_briefly(folder, &["run", name]).expect_status(0)
        } else {
            Ok(())
        }
    }

    /// Refuses a `turncoat` command in an `sh` block, where nothing would check it.
    fn check_has_no_command(&self) -> Result<(), String> {
        match self.lines.iter().find(|line| line.starts_with("turncoat ")) {
            Some(line) => Err(format!("`{line}` belongs in a `console` block, after `$ `")),
            None => Ok(()),
        }
    }
}

/// A `turncoat` command on a page, with what the page says will happen.
struct Example {
    /// The words after `turncoat`, which may end with `>` and a file name.
    words: Vec<String>,
    /// The output that the page shows, which may be empty.
    shown: String,
    /// The exit status that the page expects.
    status: i32,
    /// Whether the command can run unattended. If not, only its arguments are checked.
    can_run: bool,
}

impl Example {
    /// Runs the command in `folder`, and compares what happens with the page.
    fn check(&self, folder: &Path) -> Result<(), String> {
        let words: Vec<&str> = self.words.iter().map(String::as_str).collect();
        let (arguments, output_file) = match words.as_slice() {
            [arguments @ .., ">", file] => (arguments, Some(file)),
            arguments => (arguments, None),
        };
        if !self.can_run {
            // An unknown option is refused before a final `--help` is reached.
            return turncoat(folder, &[arguments, &["--help"]].concat()).expect_status(0);
        }
        let plays_many_games = matches!(arguments, ["run" | "train", ..]);
        let outcome = if plays_many_games && self.shown.is_empty() && output_file.is_none() {
            run_briefly(folder, arguments)
        } else {
            turncoat(folder, arguments)
        };
        if let Some(file) = output_file {
            fs::write(folder.join(file), &outcome.stdout).unwrap();
        }
        outcome.expect_status(self.status)?;
        outcome.expect_lines(&self.shown)
    }
}

/// Splits a command line at its spaces, as a shell does, and drops a comment at its end.
fn shell_words(line: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut word = String::new();
    let mut characters = line.chars().chain([' ']);
    while let Some(character) = characters.next() {
        match character {
            '\'' | '"' => word.extend(characters.by_ref().take_while(|&inner| inner != character)),
            '#' if word.is_empty() => break,
            ' ' if word.is_empty() => {}
            ' ' => words.push(std::mem::take(&mut word)),
            _ => word.push(character),
        }
    }
    words
}

/// What one run of the command did.
struct Outcome {
    /// The command line, for a failure's message.
    command: String,
    /// The exit status, unless a signal ended the command.
    status: Option<i32>,
    /// The results.
    stdout: String,
    /// The warnings and refusals.
    stderr: String,
}

impl Outcome {
    fn expect_status(&self, status: i32) -> Result<(), String> {
        if self.status == Some(status) {
            return Ok(());
        }
        Err(format!("`{}` exits {:?}, not {status}:\n{}", self.command, self.status, self.stderr))
    }

    /// Checks that each line of `shown` was printed, in that order.
    fn expect_lines(&self, shown: &str) -> Result<(), String> {
        let output = format!("{}{}", self.stderr, self.stdout);
        let mut printed = output.lines().map(single_spaced);
        for pattern in shown.lines().map(single_spaced) {
            let says_nothing = pattern.is_empty() || pattern == "…";
            if !says_nothing && !printed.any(|line| line_matches(&pattern, &line)) {
                return Err(format!("`{}` does not print `{pattern}`:\n{output}", self.command));
            }
        }
        Ok(())
    }
}

fn single_spaced(line: &str) -> String {
    line.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Tells whether `line` is `pattern`, with any text in the place of each `…`.
fn line_matches(pattern: &str, line: &str) -> bool {
    let Some((start, later_pattern)) = pattern.split_once('…') else { return pattern == line };
    let Some(rest) = line.strip_prefix(start) else { return false };
    let mut cuts = (0..=rest.len()).filter(|&cut| rest.is_char_boundary(cut));
    cuts.any(|cut| line_matches(later_pattern, &rest[cut..]))
}

/// Runs `turncoat run` or `turncoat train` with only a few games, and with hardly any training.
fn run_briefly(folder: &Path, arguments: &[&str]) -> Outcome {
    let mut brief = arguments.to_vec();
    match brief.iter().position(|&argument| argument == "--games") {
        Some(flag) => brief[flag + 1] = FEW_GAMES,
        None => brief.extend(["--games", FEW_GAMES]),
    }
    let with_short_training = turncoat(folder, &[&brief[..], &["--set", SHORT_TRAINING]].concat());
    // An experiment with no learner refuses every training setting.
    let has_no_learner =
        with_short_training.status == Some(2) && with_short_training.stderr.contains("training.");
    if has_no_learner { turncoat(folder, &brief) } else { with_short_training }
}

/// Runs the command in `folder`.
fn turncoat(folder: &Path, arguments: &[&str]) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_turncoat"));
    command.args(arguments).current_dir(folder);
    if arguments.first() == Some(&"run") && !arguments.contains(&"--threads") {
        // Every thread repeats the estimators' rehearsals, and the digits are the same with one.
        command.args(["--threads", "1"]);
    }
    let output = command.output().unwrap();
    Outcome {
        command: format!("turncoat {}", arguments.join(" ")),
        status: output.status.code(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}
