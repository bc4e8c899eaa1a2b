//! What a file of kasuka's [`Models`] means: its rows, and the experiment that tries it.
//!
//! ```text
//! turncoat-models,1
//! model,players,role,estimate,vote,agree,disagree,request,name
//! 1,5,SEER,2,1,0,0,0,team1
//! end,1
//! ```
//!
//! There is a row for each game of each model. It counts what one player said in that game, by
//! topic. The name is only for people. This module leaves the reading and writing of CSV to its
//! caller, and deals only in cells.

use std::collections::BTreeMap;

use turncoat_core::{Message, Seat, message, phrase};

use crate::{Models, Role, SPEC};

/// The first cell of the file, which tells it from every other kind.
pub const MARK: &str = "turncoat-models";

/// The headings of the columns, but for the last, which is the model's name.
pub const COLUMNS: &[&str] =
    &["model", "players", "role", "estimate", "vote", "agree", "disagree", "request"];

/// The number of players in the smallest village.
const FEWEST_PLAYERS: usize = 3;

/// One game of one model.
struct Row {
    /// The number of the model, counted from 1.
    model: usize,
    /// The number of players in the game.
    players: usize,
    /// The role that the modelled player had.
    role: Role,
    /// How often the player spoke of each topic, in the order of [`COLUMNS`].
    counts: [u16; 5],
}

impl Row {
    fn read(cells: &[&str]) -> Option<Self> {
        let ([model, players, role], count_cells) = cells.split_first_chunk()?;
        let mut counts = [0; 5];
        for (index, count) in counts.iter_mut().enumerate() {
            *count = count_cells.get(index)?.parse().ok()?;
        }
        let row = Self {
            model: model.parse().ok()?,
            players: players.parse().ok()?,
            role: Role::of_code(role)?,
            counts,
        };
        let is_in_range = (1..=Models::MOST).contains(&row.model)
            && (FEWEST_PLAYERS..=Seat::MAX).contains(&row.players);
        is_in_range.then_some(row)
    }
}

/// The rows of the file for `models`. Each has a cell for each of [`COLUMNS`], and then a name.
pub fn rows(models: &Models) -> Vec<Vec<String>> {
    let mut rows = Vec::new();
    for (number, (players, name, games)) in (1usize..).zip(models.iter()) {
        for (counts, role) in games {
            let mut cells = vec![number.to_string(), players.to_string(), role.code().to_owned()];
            cells.extend(counts.iter().map(u16::to_string));
            cells.push(name.to_owned());
            rows.push(cells);
        }
    }
    rows
}

/// Checks the `cells` of one row.
///
/// # Errors
/// If they are not a game of a model. The message shows `quoted_row`.
pub fn check_row(cells: &[&str], quoted_row: &str) -> Result<(), Message> {
    match Row::read(cells) {
        Some(_) => Ok(()),
        None => Err(message!(
            "bad-model",
            "{text} is not a model's number, its players, a role and five counts.",
            text = quoted_row
        )),
    }
}

/// The models in `rows`, [packed](Models::packed) for each number of players that has any. A row
/// that [`check_row`] refuses is left out.
pub fn pack(rows: &[Vec<&str>]) -> BTreeMap<u8, String> {
    let mut models = Models::default();
    for row in rows.iter().filter_map(|cells| Row::read(cells)) {
        // Models are kept in the order of their names, which the zeros make that of their numbers.
        models.add(row.players, &format!("{:03}", row.model), row.counts, row.role);
    }
    let mut packed = BTreeMap::new();
    for (players, ..) in models.iter() {
        packed.entry(players as u8).or_insert_with(|| models.packed(players));
    }
    packed
}

/// The keys and values of an experiment that sets the models in `file` against kasuka's own, in a
/// village of this many `players`.
pub fn experiment(file: &str, players: u8) -> Vec<(&'static str, String)> {
    let about = phrase(
        "kasuka plays with its models of our own talkers, and then with those trained on your \
         logs. They help only against players who talk as those in the logs did.",
    );
    let entries = [
        ("game", SPEC.choice.name),
        ("title", phrase("What are these models worth?")),
        ("about", about),
        ("controls", "others.agent,subject.role,games"),
        ("games", "2000"),
        ("rules.players", &players.to_string()),
        ("subject.agent", "kasuka"),
        ("subject.estimator.table", file),
        ("sweep.subject.estimator.kind", "kasuka,logged"),
    ];
    entries.into_iter().map(|(key, value)| (key, value.to_owned())).collect()
}
