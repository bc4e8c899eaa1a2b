//! kasuka's models of named players, as a file: CSV that a spreadsheet can open and save again.
//!
//! ```text
//! turncoat-models,1
//! model,players,role,estimate,vote,agree,disagree,request,name
//! 1,5,SEER,2,1,0,0,0,team1      (a row for each game of each model; the name is only for people)
//! end,1                         (their number)
//! ```

use turncoat_core::{Seat, message, phrase};
use turncoat_werewolf::{Models, Role};

use super::saved::cells;
use super::{Entry, VERSION};
use crate::problem::quoted;
use crate::{Experiment, Problem, sheet};

pub(super) const MARK: &str = "turncoat-models";

/// The file for `models`.
pub fn write(models: &Models) -> String {
    let rows: Vec<Vec<String>> = models
        .iter()
        .zip(1..)
        .flat_map(|((players, name, samples), model): (_, usize)| {
            samples.iter().map(move |(counts, role)| {
                [model.to_string(), players.to_string(), role.code().to_owned()]
                    .into_iter()
                    .chain(counts.map(|count| count.to_string()))
                    .chain([sheet::inert(&name.replace(char::is_control, " "))])
                    .collect()
            })
        })
        .collect();
    format!(
        "{MARK},{VERSION}\nmodel,players,role,estimate,vote,agree,disagree,request,name\n\
         {}end,{}\n",
        sheet::csv(&rows),
        rows.len()
    )
}

fn add(models: &mut Models, cells: &[&str]) -> Option<()> {
    let ([model, players, role], counts) = cells.split_first_chunk()?;
    let counts: Vec<u16> =
        counts.get(..5)?.iter().map(|count| count.parse().ok()).collect::<Option<_>>()?;
    let model = model.parse().ok().filter(|model| (1..=Models::MOST).contains(model))?;
    models.add(
        players.parse().ok().filter(|players| (3..=Seat::MAX).contains(players))?,
        &format!("{model:03}"),
        counts.try_into().ok()?,
        Role::of_code(role)?,
    );
    Some(())
}

pub(super) fn read(text: &str) -> Result<Models, Problem> {
    let (mut models, mut rows) = (Models::default(), 0);
    // A name may hold any separator, and is not needed.
    let unnamed = |line| match str::match_indices(line, [',', ';', '\t']).nth(7) {
        Some((end, _)) => cells(&line[..end]),
        None => cells(line),
    };
    for (line, cells) in (1..).zip(text.lines().map(unnamed)).filter(|(_, cells)| cells[..] != [""])
    {
        match (cells[0].to_ascii_lowercase().as_str(), cells.get(1)) {
            (MARK, version) => Entry::new("version", version.unwrap_or(&"")).check_version()?,
            ("model", _) => {}
            ("end", Some(count)) if rows > 0 && count.parse() == Ok(rows) => return Ok(models),
            ("end", _) => break,
            _ => {
                let bad = || {
                    message!(
                        "bad-model",
                        "{text} is not a model's number, its players, a role and five counts.",
                        text = quoted(&cells.join(","))
                    )
                };
                add(&mut models, &cells).ok_or_else(|| Problem::at(Some(line), bad()))?;
                rows += 1;
            }
        }
    }
    Err(message!(
        "cut-models",
        "The file is cut short: it should close with a line end,N that counts its rows."
    )
    .into())
}

/// An experiment that sets the models in the file `name` against our own.
pub(super) fn experiment(name: &str, players: u8) -> Result<Experiment, Problem> {
    let entries = [
        ("game", "werewolf"),
        ("title", phrase("What are these models worth?")),
        (
            "about",
            phrase(
                "kasuka plays with its models of our own talkers, and then with those trained on \
                 your logs. They help only against players who talk as those in the logs did.",
            ),
        ),
        ("controls", "others.agent,subject.role,games"),
        ("games", "2000"),
        ("rules.players", &players.to_string()),
        ("subject.agent", "kasuka"),
        ("subject.estimator.table", name),
        ("sweep.subject.estimator.kind", "kasuka,logged"),
    ];
    Experiment::from_entries(&entries.map(|(key, value)| Entry::new(key, value)))
}
