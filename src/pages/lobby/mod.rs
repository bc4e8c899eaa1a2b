//! Choosing a game, a role and the opponents.

use turncoat_core::catalog::GameSpec;
use turncoat_core::{text, tr};
use turncoat_lab::replay::Cue;
use turncoat_lab::{GAMES, link};
use yew::prelude::*;

use crate::browser::enter_page;
use crate::browser::storage;
use crate::components::controls::{Input, Widget};

#[component]
pub fn LobbyPage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Take a seat")));
    let unfinished = storage::read(storage::RESUME).filter(|link| link.starts_with("#/play/"));
    html! {
        <article class="lobby" data-stage="lobby">
            <h1>{ text!("Take a seat") }</h1>
            <p class="lede">
                { text!("Play against the agents of the papers. You see only what your seat sees, and at the end you can replay it all.") }
            </p>
            if let Some(href) = unfinished {
                <p><a class="button" {href}>{ text!("Continue your last game") }</a></p>
            }
            <ul
                class="cards"
            >
                { for [1, 2, 0].map(|at| html! { <Deal game={at} /> }) }
            </ul>
        </article>
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    game: usize,
}

/// The sizes of table to offer, the usual one first.
fn sizes(game: &GameSpec) -> Vec<u8> {
    match game.choice.name {
        "werewolf" => [5].into_iter().chain((3..=18).filter(|&size| size != 5)).collect(),
        "saboteur" => [6].into_iter().chain((3..=10).filter(|&size| size != 6)).collect(),
        _ => Vec::new(),
    }
}

#[component]
fn Deal(props: &Props) -> Html {
    let (game, seed) = (GAMES[props.game], use_state(|| getrandom::u32().unwrap_or(1) % 1_000_000));
    let (name, sizes) = (game.choice.name, sizes(game));
    let (role, agent) =
        (use_state(|| "any".to_owned()), use_state(|| game.agents[0].choice.name.to_owned()));
    let size = use_state(|| sizes.first().map(u8::to_string).unwrap_or_default());
    let table = match name {
        "werewolf" => format!("&rules.players={}", *size),
        "saboteur" => format!("&rules.deal=box&rules.players={}", *size),
        _ => String::new(),
    };
    let experiment = link::open(&format!(
        "#/experiment/custom?game={name}&seed={}&subject.role={}&others.agent={}{table}",
        *seed, *role, *agent
    ));
    let control = |key: &str,
                   label: String,
                   options: Vec<(String, String)>,
                   state: &UseStateHandle<String>| {
        let (id, set) = (format!("{name}-{key}"), state.setter());
        html! {
            <div class="control">
                <label for={id.clone()}>{ label }</label>
                <div class="entry">
                    <Input
                        {id}
                        widget={Widget::Select(options)}
                        value={(**state).clone()}
                        on_change={move |value| set.set(value)}
                    />
                </div>
            </div>
        }
    };
    let roles = [("any".to_owned(), text!("As dealt"))]
        .into_iter()
        .chain(game.roles.iter().map(|role| (role.name.to_owned(), tr(role.label))));
    let agents = game
        .agents
        .iter()
        .filter(|agent| !agent.learns)
        .map(|agent| (agent.choice.name.to_owned(), tr(agent.choice.label)));
    let mut in_order = sizes.clone();
    in_order.sort_unstable();
    html! {
        <li class="panel">
            <h2>{ tr(game.choice.label) }</h2>
            <p class="muted">{ tr(game.summary) }</p>
            <div>
                { control("role", text!("Your role"), roles.collect(), &role) }
                { control("agent", text!("Opponents"), agents.collect(), &agent) }
                if !sizes.is_empty() {
                    { control("size", text!("Players"), in_order.iter().map(|size| (size.to_string(), size.to_string())).collect(), &size) }
                }
            </div>
            { match experiment {
                Ok(experiment) => html! { <a class="button primary" href={Cue { seat: Some(0), ..Cue::default() }.link(&experiment)}>{ text!("Play {game}", game = tr(game.choice.label)) }</a> },
                Err(problem) => html! { <p class="alert" role="alert">{ problem.to_string() }</p> },
            } }
        </li>
    }
}
