//! The words of the first screen: what Turncoat is for, and where to go next.

use turncoat_core::text;
use yew::prelude::*;

use crate::components::cast::{Face, Member, Mood};

/// The heading, the introduction, and the links for teachers and researchers.
#[component]
pub fn Pitch() -> Html {
    // The asterisks mark the words to stress, which each language puts in its own place.
    let heading = text!("Learn game theory from games where *someone is lying*");
    let mut pieces = heading.split('*');
    let before = pieces.next();
    let stressed = pieces.next();
    let after = pieces.next();
    let introduction = text!(
        "In a hidden-role game like Werewolf, Mafia or Among Us, a few players are secretly \
         against the rest. Play one here, or simulate thousands, to see what information is worth \
         and when a bluff pays."
    );
    html! {
        <div class="pitch">
            <h1>{ before }<em>{ stressed }</em>{ after }</h1>
            <p class="lede">{ introduction }</p>
            <p class="audiences">
                <a href="#/teach">{ text!("For teachers") }</a>
                <a href="#/papers">{ text!("For researchers") }</a>
            </p>
        </div>
    }
}

/// The three ways on from the home page: to learn, to play and to experiment.
#[component]
pub fn WaysOn() -> Html {
    html! {
        <ul class="ways-on">
            <li>
                <Face member={Member::in_seat(7)} mood={Mood::Talking} />
                <a class="way-on" href="#/lesson/1">{ text!("Start learning") }</a>
                <p>{ text!("Lesson 1 needs no background.") }</p>
            </li>
            <li>
                <Face member={Member::in_seat(5)} mood={Mood::Revealed} />
                <a class="way-on" href="#/play">{ text!("Play a game") }</a>
                <p>{ text!("Take on the computer players.") }</p>
            </li>
            <li>
                <Face member={Member::in_seat(14)} />
                <a class="way-on" href="#/new">{ text!("Build an experiment") }</a>
                <p><a href="#/experiments">{ text!("Or open a ready-made one.") }</a></p>
            </li>
        </ul>
    }
}
