//! Files of models for an estimator: CSV that a spreadsheet can open and save again.
//!
//! This module knows only the container. A game's [`ModelFormat`] says what a row means.
//!
//! ```text
//! MARK,1
//! COLUMN,…,name
//! VALUE,…,team1      (any number of rows; the name is only for people)
//! end,1              (the number of rows)
//! ```

use std::collections::BTreeMap;

use turncoat_core::catalog::Playable;
use turncoat_core::{Message, message};

use crate::attachment::{Content, Saved};
use crate::input::{Entry, VERSION, csv_rows};
use crate::problem::{Problem, quoted};
use crate::registry::{RegisteredGame, Registry, RegistryError};
use crate::sheet;

/// What a game's file of models holds.
///
/// An estimator that has a [`File`](turncoat_core::setting::Kind::File) setting called `table` is
/// given the packed models for its number of players, as a setting called `models`.
pub trait ModelFormat: Send + Sync + 'static {
    /// The first cell of such a file, which tells it from every other kind.
    fn mark(&self) -> &'static str;

    /// The headings of the columns that are read. A last column, `name`, follows them.
    fn columns(&self) -> &'static [&'static str];

    /// Checks the `cells` of one row, without its name.
    ///
    /// # Errors
    /// If they are not a valid row. The message may show `quoted_row`.
    fn check_row(&self, cells: &[&str], quoted_row: &str) -> Result<(), Message>;

    /// Packs checked `rows` into one text for each number of players that they have models for.
    fn pack(&self, rows: &[Vec<&str>]) -> BTreeMap<u8, String>;

    /// The entries of an experiment that tries the models in `file` with this many `players`.
    fn experiment(&self, file: &str, players: u8) -> Vec<Entry>;
}

impl Registry {
    /// Lets [`Registry::read_table`] read files of models for the game `G`.
    ///
    /// # Errors
    /// If `G` has not been added or already has a format, or another format has the same mark.
    pub fn add_model_format<G: Playable>(
        &mut self,
        format: impl ModelFormat,
    ) -> Result<(), RegistryError> {
        let is_marked_alike = |known: &dyn ModelFormat| known.mark() == format.mark();
        let is_taken = self.games().filter_map(format_of).any(is_marked_alike);
        let game = self.game_mut::<G>()?;
        if is_taken || format_of(game).is_some() {
            return Err(RegistryError::DuplicateName { name: format.mark() });
        }
        game.extend::<Box<dyn ModelFormat>>(Box::new(format));
        Ok(())
    }
}

/// The text of a file in `format`. Each of `rows` has a cell for each column, and then a name.
pub fn write(format: &dyn ModelFormat, mut rows: Vec<Vec<String>>) -> String {
    for name in rows.iter_mut().filter_map(|row| row.last_mut()) {
        *name = sheet::inert(&name.replace(char::is_control, " "));
    }
    let mark = format.mark();
    let headings = format.columns().join(",");
    format!("{mark},{VERSION}\n{headings},name\n{}end,{}\n", sheet::csv(&rows), rows.len())
}

fn format_of(game: &RegisteredGame) -> Option<&dyn ModelFormat> {
    game.extensions::<Box<dyn ModelFormat>>().next().map(Box::as_ref)
}

/// The game whose format `text` is marked as being in.
fn game_of<'a>(registry: &'a Registry, text: &str) -> Option<&'a RegisteredGame> {
    let marks_text = |format: &dyn ModelFormat| sheet::is_marked(text, format.mark());
    registry.games().find(|game| format_of(game).is_some_and(marks_text))
}

/// Whether `text` is marked as being in one of the registry's formats.
pub(crate) fn is_model_file(registry: &Registry, text: &str) -> bool {
    game_of(registry, text).is_some()
}

/// Reads a file of models. It gives `None` if `text` is not marked as one.
pub(crate) fn read(registry: &Registry, text: &str) -> Option<Result<Saved, Problem>> {
    let game = game_of(registry, text)?;
    let format = format_of(game)?;
    Some(read_rows(format, text).map(|rows| {
        let rows: Vec<Vec<&str>> = rows.iter().map(|cells| borrowed(cells)).collect();
        Saved { game: game.name().to_owned(), content: Content::Models(format.pack(&rows)) }
    }))
}

fn borrowed(cells: &[String]) -> Vec<&str> {
    cells.iter().map(String::as_str).collect()
}

/// Reads and checks the rows of `text`, and leaves out their names.
fn read_rows(format: &dyn ModelFormat, text: &str) -> Result<Vec<Vec<String>>, Problem> {
    let columns = format.columns();
    let mut rows = Vec::new();
    for mut row in csv_rows(text, columns.len()) {
        // Without its name, a row may end in empty cells or be blank.
        while row.cells.last().is_some_and(String::is_empty) {
            row.cells.pop();
        }
        if row.cells.is_empty() || columns.first().is_some_and(|heading| row.starts_with(heading)) {
            continue;
        }
        let cells = borrowed(&row.cells);
        let second_cell = cells.get(1).copied().unwrap_or_default();
        if row.starts_with(format.mark()) {
            Entry::new("version", second_cell).check_version()?;
        } else if row.starts_with("end") {
            if !rows.is_empty() && second_cell.parse() == Ok(rows.len()) {
                return Ok(rows);
            }
            break;
        } else {
            let checked = format.check_row(&cells, &quoted(&cells.join(",")));
            checked.map_err(|why| Problem::at(Some(row.line), why))?;
            rows.push(row.cells);
        }
    }
    Err(message!(
        "cut-models",
        "The file is cut short: it should close with a line end,N that counts its rows."
    )
    .into())
}

/// The entries of an experiment that tries `file` with the number of players that it knows best.
pub(crate) fn entries(
    game: &RegisteredGame,
    packed: &BTreeMap<u8, String>,
    file: &str,
) -> Option<Vec<Entry>> {
    let (&players, _) = packed.iter().max_by_key(|(_, models)| models.len())?;
    Some(format_of(game)?.experiment(file, players))
}
