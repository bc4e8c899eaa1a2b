//! `turncoat replay`.

use clap::{Args, ValueEnum, value_parser};
use turncoat_lab::replay::{Cue, Studio};

use crate::{Choice, Failure, open, refused, stopped};

#[derive(Args)]
pub struct ReplayArgs {
    #[command(flatten)]
    choice: Choice,
    /// The point, counted from 1 in the order of the table [default: the link's, or 1]
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    point: Option<usize>,
    /// The game, counted from 1 [default: the link's, or 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    game: Option<u64>,
    /// Show only what this seat sees, counted from 1
    #[arg(long, value_name = "SEAT", allow_negative_numbers = true, value_parser = value_parser!(u8).range(1..))]
    view: Option<u8>,
    /// Give each agent's reasons in the text; JSON always has them
    #[arg(long)]
    why: bool,
    /// How to print the game
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

#[derive(Clone, Copy, Default, ValueEnum)]
enum Format {
    #[default]
    #[value(alias = "table")]
    Text,
    Json,
    /// An AIWolf log, for Werewolf
    Aiwolf,
}

pub fn print(args: &ReplayArgs) -> Result<String, Failure> {
    let (experiment, plan) = open(&args.choice)?;
    let link = &args.choice.experiment;
    let linked =
        if Cue::is_meant(link) { Cue::open(link).map_err(refused)?.0 } else { Cue::default() };
    let cue = Cue {
        point: args.point.unwrap_or(linked.point),
        game: args.game.unwrap_or(linked.game),
        sight: args.view.map(|seat| seat - 1).or(linked.sight),
        ..linked
    };
    // Before any training, which a refusal shouldn't wait for.
    cue.check(&plan).map_err(refused)?;
    let film = Studio::default().film(&plan, &cue).map_err(|why| stopped(&why, &experiment))?;
    // A game that a script has stopped is still worth seeing.
    let was_stopped = film.ending.is_none() && film.ask.is_none();
    film.problems.iter().filter(|_| was_stopped).for_each(crate::say);
    match (film.problems.first().filter(|_| !was_stopped), args.format) {
        (Some(problem), _) => Err(refused(problem)),
        (None, Format::Text) => Ok(film.to_text(&experiment, args.why)),
        (None, Format::Aiwolf) => film.ending.and_then(|ending| ending.log).ok_or_else(|| {
            refused(
                "--format can't be \"aiwolf\" here: only a finished game of Werewolf has such a \
                 log.",
            )
        }),
        (None, Format::Json) => Ok(film.to_json(&experiment)),
    }
}
