//! A replay as text and as JSON.

use turncoat_core::show::name;
use turncoat_core::{Seat, text, tr};

use super::content::{Move, Replay, ReplayStep, SeatResult};
use crate::experiment::Experiment;
use crate::input::VERSION;
use crate::json::Json;

impl<S> Replay<S> {
    /// Who was who, and the commentary.
    pub fn to_text(&self, experiment: &Experiment) -> String {
        self.text_with(experiment, |_| Vec::new())
    }

    /// Who was who, and the commentary with each agent's reasons for its moves.
    pub fn to_text_with_reasons(&self, experiment: &Experiment) -> String {
        self.text_with(experiment, |step| step.moves.iter().map(reason_line).collect())
    }

    /// The commentary and every reason, as one object. Its seats are counted from 1.
    pub fn to_json(&self, experiment: &Experiment) -> String {
        let spec = experiment.registry().game(&self.game).map(|game| game.spec());
        let mut json = Json::Null;
        json.set("version", VERSION);
        json.set("link", self.request.link(experiment).as_str());
        json.set("point", self.request.point as u64);
        json.set("label", self.point_label(experiment).as_str());
        json.set("game", self.request.game);
        json.set("won", self.result.as_ref().map(|result| result.won));
        json.set("seats", Json::List(Vec::new()));
        for (index, player) in self.seat_results().iter().enumerate() {
            let seat = json.member("seats").item(index);
            seat.set("seat", index as u64 + 1);
            seat.set("role", spec.map(|spec| spec.roles[usize::from(player.role)].name));
            seat.set("agent", player.agent.as_deref());
            seat.set("won", player.won);
        }
        let steps = (1..).zip(&self.steps).map(|(number, step)| step_json(number, step));
        json.set("steps", Json::List(steps.collect()));
        format!("{json}\n")
    }

    /// The whole text, with the lines that `preface` gives before each step's commentary.
    fn text_with(
        &self,
        experiment: &Experiment,
        preface: impl Fn(&ReplayStep<S>) -> Vec<String>,
    ) -> String {
        let label = self.point_label(experiment);
        let mut lines = vec![
            tr(experiment.title()),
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

    /// The lines of every step, under a heading for each day or round.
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

    /// The result of each seat. There are none until the game has ended.
    fn seat_results(&self) -> &[SeatResult] {
        self.result.as_ref().map_or(&[], |result| &result.seats)
    }
}

fn reason_line(made: &Move) -> String {
    format!("    [{} · {}] {}", name(Seat(made.seat)), made.what, made.why.rules.join(" "))
}

fn step_json<S>(number: u64, step: &ReplayStep<S>) -> Json {
    let mut json = Json::Null;
    json.set("step", number);
    json.set("when", step.when.as_str());
    json.set("lines", text_list(step.lines.iter().map(|line| &line.text)));
    json.set("moves", Json::List(step.moves.iter().map(move_json).collect()));
    json
}

fn move_json(made: &Move) -> Json {
    let mut json = Json::Null;
    json.set("seat", u64::from(made.seat) + 1);
    json.set("move", made.what.as_str());
    json.set("why", text_list(&made.why.rules));
    for (index, figures) in made.why.figures.iter().enumerate() {
        let table = json.member("figures").item(index);
        table.set("title", figures.title.as_str());
        table.set("rows", Json::List(figures.rows.iter().map(text_list).collect()));
    }
    json
}

fn text_list<'a>(texts: impl IntoIterator<Item = &'a String>) -> Json {
    Json::List(texts.into_iter().map(|text| text.as_str().into()).collect())
}
