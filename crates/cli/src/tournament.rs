//! `turncoat tournament`.

use std::path::Path;
use std::thread;

use clap::{Args, ValueEnum, value_parser};
use turncoat_classroom::tournament::{Bill, Entries, MOST_ROUNDS, ROUNDS, Standings};
use turncoat_core::{Message, message};
use turncoat_lab::{GAMES, link};
use turncoat_script::Tournament;

use crate::{Failure, failed, refused, say, source, table};

#[derive(Args)]
pub struct TournamentArgs {
    /// Scripts (.rhai), experiments (.toml), links, or files with a link on each line
    #[arg(value_name = "FILE|LINK", required = true)]
    entries: Vec<String>,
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

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    Table,
    Csv,
}

fn play(bill: &Bill, rounds: u32) -> Result<Standings, Message> {
    let (threads, (tell, told)) =
        (thread::available_parallelism().map_or(1, usize::from), std::sync::mpsc::channel());
    thread::scope(|scope| {
        for (first, tell) in (0..).zip(vec![tell; threads]) {
            scope.spawn(move || match Tournament::new(bill) {
                Ok(mut tournament) => (first..rounds)
                    .step_by(threads)
                    .all(|number| tell.send(tournament.play(number)).is_ok()),
                Err(why) => tell.send(Err(why)).is_ok(),
            });
        }
        let mut standings = Standings::new(bill);
        told.into_iter()
            .try_for_each(|round| round.map(|round| standings.add(round)))
            .map(|()| standings)
    })
}

pub fn print(args: &TournamentArgs) -> Result<String, Failure> {
    let mut entries = Entries::default();
    for entry in &args.entries {
        match !Path::new(entry).exists() && link::is_link(entry) {
            true => entries.add_links(entry),
            false => entries.add_file(
                entry,
                source::read(Path::new(entry))
                    .map_err(|why| message!("unread", "{why}", why).into()),
            ),
        }
    }
    let game = args.game.as_deref().or(entries.game()).unwrap_or("werewolf").to_owned();
    if args.starters {
        entries.add_starters(&game);
    }
    let (bill, left_out) = entries.bill(&game, args.seed);
    left_out.iter().for_each(|why| say(format!("warning: {why}")));
    let standings = play(&bill.map_err(refused)?, args.rounds).map_err(failed)?;
    standings.faults().iter().for_each(|(_, why)| say(format!("warning: {why}")));
    Ok(match args.format {
        Format::Table => {
            format!("{}{}\n", table::lined_up(&standings.table()), standings.finding())
        }
        Format::Csv => standings.to_csv(),
    })
}
