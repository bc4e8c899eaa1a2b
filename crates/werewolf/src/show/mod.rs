//! Werewolf as it is shown to people: a picture of the village, its events in plain sentences, and
//! the moves to offer a person who plays.

mod offers;
mod scene;
mod words;

use turncoat_core::show::{Line, Pick, Shown, name};
use turncoat_core::{Seat, text};

#[doc(hidden)]
#[allow(deprecated)]
pub use crate::compat::show::{Tie, Villager};
use crate::{Event, Move, Prompt, Record, Role, Sentence, Species, View, Werewolf};
pub use scene::{Arrow, ArrowKind, Fate, Scene, SeatScene};
pub use words::quote;

impl Shown for Werewolf {
    type Scene = Scene;

    fn scene(views: &[View<'_>], seen: &[Event], fresh: usize) -> Scene {
        // A scene shows only the public state, which is the same in every view.
        scene::build(views[0].village, seen, fresh)
    }

    fn when(view: View<'_>, seen: &[Event]) -> String {
        let day = view.village.day;
        let has_just_executed = matches!(seen.last(), Some(Event::Executed(_)));
        if has_just_executed || scene::is_night(view.village, seen) {
            text!("Night {day}", day)
        } else {
            text!("Day {day}", day)
        }
    }

    fn tell(events: &[Event]) -> Vec<Line> {
        words::narrate(events)
    }

    fn known(view: View<'_>, seat: Seat) -> Option<Role> {
        let known_wolves = view.own.found(Species::Werewolf) | view.pack();
        if seat == view.own.me {
            Some(view.own.role)
        } else if known_wolves.contains(seat) {
            Some(Role::Werewolf)
        } else {
            None
        }
    }

    fn question(view: View<'_>) -> String {
        match view.own.prompt {
            Some(Prompt::Talk) => text!("What do you say?"),
            Some(Prompt::Whisper) => text!("What do you whisper to the pack?"),
            Some(Prompt::Vote) => text!("Whom do you vote to execute?"),
            Some(Prompt::Revote) => text!("The vote was tied. Whom do you vote for now?"),
            Some(Prompt::Divine) => text!("Whom do you divine?"),
            Some(Prompt::Guard) => text!("Whom do you guard?"),
            Some(Prompt::Attack) => text!("Whom do you attack tonight?"),
            Some(Prompt::AttackRevote) | None => {
                text!("The pack is split. Whom do you attack now?")
            }
        }
    }

    fn offers(view: View<'_>) -> Vec<(Move, Vec<Pick>)> {
        offers::list(view)
    }

    fn log(&self, events: &[Event], names: Vec<String>) -> Option<String> {
        Some(Record::of(self, events, names).to_log())
    }

    /// A person who has said Over is not asked again in the same session, and says Over again.
    fn unasked(view: View<'_>, last: Move) -> Option<Move> {
        let transcript = match view.own.prompt? {
            Prompt::Talk => &view.village.talk,
            Prompt::Whisper => &view.den?.whispers,
            _ => return None,
        };
        let is_same_session = transcript.turn > 0;
        (is_same_session && last == Move::Say(Sentence::Over)).then_some(last)
    }

    fn describe(view: View<'_>, choice: Move) -> Option<String> {
        let whom = match choice {
            Move::Say(sentence) => return words::sentence_text(view.own.me, sentence),
            Move::Choose(Some(target)) => name(target),
            Move::Choose(None) => text!("nobody"),
        };
        Some(match view.own.prompt? {
            Prompt::Divine => text!("Divine {whom}", whom),
            Prompt::Guard => text!("Guard {whom}", whom),
            Prompt::Attack | Prompt::AttackRevote => text!("Attack {whom}", whom),
            _ => text!("Vote for {whom}", whom),
        })
    }
}
