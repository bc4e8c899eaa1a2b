//! Parses a lesson's Markdown, one line at a time.

use turncoat_core::{Message, message};

use super::content::{Answer, Exhibit, Kind, Lesson, Step};

/// The mark that opens and closes an exhibit's block.
const FENCE: &str = "```";
/// The line that parts what is read before a step is done from what is read afterwards.
const RULE: &str = "---";

/// The part of a step that a line belongs to.
#[derive(Clone, Copy)]
enum Section {
    /// The opening text and the answers.
    Before,
    /// The block that describes the exhibit.
    Exhibit,
    /// The text after the rule.
    After,
}

impl Lesson {
    /// Parses a lesson.
    ///
    /// The first line is the title, as a `#` heading. Each `##` heading starts a step, and a second
    /// `#` heading starts the teacher's notes.
    ///
    /// # Errors
    /// Fails with the number of the first line that can't be read, or if there are no steps.
    pub fn read(text: &str) -> Result<Self, Message> {
        let mut lesson = Self::default();
        let mut section = Section::Before;
        let mut is_in_notes = false;
        for (line, number) in text.lines().zip(1..) {
            let steps = if is_in_notes { &mut lesson.notes } else { &mut lesson.steps };
            if let Some(title) = line.strip_prefix("# ") {
                if number == 1 {
                    lesson.title = title.to_owned();
                } else {
                    is_in_notes = true;
                }
            } else if let Some(title) = line.strip_prefix("## ") {
                steps.push(Step { title: title.to_owned(), ..Step::default() });
                section = Section::Before;
            } else if let Some(step) = steps.last_mut() {
                section = read_step_line(step, section, line).ok_or_else(|| unreadable(number))?;
            } else {
                lesson.summary += line;
            }
        }
        if lesson.steps.is_empty() {
            return Err(unreadable(1));
        }
        Ok(lesson)
    }
}

/// The error for the line with this number.
fn unreadable(line: usize) -> Message {
    message!("bad-lesson", "Line {line} of the lesson can't be read.", line)
}

/// Adds a `line` of this `section` to `step`. Returns the section of the next line, or `None` if
/// the line can't be read.
fn read_step_line(step: &mut Step, section: Section, line: &str) -> Option<Section> {
    match section {
        Section::Before if line == RULE => return Some(Section::After),
        Section::Before => {
            if let Some(block_name) = line.strip_prefix(FENCE) {
                step.exhibit = Some(empty_exhibit(block_name)?);
                return Some(Section::Exhibit);
            }
            read_opening_line(step, line);
        }
        Section::Exhibit if line == FENCE => return Some(Section::Before),
        Section::Exhibit => read_exhibit_line(step.exhibit.as_mut()?, line)?,
        Section::After => push_line(&mut step.after, line),
    }
    Some(section)
}

/// Adds a line that is an answer, the feedback on the last answer, or a part of the opening text.
fn read_opening_line(step: &mut Step, line: &str) {
    if let Some(text) = line.strip_prefix("- [x] ") {
        step.answers.push(Answer { text: text.to_owned(), right: true, ..Answer::default() });
    } else if let Some(text) = line.strip_prefix("- [ ] ") {
        step.answers.push(Answer { text: text.to_owned(), right: false, ..Answer::default() });
    } else if let Some(answer) = step.answers.last_mut() {
        answer.feedback += line.trim();
    } else {
        push_line(&mut step.before, line);
    }
}

/// Adds `line` to `text`, with a line break after it.
fn push_line(text: &mut String, line: &str) {
    text.push_str(line);
    text.push('\n');
}

/// The exhibit that a block with this name starts, or `None` if the name is unknown.
fn empty_exhibit(block_name: &str) -> Option<Exhibit> {
    let kind = match block_name {
        "run" => Kind::Run,
        "game" => Kind::Game,
        "beliefs" => Kind::Beliefs,
        "solver" => Kind::Solver,
        "bluff" => Kind::Bluff,
        "sandbox" => Kind::Sandbox,
        _ => return None,
    };
    Some(Exhibit { kind, link: String::new(), controls: Vec::new(), draw: None, holds: Vec::new() })
}

/// Adds a `key: value` line to `exhibit`. Returns `None` if the line has no known key.
fn read_exhibit_line(exhibit: &mut Exhibit, line: &str) -> Option<()> {
    let (key, value) = line.split_once(": ")?;
    match key {
        "link" => exhibit.link = value.to_owned(),
        "control" => exhibit.controls.push(value.to_owned()),
        "holds" => exhibit.holds.push(value.to_owned()),
        "draw" => exhibit.draw = parse_range(value),
        _ => return None,
    }
    Some(())
}

/// Parses a range such as `30 to 90`.
fn parse_range(text: &str) -> Option<[f64; 2]> {
    let (low, high) = text.split_once(" to ")?;
    Some([low.parse().ok()?, high.parse().ok()?])
}
