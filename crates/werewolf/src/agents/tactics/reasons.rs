//! The reasons that a tactician and a searcher give for their moves.
//!
//! They are kept apart from the rules that make the moves, because playouts run those rules too and
//! must give no reasons.

use turncoat_core::search::Search;
use turncoat_core::show::{name, names, percent};
use turncoat_core::{Choices, text, tr, why};

use super::estimate::TacticEstimate;
use super::playout::SearchMove;
use super::position::Position;
use crate::tactic::{Tactic, TacticSet};
use crate::{Prompt, View};

/// Gives the reason for a tactician's answer to `prompt`. Only a wolf has a `tactic`.
#[cold]
pub(super) fn explain_tactician(view: View<'_>, prompt: Prompt, tactic: Option<Tactic>) {
    match (tactic, prompt) {
        (_, Prompt::Whisper) => why!("This is a code for the tactic that it prefers."),
        (Some(tactic), _) => why!("It follows tactic {tactic}.", tactic = tactic_label(tactic)),
        (None, Prompt::Talk) if view.own.role.is_wolf_side() => {
            why!("The possessed claims at once, and makes up its results at random.");
        }
        (None, Prompt::Talk) => why!("It claims at once, and reports what it has found."),
        (None, Prompt::Divine) => why!("It divines anyone new who has made no claim."),
        (None, Prompt::Guard) => why!("It guards a trusted claimant, if there is one."),
        (None, _) => why!(
            "It votes for its own blacks or rivals, else the condemned, else now and then the \
             doubted, else a grey."
        ),
    }
    if !prompt.is_talk() {
        let reputations = Position::of(view.village).reputations();
        why!(
            "Condemned: {condemned}. Doubted: {doubted}. Trusted: {trusted}.",
            condemned = names(reputations.condemned),
            doubted = names(reputations.doubted),
            trusted = names(reputations.trusted)
        );
    }
}

/// Gives a searcher's estimate as a table.
#[cold]
pub(super) fn explain_estimate(estimate: &TacticEstimate) {
    let row = |tactic| vec![tactic_label(tactic), percent(estimate.chance(tactic))];
    why::figures(
        text!("Its fellows' tactic"),
        vec![text!("Tactic"), text!("Chance")],
        TacticSet::ALL.map(row),
    );
}

/// Gives the results of `search` as a table. For each of its branches, `tactics` has the tactic
/// that the fellows follow in it, and `weights` has its weight.
#[cold]
pub(super) fn explain_search(search: &Search<SearchMove>, tactics: &[Tactic], weights: &[f64]) {
    if search.appraisals().count() < 2 {
        why!("All that it could do comes to the same.");
        return;
    }
    let mut headings = vec![text!("Move")];
    for (&tactic, &weight) in tactics.iter().zip(weights) {
        headings.push(text!(
            "If {tactic} ({weight})",
            tactic = tactic_label(tactic),
            weight = percent(weight)
        ));
    }
    headings.extend([text!("Worth"), text!("Playouts")]);

    let rows = search.appraisals().map(|appraisal| {
        let mut row = vec![move_label(appraisal.choice())];
        row.extend(appraisal.means().map(percent));
        row.push(percent(appraisal.value()));
        row.push(appraisal.playouts().to_string());
        row
    });
    why!("It takes the move that is worth most over its branches.");
    why::figures(text!("Wins in its playouts"), headings, rows);
}

fn tactic_label(tactic: Tactic) -> String {
    tr(tactic.choice().label)
}

fn move_label(search_move: SearchMove) -> String {
    match search_move {
        SearchMove::Adopt(tactic) => tactic_label(tactic),
        SearchMove::FollowTactic => text!("Its tactic's choice"),
        SearchMove::Claimant(seat) => name(seat),
        SearchMove::Condemned => text!("Someone condemned"),
        SearchMove::Grey => text!("A grey"),
        SearchMove::Cleared => text!("Someone cleared"),
    }
}
