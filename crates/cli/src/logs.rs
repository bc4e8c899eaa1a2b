//! `turncoat logs`, which reads AIWolf logs and prints who won.

use std::fs::File;
use std::io::{self, BufReader, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use turncoat_aiwolf::archive;
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::scoring::{self, EstimatorScorer, EstimatorScores};
use turncoat_aiwolf::summary::{LogSummary, Results, SummaryBuilder};
use turncoat_core::Message;
use turncoat_lab::{Problem, models};
use turncoat_werewolf::Models;
use walkdir::{DirEntry, WalkDir};

use crate::failure::{Failure, refused};
use crate::format::Format;
use crate::output::say;
use crate::source;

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

/// Reads the logs, saves the models if that was asked for, and returns the text to print.
pub fn print(args: &LogsArgs) -> Result<String, Failure> {
    let needs_models = args.estimators || args.save_models.is_some();
    let mut builder = SummaryBuilder::default();
    let mut models = Models::default();
    for_each_log(&args.paths, &mut |path, log| match log {
        Ok(log) => {
            builder.add_log(&log);
            if needs_models && scoring::is_training_game(&log.record) {
                models.learn(&log.record);
            }
        }
        Err(problem) => builder.skip(path, &problem),
    });
    let summary = if args.estimators {
        builder.summarise_scored(&score_estimators(&args.paths, &models))
    } else {
        builder.summarise(Vec::new())
    };

    if summary.games == 0 {
        // A program that asked for JSON still gets the reasons.
        if let Format::Json = args.format {
            crate::output::print(summary.to_json())?;
        }
        return Err(no_game_was_read(&args.paths, &summary));
    }
    if let Some(path) = &args.save_models {
        save_models(&models, path)?;
    }
    match args.format {
        Format::Table => Ok(to_text(&summary)),
        Format::Json => Ok(summary.to_json()),
        Format::Csv => {
            // The CSV has no place for the skipped files, so they go to stderr.
            if summary.skipped_count > 0 {
                say(skipped_files(&summary).trim_end());
            }
            Ok(summary.to_csv())
        }
    }
}

/// Reads the logs a second time to score the estimators, now that the `models` are complete.
fn score_estimators(paths: &[PathBuf], models: &Models) -> EstimatorScorer {
    let mut scorer = EstimatorScorer::new(models);
    for_each_log(paths, &mut |_, log| {
        if let Ok(log) = log {
            scorer.score(&log.record);
        }
    });
    scorer
}

/// Calls `each` with the path of every log under `paths`, and with the log or the reason why it was
/// refused. Only one game is held at a time, so memory doesn't grow with their number.
fn for_each_log(paths: &[PathBuf], each: &mut dyn FnMut(&str, Result<Log, Problem>)) {
    for root in paths {
        for found in WalkDir::new(root).follow_links(true).sort_by_file_name() {
            match found {
                Ok(entry) => read_entry(&entry, each),
                Err(error) => {
                    let path = error.path().unwrap_or(Path::new("")).display().to_string();
                    each(&path, Err(archive::unreadable(io::Error::from(error)).into()));
                }
            }
        }
    }
}

/// Calls `each` with the logs in one file, unless it was only found in a folder and is of no use.
fn read_entry(entry: &DirEntry, each: &mut dyn FnMut(&str, Result<Log, Problem>)) {
    let path = entry.path().to_string_lossy();
    let was_named = entry.depth() == 0;
    let is_wanted = if was_named {
        // A file that the user named may have any ending, and may be a pipe.
        !entry.file_type().is_dir()
    } else {
        entry.file_type().is_file() && archive::is_wanted(&path)
    };
    if !is_wanted {
        return;
    }
    let file = match File::open(entry.path()) {
        Ok(file) => BufReader::new(file),
        Err(error) => return each(&path, Err(archive::unreadable(error).into())),
    };
    archive::read_logs(&path, file, source::shift_jis, &mut |log_path, log| match log {
        Err(problem) if !was_named && archive::is_other_table(log_path, &problem) => {}
        log => each(log_path, log),
    });
}

/// Returns the refusal for `paths` that hold no game. It lists the files that were skipped.
fn no_game_was_read(paths: &[PathBuf], summary: &LogSummary) -> Failure {
    let hint = if paths.iter().any(|path| path.is_dir()) {
        " A folder is searched for .log, .txt, .csv, .tsv, .gz, .zip, .tar and .tgz files."
    } else {
        ""
    };
    refused(format!("No game was read.{hint}\n{}", skipped_files(summary)).trim_end())
}

/// Writes `models` to `path`, which must not exist yet.
fn save_models(models: &Models, path: &Path) -> Result<(), Failure> {
    if *models == Models::default() {
        return Err(refused(
            "--save-models has nothing to save: none of these few games fell to the training half.",
        ));
    }
    File::create_new(path)
        .and_then(|mut file| file.write_all(models::write(models).as_bytes()))
        .map_err(|error| {
            refused(format!("--save-models can't be \"{}\": {error}.", path.display()))
        })
}

/// Returns the summary as tables and sentences for a terminal.
fn to_text(summary: &LogSummary) -> String {
    let mut text = results_text(&summary.overall);
    text += &one_per_line(summary.cautions());
    for size in summary.sizes_to_show() {
        text += &format!("\n{}\n\n", size.title());
        text += &results_text(&size.results);
    }
    text += &skipped_files(summary);
    text
}

/// Returns the rankings, the estimators' scores and the finding for one group of games.
fn results_text(results: &Results) -> String {
    let mut text = turncoat_lab::terminal::table(&results.table());
    text += &turncoat_lab::terminal::table(&results.team_table());
    text += &one_per_line(results.team_note());
    if !results.estimators.is_empty() {
        text += &turncoat_lab::terminal::table(&EstimatorScores::table(&results.estimators));
        text += &one_per_line(EstimatorScores::free_text_note(&results.estimators));
        text += &one_per_line(EstimatorScores::brier_warning(&results.estimators));
    }
    text += &format!("{}\n", results.finding());
    text
}

fn one_per_line(notes: impl IntoIterator<Item = Message>) -> String {
    notes.into_iter().map(|note| format!("{note}\n")).collect()
}

/// Returns a line for each file that was skipped, with its reason.
fn skipped_files(summary: &LogSummary) -> String {
    let mut text = String::new();
    for skipped in &summary.skipped {
        let description = match skipped.line {
            Some(line) => format!("{}:{line}: {}", skipped.file, skipped.reason),
            None => format!("{}: {}", skipped.file, skipped.reason),
        };
        // A file's name or contents must not be able to send control codes to the terminal.
        text += &format!("skipped {}\n", description.trim_end().replace(char::is_control, "?"));
    }
    text
}
