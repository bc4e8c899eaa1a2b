//! A replay as text and as JSON.

use serde::Serialize;
use turncoat_core::show::name;
use turncoat_core::{Seat, text};

use super::content::{Move, Replay, ReplayStep, SeatResult};
use crate::experiment::Experiment;
use crate::input::VERSION;
use crate::json;

impl<S> Replay<S> {
    /// Returns who was in each seat, followed by the commentary.
    pub fn to_text(&self, experiment: &Experiment) -> String {
        self.text_with(experiment, |_| Vec::new())
    }

    /// Returns who was in each seat, followed by the commentary with each agent's reasons for its
    /// moves.
    pub fn to_text_with_reasons(&self, experiment: &Experiment) -> String {
        self.text_with(experiment, |step| step.moves.iter().map(reason_line).collect())
    }

    /// Returns the commentary and every reason as one JSON object, with seats counted from 1.
    pub fn to_json(&self, experiment: &Experiment) -> String {
        let spec = experiment.registry().game(&self.game).map(|game| game.spec());
        let mut seats = Vec::new();
        for (seat, player) in (1..).zip(self.seat_results()) {
            seats.push(SeatJson {
                seat,
                role: spec.map(|spec| spec.roles[usize::from(player.role)].name),
                agent: player.agent.as_deref(),
                won: player.won,
            });
        }
        json::to_text(&ReplayJson {
            version: VERSION,
            link: self.request.link(experiment),
            point: self.request.point,
            label: self.point_label(experiment),
            game: self.request.game,
            won: self.result.as_ref().map(|result| result.won),
            seats,
            steps: (1..)
                .zip(&self.steps)
                .map(|(number, step)| StepJson::new(number, step))
                .collect(),
        })
    }

    /// Returns the whole text, with the lines that `preface` gives before each step's commentary.
    fn text_with(
        &self,
        experiment: &Experiment,
        preface: impl Fn(&ReplayStep<S>) -> Vec<String>,
    ) -> String {
        let label = self.point_label(experiment);
        let mut lines = vec![
            experiment.heading(),
            text!("Game {game} of “{label}”", game = self.request.game, label),
            String::new(),
        ];
        for (seat, player) in (0..).zip(self.seat_results()) {
            let role = &self.roles[usize::from(player.role)].label;
            lines.push(format!("{}: {role} ({})", name(Seat(seat)), player.label));
        }
        lines.extend(self.commentary(preface));
        let last_line = match &self.result {
            Some(result) if result.won => text!("It counts as a win."),
            Some(_) => text!("It counts as a loss."),
            None => text!("The game is not over."),
        };
        format!("{}\n\n{last_line}\nLink: {}\n", lines.join("\n"), self.request.link(experiment))
    }

    /// Returns the lines of every step, under a heading for each day or round.
    fn commentary(&self, preface: impl Fn(&ReplayStep<S>) -> Vec<String>) -> Vec<String> {
        let mut lines = Vec::new();
        let mut heading = "";
        for (index, step) in self.steps.iter().enumerate() {
            if step.lines.is_empty() {
                continue;
            }
            if heading != step.when {
                heading = &step.when;
                lines.push(format!("\n{heading}"));
            }
            lines.extend(preface(step));
            let next_heading = self.steps.get(index + 1).map_or(heading, |next| &next.when);
            for line in &step.lines {
                // A line such as "Day 2 dawns." opens the next heading before its step does.
                if heading != next_heading && line.text.starts_with(next_heading) {
                    heading = next_heading;
                    lines.push(format!("\n{heading}"));
                }
                lines.push(format!("  {}", line.text));
            }
        }
        lines
    }

    fn point_label(&self, experiment: &Experiment) -> String {
        experiment.plan_labels().swap_remove(self.request.point - 1)
    }

    /// Returns the result of each seat. There are none until the game has ended.
    fn seat_results(&self) -> &[SeatResult] {
        self.result.as_ref().map_or(&[], |result| &result.seats)
    }
}

fn reason_line(made: &Move) -> String {
    format!("    [{} · {}] {}", name(Seat(made.seat)), made.what, made.why.rules.join(" "))
}

/// A whole replay. The names and the order of the fields here and below are those of the format.
#[derive(Serialize)]
struct ReplayJson<'a> {
    /// The version of the format.
    version: u64,
    /// The link that opens this replay.
    link: String,
    /// The number of the experiment's point, counted from 1.
    point: usize,
    /// The label of that point.
    label: String,
    /// The number of the game among that point's games.
    game: u64,
    /// Whether the game counts as a win, or null if it is not over.
    won: Option<bool>,
    /// Who was in each seat. The list is empty until the game is over.
    seats: Vec<SeatJson<'a>>,
    steps: Vec<StepJson<'a>>,
}

/// One seat's [`SeatResult`].
#[derive(Serialize)]
struct SeatJson<'a> {
    seat: u64,
    role: Option<&'static str>,
    /// The name of the agent, or null for the person.
    agent: Option<&'a str>,
    won: bool,
}

/// One [`ReplayStep`], without its picture.
#[derive(Serialize)]
struct StepJson<'a> {
    /// The number of the step, counted from 1.
    step: u64,
    /// The day or the round.
    when: &'a str,
    /// The commentary.
    lines: Vec<&'a str>,
    moves: Vec<MoveJson<'a>>,
}

/// One agent's [`Move`], with its reasons.
#[derive(Serialize)]
struct MoveJson<'a> {
    seat: u64,
    #[serde(rename = "move")]
    description: &'a str,
    /// The rules that the agent followed.
    why: &'a [String],
    /// The tables of numbers that the agent went by.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    figures: Vec<FiguresJson<'a>>,
}

/// One table of an agent's numbers. Its first row holds the headings.
#[derive(Serialize)]
struct FiguresJson<'a> {
    title: &'a str,
    rows: &'a [Vec<String>],
}

impl<'a> StepJson<'a> {
    fn new<S>(number: u64, step: &'a ReplayStep<S>) -> Self {
        Self {
            step: number,
            when: &step.when,
            lines: step.lines.iter().map(|line| line.text.as_str()).collect(),
            moves: step.moves.iter().map(MoveJson::new).collect(),
        }
    }
}

impl<'a> MoveJson<'a> {
    fn new(made: &'a Move) -> Self {
        let tables = made.why.figures.iter();
        Self {
            seat: u64::from(made.seat) + 1,
            description: &made.what,
            why: &made.why.rules,
            figures: tables
                .map(|table| FiguresJson { title: &table.title, rows: &table.rows })
                .collect(),
        }
    }
}
