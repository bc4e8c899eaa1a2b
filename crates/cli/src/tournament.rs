//! The `turncoat tournament` command, which ranks a class's scripts.

use std::ffi::OsString;
use std::path::Path;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use clap::{Args, value_parser};
use turncoat_classroom::DEFAULT_GAME;
use turncoat_classroom::tournament::{DEFAULT_ROUNDS, Entries, MOST_ROUNDS, Setup, Standings};
use turncoat_core::{Message, message};
use turncoat_lab::{GAMES, Problem, link};
use turncoat_script::Tournament;

use crate::failure::{Failure, failed, refused};
use crate::format::Format;
use crate::interrupt::{self, Ended};
use crate::output::say;
use crate::threads::{self, lock};
use crate::{phrases, source};

// The arguments of the command. The doc comment of each field is its text in `--help`.
#[derive(Args)]
pub struct TournamentArgs {
    /// Scripts (.rhai), experiments (.toml), links, or files with a link on each line
    #[arg(value_name = "FILE|LINK", required = true)]
    entries: Vec<OsString>,
    #[arg(
        long,
        value_parser = game_names(),
        help = format!("The game [default: that of most links, or {DEFAULT_GAME}]")
    )]
    game: Option<String>,
    /// In each, every entrant plays every seat of ten deals
    #[arg(
        long,
        value_name = "N",
        default_value_t = DEFAULT_ROUNDS,
        value_parser = value_parser!(u32).range(1..=i64::from(MOST_ROUNDS))
    )]
    rounds: u32,
    /// The seed of the tables and the deals
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Enter the game's three starters too
    #[arg(long)]
    starters: bool,
    /// How to print the ranking
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

/// The values that `--game` accepts.
fn game_names() -> Vec<&'static str> {
    GAMES.iter().map(|game| game.choice.name).collect()
}

/// Plays the tournament, and returns the standings as the text for stdout. Warnings go to stderr.
pub fn print(args: &TournamentArgs) -> Result<String, Failure> {
    let mut entries = read_entries(&args.entries);
    let game = args.game.as_deref().unwrap_or_else(|| choose_game(&entries)).to_owned();
    if args.starters {
        entries.add_starters(&game);
    }
    let selection = entries.select(&game, args.seed);
    for reason in &selection.left_out {
        say(format!("warning: {reason}"));
    }
    let setup = selection.setup.map_err(refused)?;

    // The standings are shared, so that the rounds so far can be printed after Ctrl-C.
    let shared = Arc::new(Mutex::new(Standings::new(&setup).with_left_out(selection.left_out)));
    let ended = interrupt::wait_for({
        let shared = Arc::clone(&shared);
        let rounds = args.rounds;
        move || play_rounds(&setup, rounds, &shared)
    })?;

    let standings = lock(&shared);
    for (_, description) in standings.faults() {
        say(format!("warning: {description}"));
    }
    let results = match args.format {
        Format::Table => to_text(&standings),
        Format::Csv => standings.to_csv(),
        Format::Json => standings.to_json(),
    };
    match ended {
        Ended::Finished(Ok(())) => Ok(results),
        Ended::Finished(Err(error)) => Err(failed(error)),
        Ended::Stopped => {
            let note = phrases::stopped_tournament(standings.rounds(), args.rounds);
            Err(args.format.interrupted(&results, note))
        }
    }
}

/// Reads the files and links among `arguments`. The links are read as one list, so that the line
/// number in a refusal says which link it was.
fn read_entries(arguments: &[OsString]) -> Entries {
    let mut links = Vec::new();
    let mut paths = Vec::new();
    for argument in arguments {
        let path = Path::new(argument);
        let text = argument.to_string_lossy();
        if !path.exists() && link::is_link(&text) {
            links.push(text);
        } else {
            paths.push(path);
        }
    }
    let files =
        paths.into_iter().map(|path| (path.to_string_lossy().into_owned(), read_file(path)));

    let mut entries = Entries::default();
    entries.add_links(&links.join("\n"));
    entries.add_files(files);
    entries
}

/// Reads the text of an entrant's file.
fn read_file(path: &Path) -> Result<String, Problem> {
    source::read(path).map_err(|why| message!("unread", "{why}", why).into())
}

/// Chooses the game of most links, unless more entrants can play the default game. One stray link
/// must not put a whole class's files out of the tournament.
fn choose_game(entries: &Entries) -> &str {
    match entries.game() {
        Some(game) if game == DEFAULT_GAME => game,
        Some(game) if count_able(entries, game) >= count_able(entries, DEFAULT_GAME) => game,
        _ => DEFAULT_GAME,
    }
}

/// Counts the entrants whose scripts can play `game`.
fn count_able(entries: &Entries, game: &str) -> usize {
    let entrants = entries.entrants_for(game);
    entrants.filter(|entrant| turncoat_script::check(game, &entrant.script).is_ok()).count()
}

/// Plays this many `rounds` on all cores, and adds each to `standings`.
fn play_rounds(setup: &Setup, rounds: u32, standings: &Mutex<Standings>) -> Result<(), Message> {
    let next_round = AtomicU32::new(0);
    threads::spread(None, || {
        let mut tournament = Tournament::new(setup)?;
        loop {
            let number = next_round.fetch_add(1, Ordering::Relaxed);
            if number >= rounds {
                return Ok(());
            }
            let round = tournament.play(number)?;
            lock(standings).add(round);
        }
    })
}

/// Lays out the ranking, the finding and each entry that has no place, for a terminal.
fn to_text(standings: &Standings) -> String {
    let mut text = String::new();
    if standings.has_ranking() {
        text += &turncoat_lab::terminal::table(&standings.table());
    }
    text += &format!("{}\n", standings.finding());
    let unranked = standings.not_ranked();
    if !unranked.is_empty() {
        text += &format!("\n{}\n", phrases::not_ranked());
        for line in unranked {
            text += &format!("  {line}\n");
        }
    }
    text
}
