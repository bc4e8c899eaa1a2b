//! A film as text and as JSON.

use turncoat_core::show::name;
use turncoat_core::{Seat, text, tr};

use super::{Film, Move, Step};
use crate::Experiment;
use crate::input::VERSION;
use crate::json::Json;

fn texts<'a>(texts: impl IntoIterator<Item = &'a String>) -> Json {
    Json::List(texts.into_iter().map(|text| text.as_str().into()).collect())
}

fn move_json(made: &Move) -> Json {
    let mut json = Json::Null;
    json.set("seat", u64::from(made.seat) + 1);
    json.set("move", made.what.as_str());
    json.set("why", texts(&made.why.rules));
    for (at, figures) in made.why.figures.iter().enumerate() {
        let table = json.member("figures").item(at);
        table.set("title", figures.title.as_str());
        table.set("rows", Json::List(figures.rows.iter().map(texts).collect()));
    }
    json
}

fn step_json((step, number): (&Step, u64)) -> Json {
    let mut json = Json::Null;
    json.set("step", number);
    json.set("when", step.when.as_str());
    json.set("lines", texts(step.lines.iter().map(|line| &line.text)));
    json.set("moves", Json::List(step.moves.iter().map(move_json).collect()));
    json
}

impl Film {
    /// The commentary, and who was who. With `reasons`, each move's as well.
    pub fn to_text(&self, experiment: &Experiment, reasons: bool) -> String {
        let label = &experiment.plan_labels()[self.cue.point - 1];
        let mut lines = vec![
            tr(experiment.title()),
            text!("Game {game} of “{label}”", game = self.cue.game, label),
            String::new(),
        ];
        for (sitter, seat) in self.ending.iter().flat_map(|ending| &ending.sitters).zip(0..) {
            lines.push(format!(
                "{}: {} ({})",
                name(Seat(seat)),
                self.roles[usize::from(sitter.role)].0,
                sitter.label
            ));
        }
        let mut heading = "";
        for (at, step) in self.steps.iter().enumerate().filter(|(_, step)| !step.lines.is_empty()) {
            if heading != step.when {
                heading = &step.when;
                lines.push(format!("\n{heading}"));
            }
            let moves = step.moves.iter().filter(|_| reasons);
            lines.extend(moves.map(|made| {
                format!(
                    "    [{} · {}] {}",
                    name(Seat(made.seat)),
                    made.what,
                    made.why.rules.join(" ")
                )
            }));
            let next = self.steps.get(at + 1).map_or(heading, |next| &next.when);
            for line in &step.lines {
                // A line such as "Day 2 dawns." opens the next heading before its step does.
                if heading != next && line.text.starts_with(next) {
                    heading = next;
                    lines.push(format!("\n{heading}"));
                }
                lines.push(format!("  {}", line.text));
            }
        }
        lines.push(match &self.ending {
            Some(ending) if ending.won => format!("\n{}", text!("It counts as a win.")),
            Some(_) => format!("\n{}", text!("It counts as a loss.")),
            None => format!("\n{}", text!("The game is not over.")),
        });
        format!("{}\nLink: {}\n", lines.join("\n"), self.cue.link(experiment))
    }

    /// The same with every reason, as one object. Seats count from 1.
    pub fn to_json(&self, experiment: &Experiment) -> String {
        let (mut json, spec) =
            (Json::Null, crate::GAMES.iter().find(|spec| spec.choice.name == self.game));
        json.set("version", VERSION);
        json.set("link", self.cue.link(experiment).as_str());
        json.set("point", self.cue.point as u64);
        json.set("label", experiment.plan_labels()[self.cue.point - 1].as_str());
        json.set("game", self.cue.game);
        json.set("won", self.ending.as_ref().map(|ending| ending.won));
        json.set("seats", Json::List(Vec::new()));
        for (at, sitter) in self.ending.iter().flat_map(|ending| &ending.sitters).enumerate() {
            let seat = json.member("seats").item(at);
            seat.set("seat", at as u64 + 1);
            seat.set("role", spec.map(|spec| spec.roles[usize::from(sitter.role)].name));
            seat.set("agent", Some(sitter.agent.as_str()).filter(|agent| !agent.is_empty()));
            seat.set("won", sitter.won);
        }
        json.set("steps", Json::List(self.steps.iter().zip(1..).map(step_json).collect()));
        format!("{json}\n")
    }
}
