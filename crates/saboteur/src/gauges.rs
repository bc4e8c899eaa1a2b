//! What experiments count in each game, besides who won.

use turncoat_core::choices;
use turncoat_core::setting::Choice;

use crate::{Act, Dwarf, Marks, Saboteur, TurnRecord};

/// A count that is taken once a game is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gauge {
    /// The turns that were meant as signals.
    SignalsSent,
    /// The signals that another player read.
    SignalsUnderstood,
    /// The signals that another player answered.
    SignalsAnswered,
    /// The turns that were read as signals, although none was meant.
    SignalsImagined,
    /// The times that a saboteur broke the tool of another saboteur.
    PartnersHit,
}

choices!(Gauge {
    SignalsSent => Choice::new("signals_sent", "Signals sent"),
    SignalsUnderstood => Choice::new("signals_understood", "Understood"),
    SignalsAnswered => Choice::new("signals_answered", "Answered"),
    SignalsImagined => Choice::new("signals_imagined", "Imagined"),
    PartnersHit => Choice::new("partners_hit", "Partners hit"),
});

/// Calls `report` with the value of each gauge that applies to the players of a finished game.
pub(crate) fn measure(game: &Saboteur, marks: &Marks, mut report: impl FnMut(Gauge, f64)) {
    if marks.uses_signals {
        report(Gauge::SignalsSent, marks.sent.count().into());
        report(Gauge::SignalsUnderstood, (marks.sent & marks.read).count().into());
        report(Gauge::SignalsAnswered, (marks.sent & marks.answered).count().into());
        report(Gauge::SignalsImagined, (marks.read - marks.sent).count().into());
    }
    if marks.has_pact {
        let saboteurs = game.members(Dwarf::Saboteur);
        let counted = saboteurs - marks.uncounted;
        let hits_partner = |record: &&TurnRecord| match record.act {
            Act::Broke(target, _) => counted.contains(record.seat) && saboteurs.contains(target),
            _ => false,
        };
        report(Gauge::PartnersHit, game.log().iter().filter(hits_partner).count() as f64);
    }
}
