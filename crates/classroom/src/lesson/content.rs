//! The parts of a lesson.

/// One lesson in one language. All of its texts are Markdown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    /// The lesson's title.
    pub title: String,
    /// A sentence that says what the lesson is about.
    pub summary: String,
    /// The steps that a reader goes through.
    pub steps: Vec<Step>,
    /// The sections that only the teacher's guide shows.
    pub notes: Vec<Step>,
}

/// One step of a lesson, which has one idea and one thing to do.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// The step's heading.
    pub title: String,
    /// The text that is read first.
    pub before: String,
    /// The experiment or game that the reader runs, watches or plays, if there is one.
    pub exhibit: Option<Exhibit>,
    /// The answers to pick from, if the step asks a question.
    pub answers: Vec<Answer>,
    /// The text that is read once the step is done. It may quote [`figures`](crate::figures).
    pub after: String,
}

impl Step {
    /// Whether the reader makes one prediction before the exhibit is shown. In any other step, the
    /// reader answers until the answer is right.
    pub fn is_prediction(&self) -> bool {
        let Some(exhibit) = &self.exhibit else {
            return false;
        };
        let has_result = matches!(exhibit.kind, Kind::Run | Kind::Solver);
        let asks_reader = exhibit.draw.is_some() || !self.answers.is_empty();
        has_result && asks_reader
    }
}

/// One answer to a step's question.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// The words of the answer.
    pub text: String,
    /// Whether this is the right answer.
    pub right: bool,
    /// The explanation for a reader who picks this answer.
    pub feedback: String,
}

/// The interactive part of a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    /// What the exhibit shows.
    pub kind: Kind,
    /// The link to its experiment or game, from the `#` on. It is empty if the exhibit needs none.
    pub link: String,
    /// The keys of the settings that have a control beside the exhibit.
    pub controls: Vec<String>,
    /// The lowest and the highest percent that the reader can draw, if the reader draws the curve
    /// before it is run.
    pub draw: Option<[f64; 2]>,
    /// The claims that the step's text makes of the result, for a test to check.
    pub holds: Vec<String>,
}

/// What an [`Exhibit`] shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An experiment, which runs once the reader has predicted its result.
    Run,
    /// A game to watch or to play.
    Game,
    /// A game with one seat's reasons and beliefs beside it.
    Beliefs,
    /// The solver at work on the bluffing duel.
    Solver,
    /// The best response in the bluffing duel to a bluff rate that the reader sets.
    Bluff,
    /// A link to an experiment's own page.
    Sandbox,
}
