//! `turncoat tournament`.

use std::ffi::OsString;
use std::path::Path;
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use clap::{Args, value_parser};
use turncoat_classroom::tournament::{Bill, Entries, MOST_ROUNDS, ROUNDS, Standings};
use turncoat_core::{Message, message};
use turncoat_lab::{GAMES, link};
use turncoat_script::Tournament;

use crate::interrupt::{self, Ended};
use crate::threads::{self, lock};
use crate::{Failure, Format, failed, phrases, refused, say, source, table};

/// The game of scripts that come with none.
const USUAL_GAME: &str = "werewolf";

#[derive(Args)]
pub struct TournamentArgs {
    /// Scripts (.rhai), experiments (.toml), links, or files with a link on each line
    #[arg(value_name = "FILE|LINK", required = true)]
    entries: Vec<OsString>,
    /// The game [default: that of most links, or werewolf]
    #[arg(long, value_parser = GAMES.iter().map(|game| game.choice.name).collect::<Vec<_>>())]
    game: Option<String>,
    /// In each, every entrant plays every seat of ten deals
    #[arg(long, value_name = "N", default_value_t = ROUNDS, value_parser = value_parser!(u32).range(1..=i64::from(MOST_ROUNDS)))]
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

/// Plays the rounds on every core, and counts each in `standings`.
fn play(bill: &Bill, rounds: u32, standings: &Mutex<Standings>) -> Result<(), Message> {
    let next = AtomicU32::new(0);
    threads::spread(None, || {
        let mut tournament = Tournament::new(bill)?;
        loop {
            let number = next.fetch_add(1, Ordering::Relaxed);
            if number >= rounds {
                return Ok(());
            }
            let round = tournament.play(number)?;
            lock(standings).add(round);
        }
    })
}

/// The links among `arguments` make one list, so that a refusal's line says which of them it was.
fn read(arguments: &[OsString]) -> Entries {
    let mut links = Vec::new();
    let mut files = Vec::new();
    for argument in arguments {
        let path = Path::new(argument);
        let shown = argument.to_string_lossy().into_owned();
        if !path.exists() && link::is_link(&shown) {
            links.push(shown);
        } else {
            files.push((shown, path));
        }
    }
    let mut entries = Entries::default();
    entries.add_links(&links.join("\n"));
    entries.add_files(files.into_iter().map(|(shown, path)| {
        (shown, source::read(path).map_err(|why| message!("unread", "{why}", why).into()))
    }));
    entries
}

/// The game of most links, unless more entrants can play the usual one: a stray link must not put
/// out a whole class's files.
fn game_for(entries: &Entries) -> &str {
    let players = |game: &str| {
        let meant = entries.entrants.iter().filter(|entrant| [game, ""].contains(&&*entrant.game));
        meant.filter(|entrant| turncoat_script::check(game, &entrant.script).is_ok()).count()
    };
    let is_fit = |game: &&str| *game != USUAL_GAME && players(game) >= players(USUAL_GAME);
    entries.game().filter(is_fit).unwrap_or(USUAL_GAME)
}

/// The ranking, the finding, and each entry that has no place.
fn as_text(standings: &Standings) -> String {
    let mut text = String::new();
    if standings.has_ranking() {
        text += &table::lined_up(&standings.table());
    }
    text += &format!("{}\n", standings.finding());
    let unranked = standings.not_ranked();
    if !unranked.is_empty() {
        text += &format!("\n{}\n", phrases::not_ranked());
        text.extend(unranked.iter().map(|line| format!("  {line}\n")));
    }
    text
}

pub fn print(args: &TournamentArgs) -> Result<String, Failure> {
    let mut entries = read(&args.entries);
    let game = args.game.as_deref().unwrap_or_else(|| game_for(&entries)).to_owned();
    if args.starters {
        entries.add_starters(&game);
    }
    let (bill, left_out) = entries.bill(&game, args.seed);
    left_out.iter().for_each(|why| say(format!("warning: {why}")));
    let bill = bill.map_err(refused)?;
    let shared = Arc::new(Mutex::new(Standings::new(&bill).with_left_out(left_out)));
    let ended = interrupt::wait_for({
        let shared = Arc::clone(&shared);
        let rounds = args.rounds;
        move || play(&bill, rounds, &shared)
    })?;
    let standings = lock(&shared);
    standings.faults().iter().for_each(|(_, why)| say(format!("warning: {why}")));
    let results = match args.format {
        Format::Table => as_text(&standings),
        Format::Csv => standings.to_csv(),
        Format::Json => standings.to_json(),
    };
    match ended {
        Ended::Finished(outcome) => outcome.map(|()| results).map_err(failed),
        Ended::Stopped => {
            let note = phrases::stopped_tournament(standings.rounds(), args.rounds);
            Err(args.format.interrupted(&results, note))
        }
    }
}
