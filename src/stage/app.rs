//! Which of the stage's pages an address means. For any other, it shows nothing.

use std::rc::Rc;

use turncoat_lab::replay::Cue;
use turncoat_lab::{Experiment, Problem, link};
use yew::prelude::*;

use super::code::Code;
use super::lessons;
use super::lobby::Lobby;
use super::mine::Mine;
use super::present::Present;
use super::show::Show;
use crate::page::browser::noted;
use crate::page::consent::Consent;
use crate::page::hooks::use_fragment;
use crate::page::refusal::refusal;

fn vetted(experiment: Experiment, page: impl FnOnce(Rc<Experiment>) -> Html) -> Html {
    let experiment = Rc::new(experiment);
    html! { <Consent experiment={&experiment}>{ page(experiment.clone()) }</Consent> }
}

fn page(fragment: &str) -> Result<Html, Problem> {
    let view = noted("data-view");
    let mut path =
        fragment.trim_end_matches(['.', '。']).split('/').skip(2).filter(|part| !part.is_empty());
    let bare = path.clone().next().is_none();
    Ok(match view.as_str() {
        "play" | "watch" if bare => html! { <Lobby /> },
        "play" | "watch" => Cue::open(fragment).map(|(cue, experiment)| {
            vetted(experiment, |experiment| html! { <Show {experiment} {cue} /> })
        })?,
        "logs" => html! { <super::logs::Logs /> },
        "code" if bare => html! { <Code /> },
        "code" => html! { <Code linked={Rc::new(link::open_within(fragment)?.1)} /> },
        "tournament" => html! { <super::tournament::Tournament /> },
        "mine" if bare => html! { <Mine /> },
        "mine" => html! { <Mine offered={Rc::new(link::open_within(fragment)?.1)} /> },
        "present" | "embed" => {
            let (head, experiment) = link::open_within(fragment)?;
            let controls: Vec<String> = head
                .iter()
                .filter_map(|part| part.strip_prefix("control="))
                .map(str::to_owned)
                .collect();
            vetted(
                experiment,
                |experiment| html! { <Present {experiment} {controls} embedded={view == "embed"} /> },
            )
        }
        _ => lessons::page(&view, path.next(), path.next())?,
    })
}

#[component]
pub fn App() -> Html {
    let fragment = use_fragment("stage");
    // Counted, so that every new address starts afresh, even one that was shown before.
    let visits = use_mut_ref(|| 0);
    *visits.borrow_mut() += 1;
    html! {
        if let Some(fragment) = fragment {
            <div key={*visits.borrow()}>
                { page(&fragment).unwrap_or_else(|problem| refusal(&fragment, &problem)) }
            </div>
        }
    }
}
