//! The `turncoat` command.

mod aiwolf;
mod interrupt;
mod language;
mod logs;
mod phrases;
mod replay;
mod source;
mod table;
mod threads;
mod tournament;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, ValueEnum};
use turncoat_core::Message;
use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::{
    Engine, Entry, Experiment, GAMES, Job, Plan, RunOutcome, builtin, reference, saved, terminal,
};

use interrupt::Ended;

/// Experiments on hidden-role games: what is it worth to know who is who?
#[derive(Parser)]
#[command(name = "turncoat", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// The language of results and refusals
    #[arg(long, global = true, value_enum, default_value_t, ignore_case = true)]
    lang: language::Language,
}

#[derive(Subcommand)]
enum Command {
    /// List the built-in experiments
    List,
    /// Run an experiment; results go to stdout and progress to stderr
    Run(RunArgs),
    /// Play one game of an experiment again, and print it
    Replay(replay::ReplayArgs),
    /// Train one point of a learning experiment once, and print its table as a file to save
    Train(TrainArgs),
    /// Rank students' scripts against each other
    Tournament(tournament::TournamentArgs),
    /// Read AIWolf game logs, and print who won
    Logs(logs::LogsArgs),
    /// Speak the AIWolf protocol: host a server, or join one
    #[command(subcommand)]
    Aiwolf(aiwolf::Command),
    /// Print every game's agents, estimators and settings
    Settings,
}

#[derive(Args)]
struct Choice {
    /// A built-in experiment, a TOML file, a trained table, or a link copied from the page
    #[arg(value_name = "NAME|FILE|LINK")]
    experiment: String,
    /// Games for each point
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    games: Option<String>,
    /// The seed of every deal and die
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    seed: Option<String>,
    /// Change a setting (rules.reading=written) or sweep it (sweep.seed=1,2,3); repeatable
    #[arg(long, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

#[derive(Args)]
struct TrainArgs {
    #[command(flatten)]
    choice: Choice,
    /// The point to train, counted from 1
    #[arg(long, value_name = "P", default_value_t = 1)]
    point: usize,
}

#[derive(Args)]
struct RunArgs {
    #[command(flatten)]
    choice: Choice,
    /// Threads to use; the results are the same with any number [default: all cores]
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// How to print the results
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Table,
    Csv,
    Json,
}

impl Format {
    /// The `results` so far in this format, marked as stopped. The `note` says how far they go.
    fn interrupted(self, results: &str, note: String) -> Failure {
        let (results, note) = match self {
            Self::Table => (format!("{note}\n\n{results}"), None),
            Self::Csv => (turncoat_lab::stopped::mark_csv(results), Some(note)),
            Self::Json => (turncoat_lab::stopped::mark_json(results), Some(note)),
        };
        Failure::Interrupted { results, note }
    }
}

/// Why the command gave up.
enum Failure {
    /// The input is at fault.
    Refused(String),
    /// We are, or the machine is.
    Failed(String),
    /// Ctrl-C was pressed. The `results` so far go to stdout, and the `note` to stderr.
    Interrupted { results: String, note: Option<String> },
}

fn refused(why: impl ToString) -> Failure {
    Failure::Refused(why.to_string())
}

/// A line on stderr. With that closed, there is nobody to tell.
fn say(words: impl std::fmt::Display) {
    let _ = writeln!(
        io::stderr(),
        "{}",
        words.to_string().replace(|letter: char| letter.is_control() && letter != '\n', "?")
    );
}

fn failed(why: impl ToString) -> Failure {
    Failure::Failed(why.to_string())
}

fn changes(pairs: &[String]) -> Result<Vec<Entry>, Failure> {
    pairs.iter().map(|pair| Entry::parse(pair).map_err(refused)).collect()
}

fn list() -> Result<String, Failure> {
    let row = |name: &str| {
        Ok(vec![name.to_owned(), turncoat_core::tr(builtin::open(name).map_err(refused)?.title())])
    };
    Ok(terminal::aligned(&builtin::names().map(row).collect::<Result<Vec<_>, _>>()?, |_| false))
}

fn open(args: &Choice) -> Result<(Experiment, Plan), Failure> {
    let mut changes = changes(&args.set)?;
    for (key, value) in [("games", &args.games), ("seed", &args.seed)] {
        changes.extend(value.as_ref().map(|value| Entry::new(key, value)));
    }
    let experiment =
        source::open(&args.experiment).map_err(refused)?.amended(&changes).map_err(refused)?;
    let plan = source::plan(&experiment, &args.experiment).map_err(refused)?;
    Ok((experiment, plan))
}

fn train(args: &TrainArgs) -> Result<String, Failure> {
    let (experiment, plan) = open(&args.choice)?;
    let learners: Vec<usize> = (1..)
        .zip(experiment.points())
        .filter(|(_, point)| point.learns())
        .map(|(number, _)| number)
        .collect();
    if !learners.contains(&args.point) {
        return Err(refused(format!(
            "--point can't be \"{}\". The points with a learner are {learners:?}.",
            args.point
        )));
    }
    let job = Job::Table(args.point - 1);
    let ended = interrupt::wait_for(move || {
        Engine::new(&plan).and_then(|mut engine| engine.play(&job, &mut drop))
    })?;
    let Ended::Finished(batch) = ended else {
        let note = phrases::stopped_training();
        return Err(Failure::Interrupted { results: String::new(), note: Some(note) });
    };
    let rows = batch.map_err(failed)?.into_table().unwrap_or_default();
    Ok(saved::write(&experiment, args.point - 1, &rows))
}

/// A script's error is the input's fault, and comes with the way to see it happen.
fn stopped(why: &Message, experiment: &Experiment) -> Failure {
    match (ReplayRequest::of_fault(why), experiment.scripts().is_empty()) {
        (_, true) => failed(why),
        (Some(request), _) => refused(format!(
            "{why}\nTo see it: turncoat replay, with the same arguments and --point {} --game {}",
            request.point, request.game
        )),
        (None, _) => refused(why),
    }
}

fn run(args: &RunArgs) -> Result<String, Failure> {
    let (experiment, plan) = open(&args.choice)?;
    let RunOutcome { report, progress, .. } =
        threads::run(&experiment, plan, args.threads.map(usize::from))?;
    let results = match args.format {
        Format::Table => format!("{report}\n"),
        Format::Csv => report.to_csv(),
        Format::Json => report.to_json(),
    };
    if progress.is_complete() {
        return Ok(results);
    }
    let note = phrases::stopped_run(progress.games, progress.total);
    Err(args.format.interrupted(&results, note))
}

fn print(text: String) -> Result<(), Failure> {
    match io::stdout().write_all(text.as_bytes()) {
        // `| head` closing the pipe is no failure.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Failed(format!("The results could not be written: {error}.")))
        }
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    let cli = Cli::parse();
    cli.lang.speak();
    let output = match cli.command {
        Command::List => list(),
        Command::Run(args) => run(&args),
        Command::Replay(args) => replay::print(&args),
        Command::Train(args) => train(&args),
        Command::Tournament(args) => tournament::print(&args),
        Command::Logs(args) => logs::print(&args),
        Command::Aiwolf(command) => aiwolf::run(&command),
        Command::Settings => {
            Ok(GAMES.iter().map(|game| reference::markdown(game)).collect::<Vec<_>>().join("\n"))
        }
    };
    output.and_then(print).map_or_else(give_up, |()| ExitCode::SUCCESS)
}

fn give_up(failure: Failure) -> ExitCode {
    let (why, code) = match failure {
        Failure::Refused(why) => (why, 2),
        Failure::Failed(why) => (why, 1),
        Failure::Interrupted { results, note } => {
            note.into_iter().for_each(say);
            return print(results).map_or_else(give_up, |()| interrupt::EXIT_CODE.into());
        }
    };
    say(format!("error: {why}"));
    ExitCode::from(code)
}
