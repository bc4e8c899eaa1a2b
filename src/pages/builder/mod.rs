//! The page on which a reader builds an experiment in four steps.
//!
//! The modules at this level need no browser. They hold the [`Form`], and turn it into an address
//! and an experiment. The components are in [`view`].

mod address;
mod experiment;
mod form;
mod game;
mod range;
mod setup;
#[cfg(test)]
mod tests;
mod view;

use std::rc::Rc;

use turncoat_core::text;
use yew::prelude::*;

use crate::browser::{enter_page, replace_address};
use crate::components::later::Later;
use form::{Edit, Form};
use view::{CompareStep, GameStep, PlayersStep, Summary, TableStep};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The part of the address after the `?`, which holds the choices to start from.
    pub query: String,
}

impl Reducible for Form {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        Rc::new(self.edited(edit))
    }
}

/// The four steps, and beside them the summary with its Run button.
#[component]
pub fn BuilderPage(Props { query }: &Props) -> Html {
    use_effect_with((), |()| enter_page(&text!("New experiment")));
    let state = use_reducer(|| Form::from_query(query));
    use_effect_with(state.address(), |address| replace_address(address));
    let on_edit = use_callback(state.dispatcher(), |edit, dispatcher| dispatcher.dispatch(edit));

    let form = Rc::new((*state).clone());
    let lede = text!(
        "Set up a game and change one thing. Your browser then plays thousands of games, and shows \
         you whether the change matters."
    );
    html! {
        <article class="builder">
            <header>
                <h1>{ text!("New experiment") }</h1>
                <p class="lede">{ lede }</p>
            </header>
            <div class="builder-steps">
                <GameStep form={&form} on_edit={&on_edit} />
                <Later steps=1><TableStep form={&form} on_edit={&on_edit} /></Later>
                <Later steps=2><PlayersStep form={&form} on_edit={&on_edit} /></Later>
                <Later steps=3><CompareStep form={&form} on_edit={&on_edit} /></Later>
            </div>
            <Summary form={&form} />
        </article>
    }
}
