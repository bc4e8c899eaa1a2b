//! Each game's rules in a minute, and what the player's own role is for.

use turncoat_core::show::name;
use turncoat_core::{Seat, text};
use turncoat_lab::replay::{Film, Scene};
use yew::prelude::*;

pub fn rules(game: &str) -> Html {
    let points = match game {
        "werewolf" => [
            text!(
                "A few of the players are secretly wolves. The village wins by executing them \
                 all; the wolves win once they equal the humans."
            ),
            text!(
                "By day everyone talks, and then votes. Whoever gets most votes is executed. By \
                 night the wolves kill someone. Death shows no role."
            ),
            text!(
                "Each night the seer learns whether one player is a wolf. But anyone may claim to \
                 be the seer, and the possessed, a human on the wolves' side, usually does."
            ),
        ],
        "saboteur" => [
            text!(
                "The miners dig a tunnel from the left to three face-down goals, one of which is \
                 gold. Hidden saboteurs win if the cards run out first."
            ),
            text!(
                "On your turn, play one card or discard one. A path must join the tunnel and \
                 match its neighbours. A dead end joins nothing."
            ),
            text!(
                "A broken tool stops a player digging until it is mended. A rockfall removes a \
                 card, and a map shows you one goal."
            ),
        ],
        _ => [
            text!(
                "Two Raiders, two Shadows and a Citizen each know only themselves. Raiders win \
                 when both Shadows fall, and Shadows when both Raiders do."
            ),
            text!(
                "On your turn the dice move you to an area, you do what it says, and then you \
                 attack someone. A player falls when their damage reaches their HP."
            ),
            text!(
                "A reasoning card is handed face down to another player. Whether it affects them \
                 tells you something of their faction."
            ),
        ],
    };
    html! { <ol class="rules">for point in points { <li>{ point }</li> }</ol> }
}

fn own_role(film: &Film) -> Option<(u8, u8)> {
    let seat = film.cue.seat?;
    Some((seat, film.steps[0].roles[usize::from(seat)]?))
}

pub fn you_are(film: &Film) -> Html {
    let Some((seat, role)) = own_role(film) else { return Html::default() };
    let (role, side) = &film.roles[usize::from(role)];
    html! {
        <>
            { text!("You are {who}:", who = name(Seat(seat))) }
            { " " }
            <b class={format!("side-{side}")}>{ role }</b>
        </>
    }
}

fn goal(film: &Film) -> Option<String> {
    Some(match (&film.steps[0].scene, own_role(film)?.1) {
        (Scene::Werewolf(_), 0) => {
            text!("As a villager, you have only your vote. Listen, and work out who is lying.")
        }
        (Scene::Werewolf(_), 1) => text!(
            "As the seer, you learn one player's species each night. Make the village believe you."
        ),
        (Scene::Werewolf(_), 2) => {
            text!("As the medium, you learn whether each executed player was a wolf.")
        }
        (Scene::Werewolf(_), 3) => {
            text!("As the bodyguard, you protect one other player each night.")
        }
        (Scene::Werewolf(_), 4) => text!(
            "As the possessed, you win with the wolves, but don't know who they are. Mislead the \
             village."
        ),
        (Scene::Werewolf(_), _) => {
            text!("As a wolf, you kill by night. By day, don't get executed.")
        }
        (Scene::Saboteur(_), 0) => {
            text!("As a miner, dig to the right, and stop whoever gets in the way.")
        }
        (Scene::Saboteur(_), _) => {
            text!("As a saboteur, keep the tunnel from the gold until the cards run out.")
        }
        (Scene::Raiders(_), 2) => text!(
            "As the Citizen, you have a goal of your own: Alice must survive, and Daniel wins by \
             being the first to fall."
        ),
        (Scene::Raiders(_), _) => text!(
            "You have one ally and two enemies. Find out which is which before you hit too hard."
        ),
    })
}

pub fn intro(film: &Film) -> Html {
    html! {
        <details class="intro" open={film.cue.turns.is_empty()}>
            <summary>{ text!("How to play, in a minute") }</summary>
            { rules(&film.game) }
            <p><b>{ goal(film) }</b></p>
        </details>
    }
}
