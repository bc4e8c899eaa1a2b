//! How a recorded game ended: who was who, who won, and how well the person judged the others.

use turncoat_core::show::Shown;
use turncoat_core::{Belief, Role, Score, Seat, Seats, text, tr};

use super::content::{GameResult, MarkAccuracy, SeatResult};
use super::person::Marks;
use super::playback::onlooker;
use super::recording::Recording;
use crate::schema::TRAINED;

/// What a game's log calls the person.
const PERSON_IN_LOG: &str = "person";

impl<G: Shown> Recording<G> {
    /// How the game ended, if it has.
    pub(super) fn result(&self) -> Option<GameResult> {
        if self.game.decider().is_some() {
            return None;
        }
        let person = self.request.person.map(Seat);
        let won = match person {
            Some(seat) => self.game.winners().contains(seat),
            None => self.simulator.is_won(&self.game),
        };
        let seats: Vec<SeatResult> = self.game.seats().map(|seat| self.seat_result(seat)).collect();
        let names = seats.iter().map(|seat| seat.agent.as_deref().unwrap_or(PERSON_IN_LOG));
        let log = self.rewound().log(&self.decisions, names.map(str::to_owned).collect());
        let accuracy = person.and_then(|seat| self.mark_accuracy(seat));
        Some(GameResult { won, seats, accuracy, log })
    }

    fn seat_result(&self, seat: Seat) -> SeatResult {
        let agent = self.player_names(seat).map(|names| names.agent.as_str());
        let mut choices = self.spec.agents.iter().map(|entry| entry.choice).chain([TRAINED]);
        let label = match choices.find(|choice| Some(choice.name) == agent) {
            Some(choice) => tr(choice.label),
            None => text!("You"),
        };
        SeatResult {
            agent: agent.map(str::to_owned),
            label,
            role: self.game.role(seat).index() as u8,
            won: self.game.winners().contains(seat),
        }
    }

    /// Scores the marks of the person in `seat`, and the reference estimator in the same seat, at
    /// the moments at which a run scores its subject.
    fn mark_accuracy(&self, seat: Seat) -> Option<MarkAccuracy> {
        let playback = self.rewound();
        let blank = G::blank_belief(playback.game.view(seat));
        let hidden = blank.in_doubt(playback.game.seats());
        let mut marks_by_decision = self.person.marks.iter();
        let mut person_score = Score::default();
        let mut estimator_score = Score::default();
        let mut scored_round = None;
        playback.follow(&self.decisions, seat, &mut onlooker(), |moment, estimator| {
            if moment.next.is_none_or(|next| next.seat != seat) {
                return;
            }
            let Some(marks) = marks_by_decision.next() else { return };
            let game = moment.game;
            let view = game.view(seat);
            if !G::is_scored(view) || scored_round == Some(game.round()) {
                return;
            }
            scored_round = Some(game.round());
            let marked = marked_belief::<G>(view, &blank, hidden, marks);
            person_score.add(&marked, &blank, hidden, |other| game.role(other));
            estimator_score.add(estimator.belief(view), &blank, hidden, |other| game.role(other));
        });
        Some(MarkAccuracy::new(person_score.accuracy()?, estimator_score.accuracy()?))
    }
}

/// The belief that `marks` amount to. It is sure of the side of each `hidden` seat that is known or
/// marked, and `blank` about the rest.
fn marked_belief<G: Shown>(
    view: G::View<'_>,
    blank: &Belief<G::Role>,
    hidden: Seats,
    marks: &Marks,
) -> Belief<G::Role> {
    let mut belief = blank.clone();
    for seat in hidden {
        let known_side = G::known(view, seat).map(Role::side);
        let marked_side = marks[seat.index()].map(usize::from);
        if let Some(side) = known_side.or(marked_side) {
            belief.weigh(seat, |role| f32::from(role.side() == side));
        }
    }
    belief
}
