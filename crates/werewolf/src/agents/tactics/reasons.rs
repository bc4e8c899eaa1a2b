//! What a tactician and a searcher say of their moves. Playouts share their rules, and say nothing.

use turncoat_core::search::Search;
use turncoat_core::show::{name, names, percent};
use turncoat_core::{text, tr, why};

use super::board::Board;
use super::estimate::Estimate;
use super::playout::Step;
use super::{Tactic, Tactics};
use crate::{Prompt, View};

fn label(tactic: Tactic) -> String {
    tr(tactic.choice().label)
}

#[cold]
pub(super) fn of_tactician(view: View<'_>, prompt: Prompt, tactic: Option<Tactic>) {
    let standing = Board::of(view.village).standing();
    match (tactic, prompt) {
        (_, Prompt::Whisper) => why!("This is a code for the tactic that it prefers."),
        (Some(tactic), _) => why!("It follows tactic {tactic}.", tactic = label(tactic)),
        (_, Prompt::Talk) if view.own.role.is_wolf_side() => {
            why!("The possessed claims at once, and makes up its results at random.")
        }
        (_, Prompt::Talk) => why!("It claims at once, and reports what it has found."),
        (_, Prompt::Divine) => why!("It divines anyone new who has made no claim."),
        (_, Prompt::Guard) => why!("It guards a trusted claimant, if there is one."),
        _ => why!(
            "It votes for its own blacks or rivals, else the condemned, else now and then the \
             doubted, else a grey."
        ),
    }
    if !prompt.is_talk() {
        why!(
            "Condemned: {condemned}. Doubted: {doubted}. Trusted: {trusted}.",
            condemned = names(standing.condemned),
            doubted = names(standing.doubted),
            trusted = names(standing.trusted)
        );
    }
}

#[cold]
pub(super) fn of_estimate(estimate: &Estimate) {
    let rows = Tactics::ALL.map(|tactic| vec![label(tactic), percent(estimate.chance(tactic))]);
    why::figures(text!("Its fellows' tactic"), vec![text!("Tactic"), text!("Chance")], rows);
}

/// `branches` has the fellows' tactic in each, and its weight.
#[cold]
pub(super) fn of_search(search: &Search<Step>, branches: impl Iterator<Item = (Tactic, f64)>) {
    let step = |step: Step| match step {
        Step::Adopt(tactic) => label(tactic),
        Step::Usual => text!("Its tactic's choice"),
        Step::Claimant(seat) => name(seat),
        Step::Condemned => text!("Someone condemned"),
        Step::Grey => text!("A grey"),
        Step::Cleared => text!("Someone cleared"),
    };
    if search.appraisals().count() < 2 {
        why!("All that it could do comes to the same.");
        return;
    }
    let branches = branches.map(|(tactic, weight)| {
        text!("If {tactic} ({weight})", tactic = label(tactic), weight = percent(weight))
    });
    let headings =
        [text!("Move")].into_iter().chain(branches).chain([text!("Worth"), text!("Playouts")]);
    let rows = search.appraisals().map(|one| {
        [step(one.choice())]
            .into_iter()
            .chain(one.means().chain([one.value()]).map(percent))
            .chain([one.playouts().to_string()])
            .collect()
    });
    why!("It takes the move that is worth most over its branches.");
    why::figures(text!("Wins in its playouts"), headings.collect(), rows);
}
