//! The options that `host` and `join` share, and what is made of them.

use clap::ValueEnum;
use turncoat_aiwolf::talk::Version;
use turncoat_core::Player;
use turncoat_lab::{Entry, link, quoted, words};
use turncoat_werewolf::{Rules, Werewolf};

use crate::failure::{Failure, failed, refused};
use crate::source;

/// A version of the protocol, as `--protocol` names it.
#[derive(Clone, Copy, ValueEnum)]
pub enum Protocol {
    #[value(name = "0.4")]
    Four,
    #[value(name = "0.6")]
    Six,
}

impl From<Protocol> for Version {
    fn from(protocol: Protocol) -> Self {
        match protocol {
            Protocol::Four => Self::Four,
            Protocol::Six => Self::Six,
        }
    }
}

/// One of our players, with the rules that it was made for.
pub struct ConfiguredPlayer {
    /// The rules that the settings give.
    pub rules: Rules,
    /// A player that has played no game yet.
    pub player: Player<Werewolf>,
}

/// Makes a player with `agent`, as an experiment with these `settings` would for its other seats.
///
/// # Errors
/// Returns the reason if a setting is refused, or is not under `rules` or `others`.
pub fn configure_player(agent: &str, settings: &[Entry]) -> Result<ConfiguredPlayer, String> {
    for Entry { key, .. } in settings {
        if !key.starts_with("rules.") && !key.starts_with("others.") {
            return Err(format!(
                "--set can't be {} here. It takes keys under rules and others.",
                quoted(key)
            ));
        }
    }
    let entries = [&[Entry::new("others.agent", agent)], settings].concat();
    let experiment = link::open("#/experiment/custom?game=werewolf")
        .and_then(|base| base.amended(&entries))
        .map_err(|problem| problem.to_string())?;
    let plan = source::plan(&experiment, "")?;
    let (rules, player) = plan.other_player().map_err(|reason| reason.to_string())?;
    Ok(ConfiguredPlayer { rules, player })
}

/// Returns the name that one of our agents goes by in logs and rankings.
pub fn default_name(agent: &str) -> String {
    format!("turncoat-{agent}")
}

/// Returns the seed that was typed after `--seed`, or else a fresh one that nobody can guess.
pub fn seed(typed: Option<&str>) -> Result<u64, Failure> {
    let Some(typed) = typed else { return getrandom::u64().map_err(failed) };
    words::typed_count(typed).ok_or_else(|| {
        refused(format!("--seed can't be {}. It takes a whole number.", quoted(typed)))
    })
}
