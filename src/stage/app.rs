//! Which of the stage's pages an address means. For any other, it shows nothing.

use std::rc::Rc;

use gloo_events::EventListener;
use turncoat_core::text;
use turncoat_lab::replay::Cue;
use yew::prelude::*;

use super::lobby::Lobby;
use super::show::Show;
use crate::page::browser::window;
use crate::page::refusal::refusal;

#[component]
pub fn App() -> Html {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "hashchange", move |_| redraw.force_update());
        move || drop(listener)
    });
    // Counted, so that every new address starts afresh, even one that was shown before.
    let visits = use_mut_ref(|| 0);
    *visits.borrow_mut() += 1;
    let fragment = window().location().hash().unwrap_or_default();
    match fragment.trim_end_matches('/') {
        "#/play" | "#/watch" => html! { <Lobby /> },
        link if Cue::is_meant(link) => match Cue::open(link) {
            Ok((cue, experiment)) => {
                html! { <><Show key={*visits.borrow()} experiment={Rc::new(experiment)} {cue} /></> }
            }
            Err(problem) => refusal(&text!("This link can't be opened"), link, &problem),
        },
        _ => Html::default(),
    }
}
