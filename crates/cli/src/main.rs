//! The `turncoat` command runs the page's experiments in a terminal, with the same digits.
//!
//! ```sh
//! turncoat list
//! turncoat run raiders-accuracy --games 50000 --format csv
//! ```
//!
//! Each subcommand has a module, which returns the text to print or a [`Failure`].

mod aiwolf;
mod experiment_args;
mod failure;
mod format;
mod interrupt;
mod language;
mod logs;
mod output;
mod phrases;
mod replay;
mod run;
mod source;
mod threads;
mod tournament;
mod train;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use turncoat_core::tr;
use turncoat_lab::{GAMES, builtin, reference, terminal};

use failure::{Failure, refused};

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
    Run(run::RunArgs),
    /// Play one game of an experiment again, and print it
    Replay(replay::ReplayArgs),
    /// Train one point of a learning experiment once, and print its table as a file to save
    Train(train::TrainArgs),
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

fn main() -> ExitCode {
    let cli = Cli::parse();
    cli.lang.install();
    match execute(cli.command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

fn execute(command: Command) -> Result<(), Failure> {
    let text = match command {
        Command::List => list()?,
        Command::Run(args) => run::print(&args)?,
        Command::Replay(args) => replay::print(&args)?,
        Command::Train(args) => train::print(&args)?,
        Command::Tournament(args) => tournament::print(&args)?,
        Command::Logs(args) => logs::print(&args)?,
        Command::Aiwolf(command) => aiwolf::run(&command)?,
        Command::Settings => settings(),
    };
    Ok(output::print(text)?)
}

/// The name and the title of each built-in experiment.
fn list() -> Result<String, Failure> {
    let mut rows = Vec::new();
    for name in builtin::names() {
        let experiment = builtin::open(name).map_err(refused)?;
        rows.push(vec![name.to_owned(), tr(experiment.title())]);
    }
    let is_right_aligned = |_column| false;
    Ok(terminal::aligned(&rows, is_right_aligned))
}

/// The reference of every game's settings, as Markdown.
fn settings() -> String {
    let sections: Vec<String> = GAMES.iter().map(|game| reference::markdown(game)).collect();
    sections.join("\n")
}
