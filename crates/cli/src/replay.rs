//! `turncoat replay` plays one game of an experiment again, and prints it.

use clap::{Args, ValueEnum, value_parser};
use turncoat_lab::replay::{ReplayRequest, Replayer, Sight};

use crate::experiment_args::ExperimentArgs;
use crate::failure::{Failure, game_failed, refused};

#[derive(Args)]
pub struct ReplayArgs {
    #[command(flatten)]
    source: ExperimentArgs,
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

/// The game that the link names, if it names one, changed by the flags.
fn request(args: &ReplayArgs) -> Result<ReplayRequest, Failure> {
    let link = &args.source.experiment;
    let mut request = ReplayRequest::default();
    if ReplayRequest::is_link(link) {
        request = turncoat_lab::registry().open_replay_link(link).map_err(refused)?.request;
    }
    request.point = args.point.unwrap_or(request.point);
    request.game = args.game.unwrap_or(request.game);
    if let Some(seat) = args.view {
        request.sight = Sight::Seat(seat - 1);
    }
    Ok(request)
}

pub fn print(args: &ReplayArgs) -> Result<String, Failure> {
    let (experiment, plan) = args.source.open()?;
    let request = request(args)?;
    // This comes before any training, which a refusal should not wait for.
    request.check(&plan).map_err(refused)?;
    let replay =
        Replayer::new().replay(&plan, &request).map_err(|why| game_failed(&why, &experiment))?;

    // A game that a script has stopped is still worth seeing.
    let was_stopped = replay.result.is_none() && replay.question.is_none();
    if was_stopped {
        replay.problems.iter().for_each(crate::output::say);
    } else if let Some(problem) = replay.problems.first() {
        return Err(refused(problem));
    }
    match args.format {
        Format::Text if args.why => Ok(replay.to_text_with_reasons(&experiment)),
        Format::Text => Ok(replay.to_text(&experiment)),
        Format::Json => Ok(replay.to_json(&experiment)),
        Format::Aiwolf => replay.result.and_then(|result| result.log).ok_or_else(|| {
            refused(
                "--format can't be \"aiwolf\" here: only a finished game of Werewolf has such a \
                 log.",
            )
        }),
    }
}
