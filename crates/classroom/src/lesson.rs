//! A lesson's Markdown, cut into steps.

use pulldown_cmark::{Options, Parser, html};
use turncoat_core::{Message, message};

/// The lessons in order, by the names of their files. Links and stored progress count them from 1.
pub const LESSONS: [&str; 7] = [
    "1-hidden-roles",
    "2-information",
    "3-reading-people",
    "4-bluffing",
    "5-learning",
    "6-signals",
    "7-real-differences",
];

/// One lesson in one language. Its texts are Markdown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    /// Its name.
    pub title: String,
    /// What it is about, in a sentence.
    pub summary: String,
    /// What the reader goes through.
    pub steps: Vec<Step>,
    /// What only the teacher's guide shows.
    pub notes: Vec<Step>,
}

/// One idea, and one thing to do.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// Its heading.
    pub title: String,
    /// What is read first.
    pub before: String,
    /// What is run, watched or played.
    pub exhibit: Option<Exhibit>,
    /// The answers to pick from.
    pub answers: Vec<Answer>,
    /// What is read once it is done. It may quote [`figures`](crate::figures).
    pub after: String,
}

/// One answer to a step's question.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// The answer.
    pub text: String,
    /// Whether it is the right one.
    pub right: bool,
    /// Why.
    pub feedback: String,
}

/// Something live in a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    /// What it is.
    pub kind: Kind,
    /// Its link, from the `#` on.
    pub link: String,
    /// The keys of the controls beside it.
    pub controls: Vec<String>,
    /// If the reader draws the curve first: the lowest and highest percent that they can draw.
    pub draw: Option<[f64; 2]>,
    /// What the text says of its result, for a test to check.
    pub holds: Vec<String>,
}

/// What an [`Exhibit`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An experiment, run once the reader has predicted it.
    Run,
    /// A game to watch or to play.
    Game,
    /// The same, with a seat's reasons and beliefs beside it.
    Beliefs,
    /// The duel's solver at work.
    Solver,
    /// The duel against the reader's bluff rate.
    Bluff,
    /// A link to an experiment's own page.
    Sandbox,
}

/// Our own Markdown as HTML.
pub fn markdown(text: &str) -> String {
    let mut markup = String::new();
    html::push_html(&mut markup, Parser::new_ext(text, Options::ENABLE_TABLES));
    markup
}

impl Exhibit {
    fn new(kind: &str) -> Option<Self> {
        let kind = match kind {
            "run" => Kind::Run,
            "game" => Kind::Game,
            "beliefs" => Kind::Beliefs,
            "solver" => Kind::Solver,
            "bluff" => Kind::Bluff,
            "sandbox" => Kind::Sandbox,
            _ => return None,
        };
        Some(Self {
            kind,
            link: String::new(),
            controls: Vec::new(),
            draw: None,
            holds: Vec::new(),
        })
    }

    fn read(&mut self, line: &str) -> Option<()> {
        match line.split_once(": ")? {
            ("link", link) => self.link = link.to_owned(),
            ("control", key) => self.controls.push(key.to_owned()),
            ("holds", claim) => self.holds.push(claim.to_owned()),
            ("draw", range) => {
                self.draw = range
                    .split_once(" to ")
                    .and_then(|(low, high)| Some([low.parse().ok()?, high.parse().ok()?]))
            }
            _ => return None,
        }
        Some(())
    }
}

/// Which part of a step a line belongs to.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Before,
    Exhibit,
    After,
}

impl Step {
    /// Whether the reader predicts before the exhibit is shown, rather than answers until right.
    pub fn is_prediction(&self) -> bool {
        self.exhibit.as_ref().is_some_and(|exhibit| {
            matches!(exhibit.kind, Kind::Run | Kind::Solver)
                && (exhibit.draw.is_some() || !self.answers.is_empty())
        })
    }

    /// Takes `line` as being in `part`, and says which part the next is in.
    fn read(&mut self, part: Part, line: &str) -> Option<Part> {
        match (part, line.split_at_checked(6)) {
            (Part::Exhibit, _) if line == "```" => return Some(Part::Before),
            (Part::Exhibit, _) => self.exhibit.as_mut()?.read(line)?,
            (Part::After, _) => self.after += &format!("{line}\n"),
            _ if line == "---" => return Some(Part::After),
            _ if line.starts_with("```") => {
                self.exhibit = Some(Exhibit::new(&line[3..])?);
                return Some(Part::Exhibit);
            }
            (_, Some((mark @ ("- [ ] " | "- [x] "), text))) => self.answers.push(Answer {
                text: text.to_owned(),
                right: mark == "- [x] ",
                feedback: String::new(),
            }),
            _ => match self.answers.last_mut() {
                Some(answer) => answer.feedback += line.trim(),
                None => self.before += &format!("{line}\n"),
            },
        }
        Some(part)
    }
}

impl Lesson {
    /// The lesson in `text`.
    ///
    /// # Errors
    /// Names the first line that makes no sense.
    pub fn read(text: &str) -> Result<Self, Message> {
        let (mut lesson, mut part, mut for_teacher) = (Self::default(), Part::Before, false);
        let bad =
            |line: usize| message!("bad-lesson", "Line {line} of the lesson can't be read.", line);
        for (line, number) in text.lines().zip(1..) {
            let steps = if for_teacher { &mut lesson.notes } else { &mut lesson.steps };
            match (line.split_once(' '), steps.last_mut()) {
                (Some(("#", title)), _) if number == 1 => lesson.title = title.to_owned(),
                (Some(("#", _)), _) => for_teacher = true,
                (Some(("##", title)), _) => {
                    steps.push(Step { title: title.to_owned(), ..Step::default() });
                    part = Part::Before;
                }
                (_, Some(step)) => part = step.read(part, line).ok_or_else(|| bad(number))?,
                (_, None) => lesson.summary += line,
            }
        }
        if lesson.steps.is_empty() { Err(bad(1)) } else { Ok(lesson) }
    }
}
