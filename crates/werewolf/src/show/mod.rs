//! Werewolf for people: the village as a ring, its talk in plain sentences, and the moves to offer.

mod offers;
mod scene;
mod words;

pub use scene::{Arrow, Fate, Scene, Tie, Villager};
pub use words::quote;

use turncoat_core::show::{Line, Pick, Shown, name};
use turncoat_core::{Seat, text};

use crate::{Event, Move, Prompt, Record, Role, Sentence, View, Werewolf};

impl Shown for Werewolf {
    type Scene = Scene;

    fn scene(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
        scene::of(views, seen, fresh)
    }

    fn when(view: View<'_>, seen: &[Event]) -> String {
        let day = view.village.day;
        if scene::is_night(view, seen) || matches!(seen.last(), Some(Event::Executed(_))) {
            text!("Night {day}", day)
        } else {
            text!("Day {day}", day)
        }
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        words::tell(events)
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Role> {
        let found = view.own.found(crate::Species::Werewolf) | view.pack();
        (seat == view.own.me)
            .then_some(view.own.role)
            .or(found.contains(seat).then_some(Role::Werewolf))
    }

    fn question(view: View<'_>) -> String {
        match view.own.prompt {
            Some(Prompt::Talk) => text!("What do you say?"),
            Some(Prompt::Whisper) => text!("What do you whisper to the pack?"),
            Some(Prompt::Vote) => text!("Whom do you vote to execute?"),
            Some(Prompt::Revote) => text!("The vote was tied. Whom do you vote for now?"),
            Some(Prompt::Divine) => text!("Whom do you divine?"),
            Some(Prompt::Guard) => text!("Whom do you guard?"),
            Some(Prompt::Attack) => text!("Whom do you attack?"),
            _ => text!("The pack is split. Whom do you attack now?"),
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        offers::list(view)
    }

    fn log(&self, events: &[Event], names: Vec<String>) -> Option<String> {
        Some(Record::of(self, events, names).to_log())
    }

    /// Whoever has said Over is not asked again in that session.
    fn unasked(view: View<'_>, last: Move) -> Option<Move> {
        let session = match view.own.prompt? {
            Prompt::Talk => &view.village.talk,
            Prompt::Whisper => &view.den?.whispers,
            _ => return None,
        };
        (last == Move::Say(Sentence::Over) && session.turn > 0).then_some(last)
    }

    fn describe(view: View<'_>, choice: Move) -> Option<String> {
        let whom = match choice {
            Move::Say(sentence) => return words::sentence(view.own.me, sentence),
            Move::Choose(target) => target.map_or_else(|| text!("nobody"), name),
        };
        Some(match view.own.prompt? {
            Prompt::Divine => text!("Divine {whom}", whom),
            Prompt::Guard => text!("Guard {whom}", whom),
            Prompt::Attack | Prompt::AttackRevote => text!("Attack {whom}", whom),
            _ => text!("Vote for {whom}", whom),
        })
    }
}
