//! `turncoat logs`.

use std::fs::{self, File};
use std::io::{BufReader, Write};
use std::path::PathBuf;

use clap::Args;
use turncoat_aiwolf::archive;
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::scoring::{self, EstimatorScores, Examiner};
use turncoat_aiwolf::summary::{Ledger, LogSummary, SizeSummary};
use turncoat_core::Message;
use turncoat_lab::{Problem, models};
use turncoat_werewolf::Models;
use walkdir::WalkDir;

use crate::{Failure, Format, refused, say, source, table};

#[derive(Args)]
pub struct LogsArgs {
    /// Logs, gzipped logs, zip or tar archives, or folders of them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Also score our estimators, on the half of the games that no model is trained on
    #[arg(long)]
    estimators: bool,
    /// Train kasuka's models on the other half, and save them as this new file
    #[arg(long, value_name = "FILE")]
    save_models: Option<PathBuf>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

/// One game at a time, so that memory doesn't grow with their number.
fn walk(paths: &[PathBuf], each: &mut dyn FnMut(&str, Result<Log, Problem>)) {
    for found in
        paths.iter().flat_map(|path| WalkDir::new(path).follow_links(true).sort_by_file_name())
    {
        let name = found
            .as_ref()
            .map_or_else(|error| error.path(), |entry| Some(entry.path()))
            .map(|path| path.to_string_lossy().into_owned())
            .unwrap_or_default();
        let was_named = found.as_ref().is_ok_and(|entry| entry.depth() == 0);
        let file = match found {
            Ok(entry) if entry.file_type().is_dir() => continue,
            Ok(entry) if was_named => File::open(entry.path()),
            // Only a file that was named may be a pipe.
            Ok(entry) if !entry.file_type().is_file() || !archive::is_wanted(&name) => continue,
            Ok(entry) => File::open(entry.path()),
            Err(error) => Err(error.into()),
        };
        let mut report = |path: &str, log: Result<Log, Problem>| match log {
            Err(why) if !was_named && archive::is_other_table(path, &why) => {}
            log => each(path, log),
        };
        match file {
            Ok(file) => {
                archive::read_logs(&name, BufReader::new(file), source::shift_jis, &mut report)
            }
            Err(why) => each(&name, Err(archive::unreadable(why).into())),
        }
    }
}

fn skips(summary: &LogSummary) -> String {
    let lines = summary.skipped.iter().map(|skipped| {
        format!(
            "{}{}: {}\n",
            skipped.file,
            skipped.line.map(|line| format!(":{line}")).unwrap_or_default(),
            skipped.reason
        )
    });
    lines
        .map(|line| format!("skipped {}\n", line.trim_end().replace(char::is_control, "?")))
        .collect()
}

/// The table of scores, and what to keep in mind when reading it.
fn scores(all: &[EstimatorScores]) -> String {
    if all.is_empty() {
        return String::new();
    }
    let notes = [EstimatorScores::free_text_note(all), EstimatorScores::brier_warning(all)];
    table::lined_up(&EstimatorScores::table(all)) + lines(notes.into_iter().flatten()).as_str()
}

fn lines(notes: impl IntoIterator<Item = Message>) -> String {
    notes.into_iter().map(|note| format!("{note}\n")).collect()
}

fn size_section(size: &SizeSummary) -> String {
    format!(
        "\n{}\n\n{}{}{}{}{}\n",
        size.title(),
        table::lined_up(&size.table()),
        table::lined_up(&size.team_table()),
        lines(size.team_note()),
        scores(&size.estimators),
        size.finding()
    )
}

pub fn render(summary: &LogSummary, format: Format) -> String {
    match format {
        Format::Json => summary.to_json(),
        Format::Csv => summary.to_csv(),
        Format::Table => format!(
            "{}{}{}{}{}\n{}{}{}",
            table::lined_up(&summary.table()),
            table::lined_up(&summary.team_table()),
            lines(summary.team_note()),
            scores(&summary.estimators),
            summary.finding(),
            lines(summary.cautions()),
            summary.sizes_to_show().iter().map(size_section).collect::<String>(),
            skips(summary)
        ),
    }
}

pub fn print(args: &LogsArgs) -> Result<String, Failure> {
    let mut ledger = Ledger::default();
    let mut models = Models::default();
    let trains = args.estimators || args.save_models.is_some();
    walk(&args.paths, &mut |name, log| match log {
        Ok(log) => {
            ledger.add_log(&log);
            if trains && scoring::trains(&log.record) {
                models.learn(&log.record);
            }
        }
        Err(why) => ledger.skip(name, &why),
    });
    let summary = if args.estimators {
        let mut examiner = Examiner::new(&models);
        walk(&args.paths, &mut |_, log| log.iter().for_each(|log| examiner.score(&log.record)));
        ledger.summarise_scored(&examiner)
    } else {
        ledger.summarise(Vec::new())
    };
    if summary.games == 0 {
        // A program that asked for JSON still gets the reasons.
        if let Format::Json = args.format {
            crate::print(summary.to_json())?;
        }
        let searched = match args.paths.iter().any(|path| path.is_dir()) {
            true => {
                " A folder is searched for .log, .txt, .csv, .tsv, .gz, .zip, .tar and .tgz files."
            }
            false => "",
        };
        return Err(refused(
            format!("No game was read.{searched}\n{}", skips(&summary)).trim_end(),
        ));
    }
    if let Some(path) = &args.save_models {
        if models == Models::default() {
            return Err(refused(
                "--save-models has nothing to save: none of these few games fell to the training \
                 half.",
            ));
        }
        let saved = fs::File::create_new(path)
            .and_then(|mut file| file.write_all(models::write(&models).as_bytes()));
        saved.map_err(|why| {
            refused(format!("--save-models can't be \"{}\": {why}.", path.display()))
        })?;
    }
    if matches!(args.format, Format::Csv) && summary.skipped_count > 0 {
        say(skips(&summary).trim_end());
    }
    Ok(render(&summary, args.format))
}
