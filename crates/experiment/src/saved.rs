//! A trained table as a file: CSV that a spreadsheet can open and save again.
//!
//! ```text
//! turncoat-table,1
//! game,GAME
//! subject.agent,AGENT           (the settings that it was trained with)
//! state,q1,…,q8,n1,…,n8
//! s2a01,61.5,…,12,…             (a row for each state)
//! end,254                       (their number)
//! ```

use std::sync::Arc;

use turncoat_core::learning::{ACTIONS, State, Values, WIN};
use turncoat_core::message;
use turncoat_core::setting::{Scope, Settings};

pub use crate::attachment::Saved;
use crate::attachment::{Content, TrainedTable};
use crate::experiment::{Experiment, PARTNERS_KEY, why_unseated};
use crate::input::{self, Entry, VERSION};
use crate::problem::{Problem, quoted};
use crate::registry::{RegisteredGame, Registry};
use crate::schema::TRAINED;
use crate::sheet::{cells, is_marked};
use crate::{engine, limits, models};

/// The first cell of a trained table's file.
const MARK: &str = "turncoat-table";

impl Registry {
    /// Whether the file `name` is meant as a trained table or as models, and not as an experiment.
    pub fn is_table_file(&self, name: &str, text: &str) -> bool {
        is_marked(text, MARK)
            || models::is_model_file(self, text)
            || name.to_ascii_lowercase().ends_with(".csv")
    }

    /// Reads a trained table, or a file of models in one of the registered formats.
    ///
    /// # Errors
    /// If the text is neither, is from a newer version, or is cut short or damaged.
    pub fn read_table(&self, text: &str) -> Result<Saved, Problem> {
        input::text::check_size(text.len())?;
        models::read(self, text).unwrap_or_else(|| read_trained(self, text))
    }

    /// An experiment that seats `saved`, as the file `name`, where it was trained.
    ///
    /// # Errors
    /// If `name` can't be a setting, or the file is for a game that this registry lacks.
    pub fn experiment_for_table(&self, saved: &Saved, name: &str) -> Result<Experiment, Problem> {
        let game = self.game(&saved.game).ok_or_else(|| engine::missing(&saved.game))?;
        let entries = match &saved.content {
            Content::Trained(trained) => trained_entries(game, trained, name),
            Content::Models(packed) => {
                models::entries(game, packed, name).ok_or_else(|| engine::missing(&saved.game))?
            }
        };
        Experiment::from_entries(self, &entries)
    }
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

/// Reads the file of a trained table.
fn read_trained(registry: &Registry, text: &str) -> Result<Saved, Problem> {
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

    let experiment = Experiment::from_entries(registry, &header)?;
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
    let table = Arc::new(rows.collect::<Result<Vec<_>, _>>()?.into());
    let game = experiment.game();
    let players = (game.deal)(&Scope::new(&settings).table("rules"))?.seats;
    let content = Content::Trained(TrainedTable { settings, players, table });
    Ok(Saved { game: game.choice.name.to_owned(), content })
}

/// The entries of an experiment that sets the table in the file `name` against the usual agent.
fn trained_entries(game: &RegisteredGame, trained: &TrainedTable, name: &str) -> Vec<Entry> {
    let usual = game.spec().agents[0].choice;
    let mut entries = vec![
        Entry::new("game", game.name()),
        Entry::new("title", "How well does this table play?"),
        Entry::new(
            "about",
            "A trained table takes the subject's seat, frozen. The usual player then gets the \
             same deals.",
        ),
        Entry::new("controls", "subject.table,others.agent,games,seed"),
        Entry::new("subject.agent", TRAINED.name),
        Entry::new("subject.table", name),
        Entry::new("arms.1.label", usual.label),
        Entry::new("arms.1.subject.agent", usual.name),
        Entry::new("arms.2.label", "Trained table"),
    ];
    // To ask for partners where the role has none would only earn a warning.
    let has_partners = why_unseated(game, &trained.settings, PARTNERS_KEY).is_none();
    let defaults = game.resolve(&Settings::new());
    for (key, value) in &trained.settings {
        let describes_seat = key.starts_with("rules.")
            || key == "subject.role"
            || key == PARTNERS_KEY && has_partners;
        if describes_seat && defaults.get(key) != Some(value) {
            entries.push(Entry::new(key, value));
        }
    }
    entries
}
