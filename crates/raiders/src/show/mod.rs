//! Describes a game to people: a scene to draw, a commentary, and the choices to offer a player.
//!
//! The wording of the cards is this project's own, and not that of the published game.

mod commentary;
mod names;
mod scene;

use turncoat_core::show::{Line, Pick, Shown, name};
use turncoat_core::{Role, Seat, text};

#[expect(deprecated, reason = "released names stay at their released paths")]
pub use crate::compat::Fighter;
use crate::{Card, Event, Faction, Move, Prompt, Raiders, View};
pub use names::{area, area_use};
pub use scene::{Face, PlayerStatus, Scene};

impl Shown for Raiders {
    type Scene = Scene;

    fn scene(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
        Scene::new(views, seen, fresh)
    }

    fn when(view: View<'_>, _: &[Event]) -> String {
        text!("Round {round}", round = view.table.round)
    }

    /// The next round's first turns can be under way before anyone has to decide again. This goes
    /// back through `events` to find where the earliest of those turns began.
    fn round_end(view: View<'_>, events: &[Event]) -> Option<usize> {
        let position = |seat: Seat| view.table.order.iter().position(|&other| other == seat);
        let mut following_position = position(view.table.active);
        let mut end = events.len();
        for (index, event) in events.iter().enumerate().rev() {
            let Event::Moved { seat, .. } = *event else { continue };
            // A turn that is later in the order than the turn after it is in the previous round.
            if position(seat) > following_position {
                break;
            }
            following_position = position(seat);
            end = index;
        }
        Some(end)
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        events.iter().filter_map(|&event| commentary::line(event)).collect()
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Faction> {
        Faction::ALL.iter().copied().find(|&faction| view.own.notes.sure_of(faction).contains(seat))
    }

    fn question(view: View<'_>) -> String {
        match view.own.prompt {
            Some(Prompt::Destination(_)) => text!("The dice give you a choice. Where do you go?"),
            Some(Prompt::Deck) => text!("Which deck do you draw from?"),
            Some(Prompt::CityHall) => text!("At City Hall you may hurt or heal anyone."),
            Some(Prompt::Steal) => text!("Whom do you rob, and of what?"),
            Some(Prompt::Loot(_)) => text!("Which of the fallen player's cards do you keep?"),
            Some(Prompt::Gift) => text!("To whom do you give a card, and which?"),
            Some(Prompt::Ask(question)) => text!(
                "Who gets this card? {effect}",
                effect = names::card_effect(Card::Question(question))
            ),
            Some(Prompt::Target(card)) => text!(
                "On whom do you play {card}? {effect}",
                card = names::card_title(card),
                effect = names::card_effect(card)
            ),
            Some(Prompt::Demand) => text!(
                "The card fits you. Give {who} a card, or take 1 damage?",
                who = name(view.table.active)
            ),
            Some(Prompt::Restore(_)) => text!("Do you reveal yourself, to heal fully?"),
            Some(Prompt::Excalibur { .. }) => text!("Do you reveal yourself, for 2 more damage?"),
            Some(Prompt::Attack) | None => text!("Whom do you attack?"),
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        let mut moves = Vec::new();
        view.list_moves(&mut moves);
        moves.into_iter().map(|choice| (choice, picks(choice))).collect()
    }
}

/// The buttons that a person presses, in order, to make a move.
fn picks(choice: Move) -> Vec<Pick> {
    match choice {
        Move::Go(area) => vec![Pick::word(names::area(area))],
        Move::Draw(deck) => vec![Pick::word(names::deck(deck))],
        Move::Hurt(seat) => vec![Pick::word(text!("Hurt by 2")), Pick::seat(seat)],
        Move::Heal(seat) => vec![Pick::word(text!("Heal by 1")), Pick::seat(seat)],
        Move::Take(seat, card) | Move::Give(seat, card) => {
            vec![Pick::seat(seat), Pick::word(names::equipment_title(card))]
        }
        Move::Aim(seat) | Move::Attack(seat) => vec![Pick::seat(seat)],
        Move::Reveal => vec![Pick::word(text!("Reveal"))],
        Move::Decline => vec![Pick::word(text!("Decline"))],
    }
}
