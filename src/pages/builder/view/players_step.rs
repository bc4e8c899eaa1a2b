//! Step 3, in which the reader chooses the agents that play.

use turncoat_core::setup::{AgentGuide, SetupGuide};
use turncoat_core::{text, tr};
use turncoat_lab::words;
use yew::prelude::*;

use super::inputs::{Card, Chips, Offer};
use super::{FormProps, Step};
use crate::pages::builder::form::{Arm, Edit};
use crate::pages::builder::setup::{Setup, Who};

/// The cards for everyone, and more cards if some seats play differently.
#[component]
pub fn PlayersStep(FormProps { form, on_edit }: &FormProps) -> Html {
    let game = form.game;
    let setup = form.setup(Arm::A);
    let legend = match setup.who {
        Who::Nobody => text!("Every player is a program. How should they play?"),
        _ => text!("Every player is a program. How should most of them play?"),
    };
    let method = text!(
        "The win rates were measured beforehand. Each program played {games} games from one seat \
         at a standard table of {seats}, with “{opponent}” in every other seat. Against other \
         players it may do better or worse.",
        games = words::count(SetupGuide::MEASURED_GAMES),
        seats = game.guide.measured_seats,
        opponent = game.agent_label(game.default_agent())
    );
    html! {
        <Step number=3 title={text!("Choose the players")}>
            <AgentCards seats={Seats::Most} {legend} setup={setup.clone()} {on_edit} />
            <p class="builder-hint">{ method }</p>
            <Chips
                group="who"
                legend={text!("Should anyone play differently?")}
                offers={who_offers(Arm::A, &setup)}
                {on_edit}
            />
            if setup.who != Who::Nobody {
                <AgentCards
                    seats={Seats::Differing}
                    legend={text!("How should “{who}” play?", who = setup.who.label(game))}
                    {setup}
                    {on_edit}
                />
            }
        </Step>
    }
}

/// An option for each group of seats that can play differently at the table `arm`.
pub fn who_offers(arm: Arm, setup: &Setup) -> Vec<Offer> {
    let offer = |who: Who| Offer {
        label: who.label(setup.game),
        is_chosen: who == setup.who,
        edit: Edit::Who(arm, who),
    };
    Who::all(setup.game).into_iter().map(offer).collect()
}

/// The seats that an agent is chosen for.
#[derive(Clone, Copy, PartialEq)]
pub enum Seats {
    /// Every seat that does not play differently.
    Most,
    /// The seats that play differently.
    Differing,
}

impl Seats {
    /// The option that puts `agent` in these seats of the table `arm`.
    pub fn offer(self, arm: Arm, setup: &Setup, agent: &AgentGuide) -> Offer {
        let label = setup.game.agent_label(agent.name);
        match self {
            Self::Most => Offer {
                label,
                is_chosen: agent.name == setup.everyone,
                edit: Edit::Everyone(arm, agent.name),
            },
            Self::Differing => Offer {
                label,
                is_chosen: agent.name == setup.exception,
                edit: Edit::Exception(arm, agent.name),
            },
        }
    }

    /// The name of the group of radio buttons.
    fn group(self) -> &'static str {
        match self {
            Self::Most => "everyone",
            Self::Differing => "exception",
        }
    }
}

#[derive(Properties, PartialEq)]
struct AgentCardsProps {
    /// The seats that the chosen agent gets.
    seats: Seats,
    /// The question that the cards answer.
    legend: String,
    /// Table A as it stands.
    setup: Setup,
    on_edit: Callback<Edit>,
}

/// A card for each agent. The specialists' cards come on request, or if one of them is chosen.
#[component]
fn AgentCards(
    &AgentCardsProps { seats, ref legend, ref setup, ref on_edit }: &AgentCardsProps,
) -> Html {
    let game = setup.game;
    let wants_all = use_state(|| false);
    let offer = |agent: &AgentGuide| seats.offer(Arm::A, setup, agent);
    let is_shown =
        |agent: &&AgentGuide| *wants_all || !agent.is_specialist || offer(agent).is_chosen;
    let card = |agent: &AgentGuide| {
        let is_disabled = !game.admits(agent.name, &setup.counts);
        let offer = offer(agent);
        html! {
            <Card key={agent.name} group={seats.group()} {offer} {is_disabled} {on_edit}>
                <small>{ tr(agent.about) }</small>
                if is_disabled {
                    <small class="builder-needs">{ agent.needs.map(tr) }</small>
                } else {
                    <Strength
                        win_rate={agent.win_rate}
                        opponent={game.agent_label(game.default_agent())}
                    />
                }
            </Card>
        }
    };
    let toggle_label =
        if *wants_all { text!("Fewer kinds of player") } else { text!("More kinds of player") };
    let toggle = {
        let wants_all = wants_all.clone();
        move |_| wants_all.set(!*wants_all)
    };
    html! {
        <fieldset>
            <legend>{ legend }</legend>
            <div class="builder-agents">
                { for game.guide.agents.iter().filter(is_shown).map(card) }
            </div>
            if game.guide.agents.iter().any(|agent| agent.is_specialist) {
                <button class="builder-more" aria-expanded={wants_all.to_string()} onclick={toggle}>
                    { toggle_label }
                </button>
            }
        </fieldset>
    }
}

#[derive(Properties, PartialEq)]
struct StrengthProps {
    /// The share of its games that the agent won, if it has been measured.
    win_rate: Option<f64>,
    /// The label of the agent that it was measured among.
    opponent: String,
}

/// An agent's win rate, as a bar and in words.
#[component]
fn Strength(StrengthProps { win_rate, opponent }: &StrengthProps) -> Html {
    let Some(win_rate) = win_rate else {
        let words = text!("Its strength was not measured.");
        return html! { <small class="builder-strength">{ words }</small> };
    };
    let share = format!("{:.0}%", win_rate * 100.0);
    html! {
        <small class="builder-strength">
            <svg aria-hidden="true"><rect width={share.clone()} height="100%" /></svg>
            { text!("Won {share} against “{opponent}”", share, opponent) }
        </small>
    }
}
