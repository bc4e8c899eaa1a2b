//! Tables A and B side by side. Only B can be changed here.

use turncoat_core::setting::Value;
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use yew::prelude::*;

use super::FormProps;
use super::counter::{Counter, limits};
use super::inputs::{Menu, Offer, TextField};
use super::players_step::{Seats, who_offers};
use super::table_step::size_offers;
use crate::components::cast::RoleEmblem;
use crate::pages::builder::form::{Arm, Edit};
use crate::pages::builder::game::rule_values;
use crate::pages::builder::setup::{Setup, Who};

/// One thing in which B can differ from A.
struct Row {
    /// What the row is about.
    name: String,
    /// A sentence that explains the name. It may be empty.
    help: String,
    /// The emblem before the name, if the row is about a role.
    emblem: Html,
    /// The value at table A.
    in_a: String,
    /// The value at table B.
    in_b: String,
    /// The input that changes B's value.
    input: Html,
}

impl Row {
    /// A row whose value is chosen from a menu of `offers`.
    fn with_menu(name: String, in_a: String, offers: Vec<Offer>, on_edit: &Callback<Edit>) -> Self {
        let chosen = offers.iter().find(|offer| offer.is_chosen);
        let in_b = chosen.map(|offer| offer.label.clone()).unwrap_or_default();
        let label = text!("{name} at table B", name);
        let input = html! { <Menu {label} {offers} {on_edit} /> };
        Self { name, help: String::new(), emblem: Html::default(), in_a, in_b, input }
    }

    fn view(self) -> Html {
        let differs = self.in_a != self.in_b;
        html! {
            <tr key={self.name.clone()} class={classes!(differs.then_some("builder-differs"))}>
                <th scope="row">
                    <span>{ self.emblem }{ self.name }</span>
                    if !self.help.is_empty() {
                        <small>{ self.help }</small>
                    }
                </th>
                <td>{ self.in_a }</td>
                <td>{ self.input }</td>
            </tr>
        }
    }
}

/// A row for each thing that can differ, and a label for each table.
#[component]
pub fn Pair(FormProps { form, on_edit }: &FormProps) -> Html {
    let a = form.setup(Arm::A);
    let b = form.setup(Arm::B);
    let mut rows = table_rows(&a, &b, on_edit);
    rows.extend(agent_rows(&a, &b, on_edit));
    rows.extend(form.game.main_rules().map(|rule| rule_row(rule, &a, &b, on_edit)));
    let instruction = text!(
        "Table A is the one that you built above, and table B starts as a copy of it. Change one \
         thing in B."
    );
    html! {
        <>
            <p>{ instruction }</p>
            <table class="builder-pair">
                <thead>
                    <tr>
                        <th scope="col">{ text!("What can differ") }</th>
                        for arm in [Arm::A, Arm::B] {
                            <th scope="col">{ text!("Table {table}", table = arm.letter()) }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ for rows.into_iter().map(Row::view) }</tbody>
            </table>
            <p class="builder-hint">{ limits(&b) }</p>
            if form.tables_differ() {
                <button onclick={on_edit.reform(|_| Edit::CopyA)}>
                    { text!("Make B a copy of A again") }
                </button>
            }
            <div class="builder-labels">
                for arm in [Arm::A, Arm::B] {
                    <TextField
                        label={text!("Label of {table} on the chart", table = arm.letter())}
                        value={form.choices(arm).label.clone()}
                        placeholder={form.automatic_label(arm)}
                        on_input={on_edit.reform(move |label| Edit::Label(arm, label))}
                    />
                }
            </div>
        </>
    }
}

/// The rows of the size and the roles. There are none if the game fixes those.
fn table_rows(a: &Setup, b: &Setup, on_edit: &Callback<Edit>) -> Vec<Row> {
    let game = a.game;
    if game.guide.mix.is_none() {
        return Vec::new();
    }
    let sizes = size_offers(Arm::B, b);
    let mut rows =
        vec![Row::with_menu(text!("Number of players"), a.seats.to_string(), sizes, on_edit)];
    for (role, choice) in game.spec().roles.iter().enumerate() {
        let input = if game.remaining_role() == Some(role) {
            html! { <span class="builder-rest"><output>{ b.counts[role] }</output></span> }
        } else {
            html! { <Counter arm={Arm::B} setup={b.clone()} {role} {on_edit} /> }
        };
        rows.push(Row {
            name: game.role_label(role),
            help: String::new(),
            emblem: html! { <RoleEmblem game={game.name()} role={Some(choice.name)} /> },
            in_a: a.counts[role].to_string(),
            in_b: b.counts[role].to_string(),
            input,
        });
    }
    rows
}

/// The rows of the agents. Their menus hold only those that can play at table B.
fn agent_rows(a: &Setup, b: &Setup, on_edit: &Callback<Edit>) -> Vec<Row> {
    let game = a.game;
    let agents = |seats: Seats| {
        let fitting = game.guide.agents.iter().filter(|agent| game.admits(agent.name, &b.counts));
        fitting.map(|agent| seats.offer(Arm::B, b, agent)).collect()
    };
    let everyone = game.agent_label(a.everyone);
    let mut rows = vec![
        Row::with_menu(text!("Kind of player"), everyone.clone(), agents(Seats::Most), on_edit),
        Row::with_menu(
            text!("Who plays differently"),
            a.who.label(game),
            who_offers(Arm::B, b),
            on_edit,
        ),
    ];
    if b.who != Who::Nobody {
        let in_a = if a.who == b.who { game.agent_label(a.exception) } else { everyone };
        rows.push(Row::with_menu(text!("How they play"), in_a, agents(Seats::Differing), on_edit));
    }
    rows
}

fn rule_row(rule: &'static Field, a: &Setup, b: &Setup, on_edit: &Callback<Edit>) -> Row {
    let offer = |value: Value| Offer {
        label: rule.show(&value),
        is_chosen: value == b.rule(rule),
        edit: Edit::Rule(rule, value),
    };
    let offers = rule_values(rule).into_iter().map(offer).collect();
    let row = Row::with_menu(rule.title(), rule.show(&a.rule(rule)), offers, on_edit);
    Row { help: tr(rule.setting.help), ..row }
}
