//! Shadow Raiders for people: the areas, the damage and the cards, in our own words.

mod cards;
mod scene;
mod words;

pub use cards::{area, area_use};
pub use scene::{Face, Fighter, Scene};
use turncoat_core::show::{Line, Pick, Shown, name};
use turncoat_core::{Role, Seat, text};

use crate::{Card, Event, Faction, Move, Prompt, Raiders, View};

impl Shown for Raiders {
    type Scene = Scene;

    fn scene(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
        scene::of(views, seen, fresh)
    }

    fn when(view: View<'_>, _: &[Event]) -> String {
        text!("Round {round}", round = view.table.round)
    }

    /// The dice of the next round's first turns are rolled before anyone has to decide again.
    fn round_end(view: View<'_>, events: &[Event]) -> Option<usize> {
        let place = |seat: Seat| view.table.order.iter().position(|&other| other == seat);
        let mut later = place(view.table.active);
        let mut end = events.len();
        for (at, event) in events.iter().enumerate().rev() {
            if let Event::Moved { seat, .. } = *event {
                // Going backwards, a later place in the order is a turn of the round before.
                if place(seat) > later {
                    break;
                }
                later = place(seat);
                end = at;
            }
        }
        Some(end)
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        events.iter().filter_map(|&event| words::line(event)).collect()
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
                effect = cards::effect(Card::Question(question))
            ),
            Some(Prompt::Target(card)) => text!(
                "On whom do you play {card}? {effect}",
                card = cards::title(card),
                effect = cards::effect(card)
            ),
            Some(Prompt::Demand) => text!(
                "The card fits you. Give {who} a card, or take 1 damage?",
                who = name(view.table.active)
            ),
            Some(Prompt::Restore(_)) => text!("Do you reveal yourself, to heal fully?"),
            Some(Prompt::Excalibur { .. }) => text!("Do you reveal yourself, for 2 more damage?"),
            _ => text!("Whom do you attack?"),
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        let mut moves = Vec::new();
        view.list_moves(&mut moves);
        let picks = |choice: Move| match choice {
            Move::Go(to) => vec![Pick::word(area(to))],
            Move::Draw(deck) => vec![Pick::word(cards::deck(deck))],
            Move::Hurt(seat) => vec![Pick::word(text!("Hurt by 2")), Pick::seat(seat)],
            Move::Heal(seat) => vec![Pick::word(text!("Heal by 1")), Pick::seat(seat)],
            Move::Take(seat, card) | Move::Give(seat, card) => {
                vec![Pick::seat(seat), Pick::word(cards::title(Card::Equipment(card)))]
            }
            Move::Aim(seat) | Move::Attack(seat) => vec![Pick::seat(seat)],
            Move::Reveal => vec![Pick::word(text!("Reveal"))],
            Move::Decline => vec![Pick::word(text!("Decline"))],
        };
        moves.into_iter().map(|choice| (choice, picks(choice))).collect()
    }
}
