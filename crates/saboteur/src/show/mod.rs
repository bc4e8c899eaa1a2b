//! Describes a game to people: a scene to draw, a commentary, and the choices to offer a player.

mod commentary;
mod names;
mod picks;
mod scene;
mod signals;

use turncoat_core::show::{Line, Pick, Shown};
use turncoat_core::{Game, Seat, text};

#[expect(deprecated, reason = "released names stay at their released paths")]
pub use crate::compat::{Laid, Miner};
use crate::{Act, Dwarf, Event, Goal, Marks, Move, Saboteur, View};
pub use scene::{Face, GoalCard, Held, LaidCard, PlayerStatus, Scene};

impl Shown for Saboteur {
    type Scene = Scene;

    fn scene(views: &[View<'_>], _: &[Event], _: usize) -> Scene {
        Scene::new(views)
    }

    /// Shows which goal is the gold, and what each hidden signal meant.
    fn lay_bare(&self, marks: &Marks, fresh: &[Event], scene: &mut Scene, lines: &mut Vec<Line>) {
        for (card, goal) in scene.goals.iter_mut().zip(Goal::ALL) {
            card.is_gold = Some(self.is_gold(goal));
        }
        for (turn, &record) in self.log().iter().enumerate() {
            let explanation = signals::explain(marks, turn, record, self.role(record.seat));
            // A later card in the same cell replaces the signal of one that a rockfall removed.
            if let Act::Laid(placement, _) = record.act
                && let Some(card) = scene.card_at(placement.cell)
            {
                card.signal = if marks.sent.contains(turn) { explanation.clone() } else { None };
            }
            let has_just_happened =
                turn + 1 == self.log().len() && fresh.contains(&Event::Did(record));
            if has_just_happened && let Some(sentence) = explanation {
                lines.push(Line::secret(sentence));
            }
        }
    }

    fn when(view: View<'_>, _: &[Event]) -> String {
        text!("Round {round}", round = view.table.round)
    }

    /// What everyone sees is told first, and the secrets after it.
    fn tell(events: &[Event]) -> Vec<Line> {
        let mut lines: Vec<Line> = events.iter().copied().filter_map(commentary::line).collect();
        lines.sort_by_key(|line| line.secret);
        lines
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Dwarf> {
        (seat == view.own.me).then_some(view.own.role)
    }

    fn question(view: View<'_>) -> String {
        match view.table.looking.and_then(|goal| view.own.is_gold(goal)) {
            Some(true) => text!("It is the gold! What do you tell the others?"),
            Some(false) => text!("It is only a stone. What do you tell the others?"),
            None => text!("Your turn. Choose a card."),
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        let mut moves = Vec::new();
        view.list_moves(&mut moves);
        moves.into_iter().map(|choice| (choice, picks::of_move(view, choice))).collect()
    }
}
