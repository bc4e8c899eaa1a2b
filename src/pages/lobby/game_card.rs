//! The lobby's card for one game.

use turncoat_core::{text, tr};
use turncoat_lab::replay::ReplayRequest;
use turncoat_lab::{Problem, RegisteredGame};
use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::components::controls::{Input, Widget};
use crate::registry::registry;

/// The value of `subject.role` that leaves the role to the deal.
const ANY_ROLE: &str = "any";
/// Seeds are drawn from below this, so that they are short in a link.
const SEED_LIMIT: u32 = 1_000_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The name of the game in the registry.
    pub name: &'static str,
}

/// The game that a person is about to play.
#[derive(Clone)]
struct GameSetup {
    /// The seed of the deal, which is drawn when the card is first shown.
    seed: u32,
    /// The name of the person's role.
    role: String,
    /// The name of the agent in the other seats.
    opponents: String,
    /// The number of players, if the game offers a choice.
    players: Option<u8>,
}

impl GameSetup {
    /// The usual setup of `game`, with a new seed.
    fn new(game: &RegisteredGame) -> Self {
        Self {
            seed: getrandom::u32().unwrap_or(1) % SEED_LIMIT,
            role: ANY_ROLE.to_owned(),
            opponents: game.spec().agents[0].choice.name.to_owned(),
            players: game.player_counts().first().copied(),
        }
    }

    /// The link that starts `game` with this setup, and with the person in the first seat.
    fn link(&self, game: &RegisteredGame) -> Result<String, Problem> {
        let Self { seed, role, opponents, players } = self;
        let mut settings = format!(
            "game={}&seed={seed}&subject.role={role}&others.agent={opponents}",
            game.name()
        );
        if let Some(players) = *players {
            for rule in game.rules_for_players(players) {
                settings += &format!("&{}={}", rule.key, rule.value);
            }
        }
        let experiment = registry().open_link(&format!("#/experiment/custom?{settings}"))?;
        let mut request = ReplayRequest::default();
        request.person = Some(0);
        Ok(request.link(&experiment))
    }
}

/// A game's summary, the menus that set it up, and the button that starts it.
#[component]
pub fn GameCard(&Props { name }: &Props) -> Html {
    let game = registry().game(name).expect_throw("the lobby lists only registered games");
    let setup = use_state(|| GameSetup::new(game));
    // The handler of a menu, whose value `change` puts into the setup.
    let on_change = |change: fn(&mut GameSetup, String)| {
        let setup = setup.clone();
        Callback::from(move |value| {
            let mut changed = (*setup).clone();
            change(&mut changed, value);
            setup.set(changed);
        })
    };

    let title = tr(game.spec().choice.label);
    let start_button = match setup.link(game) {
        Ok(href) => html! {
            <a class="button primary" {href}>{ text!("Play {game}", game = title.clone()) }</a>
        },
        Err(problem) => html! { <p class="alert" role="alert">{ explain(game, &problem) }</p> },
    };
    html! {
        <li class="panel">
            <h2>{ title }</h2>
            <p class="muted">{ tr(game.spec().summary) }</p>
            <div>
                <Menu
                    id={format!("{name}-role")}
                    label={text!("Your role")}
                    widget={role_menu(game)}
                    value={setup.role.clone()}
                    on_change={on_change(|setup, role| setup.role = role)}
                />
                <Menu
                    id={format!("{name}-agent")}
                    label={text!("Opponents")}
                    widget={opponent_menu(game)}
                    value={setup.opponents.clone()}
                    on_change={on_change(|setup, agent| setup.opponents = agent)}
                />
                if let Some(players) = setup.players {
                    <Menu
                        id={format!("{name}-size")}
                        label={text!("Players")}
                        widget={player_count_menu(game)}
                        value={players.to_string()}
                        on_change={on_change(|setup, count| setup.players = count.parse().ok())}
                    />
                }
            </div>
            { start_button }
        </li>
    }
}

/// Says in plain words why a setup of `game` is refused, and what to change.
fn explain(game: &RegisteredGame, problem: &Problem) -> String {
    match registry().open_link(&format!("#/experiment/custom?game={}", game.name())) {
        Ok(usual) => usual.explain(&problem.message),
        Err(_) => problem.to_string(),
    }
}

fn role_menu(game: &RegisteredGame) -> Widget {
    let mut options = vec![(ANY_ROLE.to_owned(), text!("As dealt"))];
    for role in game.spec().roles {
        options.push((role.name.to_owned(), tr(role.label)));
    }
    Widget::Select(options)
}

/// The agents that can play without being trained first.
fn opponent_menu(game: &RegisteredGame) -> Widget {
    let agents = game.spec().agents.iter().filter(|agent| !agent.learns);
    let options = agents.map(|agent| (agent.choice.name.to_owned(), tr(agent.choice.label)));
    Widget::Select(options.collect())
}

fn player_count_menu(game: &RegisteredGame) -> Widget {
    let mut counts = game.player_counts();
    counts.sort_unstable();
    Widget::Select(counts.iter().map(|count| (count.to_string(), count.to_string())).collect())
}

#[derive(Properties, PartialEq)]
struct MenuProps {
    /// The id of the menu's element.
    id: AttrValue,
    /// The words above the menu.
    label: AttrValue,
    /// The menu's options.
    widget: Widget,
    /// The value of the option that is chosen.
    value: AttrValue,
    /// This is given the value of each option that the reader chooses.
    on_change: Callback<String>,
}

/// A menu with its label.
#[component]
fn Menu(MenuProps { id, label, widget, value, on_change }: &MenuProps) -> Html {
    html! {
        <div class="control">
            <label for={id}>{ label }</label>
            <div class="entry">
                <Input {id} widget={widget.clone()} {value} {on_change} />
            </div>
        </div>
    }
}
