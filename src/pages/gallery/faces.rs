//! Every member's face, in a mood that the reader chooses.

use turncoat_core::text;
use yew::prelude::*;

use crate::components::cast::{Face, Member, Mood};

/// The buttons that choose a mood, and all the faces in that mood.
#[component]
pub fn Faces() -> Html {
    let chosen = use_state(Mood::default);
    let mood_button = |mood: Mood| {
        let setter = chosen.setter();
        let is_chosen = mood == *chosen;
        html! {
            <button aria-pressed={is_chosen.to_string()} onclick={move |_| setter.set(mood)}>
                { mood_name(mood) }
            </button>
        }
    };
    let cards = Member::all().enumerate().map(|(index, member)| card(index + 1, member, *chosen));
    html! {
        <section>
            <div class="gallery-moods">
                <h2>{ text!("Their faces") }</h2>
                <div role="group" aria-label={text!("Mood")}>
                    { for Mood::ALL.map(mood_button) }
                </div>
                <p class="muted" role="status">{ mood_meaning(*chosen) }</p>
            </div>
            <ul class="gallery-faces">{ for cards }</ul>
        </section>
    }
}

/// A member's face, both large and as small as it is ever drawn, with its name and seat `number`.
fn card(number: usize, member: Member, mood: Mood) -> Html {
    html! {
        <li>
            <Face {member} {mood} />
            <p class="gallery-caption">
                <Face {member} {mood} />
                <strong>{ member.name() }</strong>
                <span>{ text!("Seat {number}", number) }</span>
            </p>
        </li>
    }
}

fn mood_name(mood: Mood) -> String {
    match mood {
        Mood::Calm => text!("Calm"),
        Mood::Talking => text!("Talking"),
        Mood::Accused => text!("Accused"),
        Mood::Out => text!("Out"),
        Mood::Revealed => text!("Revealed"),
    }
}

/// A sentence that says what a face in this `mood` means.
fn mood_meaning(mood: Mood) -> String {
    match mood {
        Mood::Calm => text!("Nothing is happening to this player."),
        Mood::Talking => text!("This player is saying something."),
        Mood::Accused => text!("This player is suspected or attacked."),
        Mood::Out => text!("This player is out of the game."),
        Mood::Revealed => text!("This player's role has been shown."),
    }
}
