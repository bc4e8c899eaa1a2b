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

use csv::{QuoteStyle, WriterBuilder};
use turncoat_core::learning::{ACTIONS, State, Values, WIN};
use turncoat_core::setting::{Scope, Settings};
use turncoat_core::{Message, message};

pub use crate::attachment::Saved;
use crate::attachment::{Content, TrainedTable};
use crate::experiment::{Experiment, PARTNERS_KEY, why_unseated};
use crate::input::{self, CsvRow, Entry, VERSION, csv_rows};
use crate::problem::{Problem, quoted};
use crate::registry::{RegisteredGame, Registry};
use crate::schema::TRAINED;
use crate::sheet::is_marked;
use crate::{engine, limits, models};

/// The first cell of a trained table's file.
const MARK: &str = "turncoat-table";
/// The cells in the row of a state: the state, and a value and a count for each action.
const STATE_CELLS: usize = 1 + 2 * ACTIONS;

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

/// Returns the text of the file for the `rows` that were learned at `point` of `experiment`.
pub fn write(experiment: &Experiment, point: usize, rows: &[(State, Values)]) -> String {
    let bytes = write_csv(experiment, point, rows).expect("writing to memory can't fail");
    String::from_utf8_lossy(&bytes).into_owned()
}

fn write_csv(
    experiment: &Experiment,
    point: usize,
    rows: &[(State, Values)],
) -> csv::Result<Vec<u8>> {
    let mut writer =
        WriterBuilder::new().flexible(true).quote_style(QuoteStyle::Never).from_writer(Vec::new());
    writer.write_record([MARK, &VERSION.to_string()])?;
    writer.write_record(["game", experiment.game().choice.name])?;
    for (key, value) in &experiment.points()[point].settings {
        if key.starts_with("rules.") || key.starts_with("subject.") || key == "training.games" {
            writer.write_record([key, &value.to_string()])?;
        }
    }

    let mut headings = vec!["state".to_owned()];
    headings.extend((1..=ACTIONS).map(|action| format!("q{action}")));
    headings.extend((1..=ACTIONS).map(|action| format!("n{action}")));
    writer.write_record(headings)?;

    for (state, values) in rows {
        // The letter keeps a spreadsheet from taking the state for a number and rounding it.
        let mut cells = vec![format!("s{state:x}")];
        cells.extend(values.q.iter().map(ToString::to_string));
        cells.extend(values.visits.iter().map(ToString::to_string));
        writer.write_record(cells)?;
    }
    writer.write_record(["end", &rows.len().to_string()])?;
    Ok(writer.into_inner().map_err(|error| error.into_error())?)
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
    // One cell more than a state's row has is enough to show that a row is too long.
    let mut rows = csv_rows(text, STATE_CELLS + 1);
    let header = read_header(&mut rows);
    if let Some(version) = header.first() {
        version.check_version()?;
    }
    let state_rows = read_until_end(rows)?;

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
    let states = state_rows.iter().map(read_state).collect::<Result<Vec<_>, _>>()?;
    let table = Arc::new(states.into());
    let game = experiment.game();
    let players = (game.deal)(&Scope::new(&settings).table("rules"))?.seats;
    let content = Content::Trained(TrainedTable { settings, players, table });
    Ok(Saved { game: game.choice.name.to_owned(), content })
}

/// Reads the rows above the headings as the entries of an experiment, and skips the headings. The
/// first entry is the version.
fn read_header(rows: &mut impl Iterator<Item = CsvRow>) -> Vec<Entry> {
    let mut header = Vec::new();
    for row in rows.take_while(|row| !row.starts_with("state")).take(limits::POINTS) {
        let key = if header.is_empty() { "version" } else { &row.cells[0] };
        // A decimal comma is either inside the value's cell or has split it in two.
        let value = row.cells[1..].join(".").replace(',', ".");
        header.push(Entry { line: Some(row.line), ..Entry::new(key, value) });
    }
    header
}

/// Collects the rows of the states, and checks that the last row of the file counts them.
fn read_until_end(rows: impl Iterator<Item = CsvRow>) -> Result<Vec<CsvRow>, Message> {
    let mut rows: Vec<CsvRow> = rows.take(limits::TABLE_STATES + 1).collect();
    if let Some(last) = rows.pop()
        && last.starts_with("end")
        && let [_, count] = &last.cells[..]
        && count.parse() == Ok(rows.len())
    {
        return Ok(rows);
    }
    Err(message!(
        "cut-table",
        "The table is cut short: it should close with a line end,N that counts its states, at \
         most 100,000."
    ))
}

/// Reads the row of one state, or refuses it with its line number.
fn read_state(row: &CsvRow) -> Result<(State, Values), Problem> {
    parse_state(&row.cells).ok_or_else(|| {
        let why = message!(
            "bad-row",
            "{text} is not a state with 8 values from 0 to 100 and 8 counts.",
            text = quoted(&row.cells.join(","))
        );
        Problem::at(Some(row.line), why)
    })
}

fn parse_state(cells: &[String]) -> Option<(State, Values)> {
    if cells.len() != STATE_CELLS {
        return None;
    }
    let hex_digits = cells[0].strip_prefix(['s', 'S'])?;
    let state = State::from_str_radix(hex_digits, 16).ok()?;
    let (value_cells, visit_cells) = cells[1..].split_at(ACTIONS);
    let mut values = Values::default();
    for action in 0..ACTIONS {
        let value = value_cells[action].replace(',', ".").parse().ok()?;
        if !(0.0..=WIN).contains(&value) {
            return None;
        }
        values.q[action] = value;
        values.visits[action] = visit_cells[action].parse().ok()?;
    }
    Some((state, values))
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
            || (key == PARTNERS_KEY && has_partners);
        if describes_seat && defaults.get(key) != Some(value) {
            entries.push(Entry::new(key, value));
        }
    }
    entries
}
