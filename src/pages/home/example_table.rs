//! One example deal of five-player Werewolf, whose cards turn over one by one.
//!
//! It is only an illustration. The games that are measured have deals of their own.

use turncoat_core::{text, tr};
use yew::prelude::*;

use crate::components::cast::{Face, Member, Mood, RoleEmblem};

/// A role's card.
#[derive(Clone, Copy)]
struct Card {
    /// The role's name in files.
    role: &'static str,
    /// The role's name for readers, in English.
    label: &'static str,
    /// The expression of its holder, once the reader has seen it.
    mood_once_seen: Mood,
}

const VILLAGER: Card = Card { role: "villager", label: "Villager", mood_once_seen: Mood::Talking };
const SEER: Card = Card { role: "seer", label: "Seer", mood_once_seen: Mood::Talking };
const POSSESSED: Card =
    Card { role: "possessed", label: "Possessed", mood_once_seen: Mood::Revealed };
const WEREWOLF: Card = Card { role: "werewolf", label: "Werewolf", mood_once_seen: Mood::Revealed };

/// The card of each seat. The reader sits in seat 0, and sees the others' cards in this order.
const DEAL: [Card; 5] = [VILLAGER, VILLAGER, POSSESSED, SEER, WEREWOLF];

/// How many cards are face down at first.
pub const HIDDEN_CARDS: usize = DEAL.len() - 1;

/// The werewolf's card is the last to be turned over.
const WOLF_SEAT: usize = HIDDEN_CARDS;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// How many of the other players' cards are face up.
    pub cards_seen: usize,
    /// Receives the number of cards to see, when the reader clicks a seat.
    pub on_choose: Callback<usize>,
}

/// The players round a table with their cards, and a caption on the card that was turned last.
///
/// The caption says all that the picture does, and the slider does all that a click on it does.
#[component]
pub fn ExampleTable(&Props { cards_seen, ref on_choose }: &Props) -> Html {
    let seats = DEAL.iter().enumerate().map(|(seat, card)| {
        let member = Member::in_seat(seat);
        let name = if seat == 0 { text!("You") } else { member.name() };
        let is_face_up = seat <= cards_seen;
        let after_click = if is_face_up { seat.saturating_sub(1) } else { seat };
        html! {
            <div class="example-seat" onclick={on_choose.reform(move |_| after_click)}>
                <Face {member} mood={mood(seat, cards_seen)} />
                <span class="example-name">{ name }</span>
                <div class={classes!("example-card", is_face_up.then_some("face-up"))}>
                    <div class="example-back">{ "?" }</div>
                    <div class="example-front">
                        <RoleEmblem game="werewolf" role={Some(card.role)} />
                        <span>{ tr(card.label) }</span>
                    </div>
                </div>
            </div>
        }
    });
    html! {
        <>
            <div class="example-table" aria-hidden="true">
                <div class="example-seats">{ for seats }</div>
            </div>
            <p class="example-caption" aria-live="polite">{ caption(cards_seen) }</p>
        </>
    }
}

/// The expression of the player in `seat`.
fn mood(seat: usize, cards_seen: usize) -> Mood {
    let is_only_suspect = seat == WOLF_SEAT && cards_seen == WOLF_SEAT - 1;
    if is_only_suspect {
        Mood::Accused
    } else if (1..=cards_seen).contains(&seat) {
        DEAL[seat].mood_once_seen
    } else {
        Mood::Calm
    }
}

/// What the reader has learned from the last card to be turned over.
fn caption(cards_seen: usize) -> String {
    let name = Member::in_seat(cards_seen).name();
    let wolf = Member::in_seat(WOLF_SEAT).name();
    match cards_seen {
        0 => text!("You are a villager. To win, your village must vote out the werewolf. But who?"),
        1 => text!("{name} is a villager like you. That leaves three suspects.", name),
        2 => text!("{name} is the possessed, a human who secretly helps the wolf.", name),
        3 => text!(
            "{name} is the seer, a villager who can spot wolves. So the wolf must be {wolf}!",
            name,
            wolf
        ),
        _ => text!("{wolf} is the werewolf. But you still have only one vote in five.", wolf),
    }
}
