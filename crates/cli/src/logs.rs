//! `turncoat logs`.

use std::fs::{self, File};
use std::io::{BufReader, Write};
use std::path::PathBuf;

use clap::Args;
use turncoat_aiwolf::archive;
use turncoat_aiwolf::scoring::{self, EstimatorScores, Examiner};
use turncoat_aiwolf::summary::{Ledger, LogSummary};
use turncoat_lab::{Problem, models};
use turncoat_werewolf::{Models, Record};
use walkdir::WalkDir;

use crate::{Failure, Format, refused, say, source, table};

#[derive(Args)]
pub struct LogsArgs {
    /// Logs, gzipped logs, zip archives, or folders of them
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
fn walk(paths: &[PathBuf], each: &mut dyn FnMut(&str, Result<Record, Problem>)) {
    for found in
        paths.iter().flat_map(|path| WalkDir::new(path).follow_links(true).sort_by_file_name())
    {
        let name = found
            .as_ref()
            .map_or_else(|error| error.path(), |entry| Some(entry.path()))
            .map(|path| path.to_string_lossy().into_owned())
            .unwrap_or_default();
        let file = match found {
            // Only a file that was named may be a pipe.
            Ok(entry)
                if entry.file_type().is_dir()
                    || entry.depth() > 0
                        && !(entry.file_type().is_file() && archive::is_wanted(&name)) =>
            {
                continue;
            }
            Ok(entry) => File::open(entry.path()),
            Err(error) => Err(error.into()),
        };
        match file {
            Ok(file) => archive::read(&name, BufReader::new(file), source::shift_jis, each),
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

pub fn render(summary: &LogSummary, format: Format) -> String {
    match format {
        Format::Json => summary.to_json(),
        Format::Csv => summary.to_csv(),
        Format::Table => {
            let scores = if summary.estimators.is_empty() {
                String::new()
            } else {
                let warning = EstimatorScores::brier_warning(&summary.estimators);
                table::lined_up(&EstimatorScores::table(&summary.estimators))
                    + warning.map(|warning| format!("{warning}\n")).unwrap_or_default().as_str()
            };
            format!(
                "{}{scores}{}\n{}",
                table::lined_up(&summary.table()),
                summary.finding(),
                skips(summary)
            )
        }
    }
}

pub fn print(args: &LogsArgs) -> Result<String, Failure> {
    let (mut ledger, mut models, trains) =
        (Ledger::default(), Models::default(), args.estimators || args.save_models.is_some());
    walk(&args.paths, &mut |name, game| match game {
        Ok(record) => {
            ledger.add(&record);
            if trains && scoring::trains(&record) {
                models.learn(&record);
            }
        }
        Err(why) => ledger.skip(name, &why),
    });
    let scores = args.estimators.then(|| {
        let mut examiner = Examiner::new(&models);
        walk(&args.paths, &mut |_, game| game.iter().for_each(|record| examiner.score(record)));
        examiner.results()
    });
    let summary = ledger.summarise(scores.unwrap_or_default());
    if summary.games == 0 {
        // A program that asked for JSON still gets the reasons.
        if let Format::Json = args.format {
            crate::print(summary.to_json())?;
        }
        return Err(refused(
            format!(
                "No game was read. A folder is searched for .log, .gz, .zip and .txt files.\n{}",
                skips(&summary)
            )
            .trim_end(),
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
