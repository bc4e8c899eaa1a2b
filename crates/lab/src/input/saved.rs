//! A trained table as a file: CSV that a spreadsheet can open and save again.
//!
//! ```text
//! turncoat-table,1
//! game,werewolf
//! subject.agent,q-learning      (the settings that it was trained with)
//! state,q1,…,q8,n1,…,n8
//! s2a01,61.5,…,12,…             (a row for each state)
//! end,254                       (their number)
//! ```

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use turncoat_core::learning::{ACTIONS, State, Table, Values, WIN};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, Seat, message};
use turncoat_werewolf::Models;

use super::{Entry, VERSION};
use crate::experiment::{PARTNERS_KEY, why_unseated};
use crate::problem::quoted;
use crate::schema::{Schema, TRAINED};
use crate::{Experiment, GAMES, Problem, limits};

const MARK: &str = "turncoat-table";

/// A trained table, and how it was trained.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    game: String,
    pub(crate) settings: Settings,
    pub(crate) table: Arc<Table>,
    /// In a file of [`models`](super::models), which has no table: each size of village, with its models.
    models: Vec<(u8, String)>,
}

/// Whether the file `name` is meant as a trained table rather than an experiment.
pub fn is_meant(name: &str, text: &str) -> bool {
    is_marked(text, MARK)
        || is_marked(text, super::models::MARK)
        || name.to_ascii_lowercase().ends_with(".csv")
}

fn is_marked(text: &str, mark: &str) -> bool {
    let start = text.trim_start_matches(|letter: char| !letter.is_alphanumeric() && letter != '#');
    start.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
}

/// The file for the `rows` that `point` of `experiment` learned.
pub fn write(experiment: &Experiment, point: usize, rows: &[(State, Values)]) -> String {
    let mut text = format!("{MARK},{VERSION}\ngame,{}\n", experiment.game().choice.name);
    let kept = |key: &str| {
        key.starts_with("rules.") || key.starts_with("subject.") || key == "training.games"
    };
    for (key, value) in experiment.points()[point].settings.iter().filter(|(key, _)| kept(key)) {
        text += &format!("{key},{value}\n");
    }
    text += "state";
    ["q", "n"]
        .into_iter()
        .for_each(|name| (1..=ACTIONS).for_each(|action| text += &format!(",{name}{action}")));
    for (state, values) in rows {
        // The letter keeps a spreadsheet from rounding it.
        text += &format!("\ns{state:x}");
        values
            .q
            .into_iter()
            .chain(values.visits.map(f64::from))
            .for_each(|number| text += &format!(",{number}"));
    }
    text + &format!("\nend,{}\n", rows.len())
}

/// A line's cells, whichever separator the spreadsheet used, less the empty ones that it pads with.
pub(super) fn cells(line: &str) -> Vec<&str> {
    let separator =
        [';', '\t'].into_iter().find(|&separator| line.contains(separator)).unwrap_or(',');
    let line = line.trim_end_matches([separator, '"', ' ']);
    line.splitn(2 * ACTIONS + 2, separator)
        .map(|cell| cell.trim().trim_matches('"').trim())
        .collect()
}

fn row(cells: &[&str]) -> Option<(State, Values)> {
    let (state, numbers) =
        cells.split_first().filter(|(_, numbers)| numbers.len() == 2 * ACTIONS)?;
    let mut values = Values::default();
    for action in 0..ACTIONS {
        values.q[action] =
            numbers[action].replace(',', ".").parse().ok().filter(|q| (0.0..=WIN).contains(q))?;
        values.visits[action] = numbers[ACTIONS + action].parse().ok()?;
    }
    Some((State::from_str_radix(state.strip_prefix(['s', 'S'])?, 16).ok()?, values))
}

/// The table in `text`.
///
/// # Errors
/// If it is not a trained table, is from a newer version, or is cut short or damaged.
pub fn read(text: &str) -> Result<Saved, Problem> {
    super::text::check_size(text.len())?;
    if is_marked(text, super::models::MARK) {
        return Ok(Saved::of_models(&super::models::read(text)?));
    }
    if !is_marked(text, MARK) {
        return Err(message!(
            "not-a-table",
            "This is not a trained table: its first line should be {mark},{version}.",
            mark = MARK,
            version = VERSION
        )
        .into());
    }
    let mut lines = (1..).zip(text.lines().map(cells)).filter(|(_, cells)| cells[..] != [""]);
    let cut = || {
        Problem::from(message!(
            "cut-table",
            "The table is cut short: it should close with a line end,N that counts its states, at \
             most 100,000."
        ))
    };
    let mut header = Vec::new();
    for (line, cells) in lines
        .by_ref()
        .take_while(|(_, cells)| !cells[0].eq_ignore_ascii_case("state"))
        .take(limits::POINTS)
    {
        let key = if header.is_empty() { "version" } else { cells[0] };
        header.push(Entry {
            line: Some(line),
            ..Entry::new(key, cells[1..].join(".").replace(',', "."))
        });
    }
    header.iter().take(1).try_for_each(Entry::check_version)?;
    let body: Vec<(usize, Vec<&str>)> = lines.take(limits::TABLE_STATES + 1).collect();
    let ((_, end), body) = body.split_last().ok_or_else(cut)?;
    if !matches!(end[..], [word, count] if word.eq_ignore_ascii_case("end") && count.parse() == Ok(body.len()))
    {
        return Err(cut());
    }

    let experiment = Experiment::from_entries(&header)?;
    let settings = match experiment.points() {
        [point] if point.learns() => point.settings.clone(),
        _ => {
            return Err(message!(
                "no-learner",
                "The table doesn't say which learning agent it is for: subject.agent should name \
                 one."
            )
            .into());
        }
    };
    let rows = body.iter().map(|(line, cells)| {
        let bad = || {
            message!(
                "bad-row",
                "{text} is not a state with 8 values from 0 to 100 and 8 counts.",
                text = quoted(&cells.join(","))
            )
        };
        row(cells).ok_or_else(|| Problem::at(Some(*line), bad()))
    });
    Ok(Saved {
        game: experiment.game().choice.name.to_owned(),
        settings,
        table: Arc::new(rows.collect::<Result<Vec<_>, _>>()?.into()),
        models: Vec::new(),
    })
}

fn other_village(trained: u8, here: u8) -> Message {
    message!(
        "table-village",
        "The table was trained with {trained} players, and this game has {here}.",
        trained,
        here
    )
}

impl Saved {
    fn of_models(models: &Models) -> Self {
        let sizes = (0..=Seat::MAX)
            .map(|players| (players as u8, models.packed(players)))
            .filter(|(_, packed)| !packed.is_empty());
        Self {
            game: turncoat_werewolf::SPEC.choice.name.to_owned(),
            settings: Settings::new(),
            table: Arc::new(Vec::new().into()),
            models: sizes.collect(),
        }
    }

    pub(crate) fn models_for(&self, seats: u8) -> String {
        self.models
            .iter()
            .find(|models| models.0 == seats)
            .map(|models| models.1.clone())
            .unwrap_or_default()
    }

    /// Whether it holds models for an estimator, rather than a table for an agent.
    pub fn has_models(&self) -> bool {
        !self.models.is_empty()
    }

    /// An experiment that seats this table, as the file `name`, where it was trained.
    ///
    /// # Errors
    /// If `name` can't be a setting.
    pub fn experiment(&self, name: &str) -> Result<Experiment, Problem> {
        if let Some((players, _)) = self.models.iter().max_by_key(|(_, packed)| packed.len()) {
            return super::models::experiment(name, *players);
        }
        let spec = GAMES.iter().find(|game| game.choice.name == self.game).unwrap_or(&GAMES[0]);
        let usual = spec.agents[0].choice;
        let own = [
            ("game", self.game.as_str()),
            ("title", "How well does this table play?"),
            (
                "about",
                "A trained table takes the subject's seat, frozen. The usual player then gets the \
                 same deals.",
            ),
            ("controls", "subject.table,others.agent,games,seed"),
            ("subject.agent", TRAINED.name),
            ("subject.table", name),
            ("arms.1.label", usual.label),
            ("arms.1.subject.agent", usual.name),
            ("arms.2.label", "Trained table"),
        ];
        // To ask for partners where the role has none would only earn a warning.
        let has_fellows = why_unseated(spec, &self.settings, PARTNERS_KEY).is_none();
        let kept = |key: &str| {
            key.starts_with("rules.") || key == "subject.role" || key == PARTNERS_KEY && has_fellows
        };
        let usual_settings = Schema::of(spec).resolve(&Settings::new());
        let seat = self
            .settings
            .iter()
            .filter(|&(key, value)| kept(key) && usual_settings.get(key) != Some(value))
            .map(|(key, value)| Entry::new(key, value));
        Experiment::from_entries(
            &own.map(|(key, value)| Entry::new(key, value))
                .into_iter()
                .chain(seat)
                .collect::<Vec<_>>(),
        )
    }

    /// Refuses to play in `seats` of `point` unless those have the village and the role that it knows.
    pub(crate) fn check_fit(
        &self,
        game: &str,
        point: &Settings,
        seats: &str,
    ) -> Result<(), Message> {
        let (ours, theirs) = (Scope::new(&self.settings), Scope::new(point));
        let spec = GAMES.iter().find(|spec| spec.choice.name == game && game == self.game);
        let spec = spec.ok_or_else(|| {
            message!("table-game", "The table was trained on {game}.", game = &self.game)
        })?;
        if self.has_models() != seats.ends_with("estimator") {
            return Err(message!(
                "table-kind",
                "A trained table is for an agent, and a file of models for an estimator. This \
                 file is the other kind."
            ));
        }
        if let Some(&(trained, _)) = self.models.first() {
            let here = (spec.deal)(&theirs.table("rules"))?.seats;
            return if self.models_for(here).is_empty() {
                Err(other_village(trained, here))
            } else {
                Ok(())
            };
        }
        let [trained, here] =
            [&ours, &theirs].map(|top| (spec.deal)(&top.table("rules")).map(|deal| deal.seats));
        let (trained, here) = (trained?, here?);
        if trained != here {
            return Err(other_village(trained, here));
        }
        let role = ours.name("subject.role").unwrap_or("any");
        let seated = if seats == "subject" {
            theirs.name("subject.role")
        } else {
            seats.strip_prefix("seats.")
        };
        if role != "any" && seated != Some(role) {
            return Err(message!(
                "table-role",
                "The table was trained as {role}. Seat it with subject.role = \"{role}\", or \
                 under seats.{role}.",
                role
            ));
        }
        Ok(())
    }
}
