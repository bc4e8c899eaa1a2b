//! A script from a file. The file doesn't say which game it is for, so we may have to ask.

use std::error::Error;

use turncoat_classroom::workshop::{Draft, Drafts};
use turncoat_core::{text, tr};
use turncoat_lab::{GAMES, script};
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::browser::text_of;
use crate::files::inbox::{PageFile, use_opened_file};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub drafts: Drafts,
    pub on_open: Callback<Draft>,
}

enum State {
    Idle,
    /// The draft has no game yet.
    Asking(Draft),
    Refused(String),
}

async fn read(file: &File) -> Result<Draft, Box<dyn Error>> {
    let file_name = file.name();
    Ok(Draft {
        game: String::new(),
        name: file_name.split('.').next().unwrap_or_default().to_owned(),
        script: script::tidy(&text_of(file).await?)?,
    })
}

#[component]
pub fn OpenedScript(Props { drafts, on_open }: &Props) -> Html {
    let state = use_state(|| State::Idle);
    let (tell, on_open) = (state.setter(), on_open.clone());
    let open = Callback::from(move |draft: Draft| {
        tell.set(State::Idle);
        on_open.emit(draft);
    });
    let (tell, drafts, open_known) = (state.setter(), drafts.clone(), open.clone());
    let on_file = Callback::from(move |file: File| {
        let (tell, drafts, open_known) = (tell.clone(), drafts.clone(), open_known.clone());
        spawn_local(async move {
            let opened = match read(&file).await {
                Ok(opened) => opened,
                Err(why) => return tell.set(State::Refused(format!("{}: {why}", file.name()))),
            };
            match drafts.drafts.into_iter().find(|kept| kept.script.trim_end() == opened.script) {
                Some(kept) => open_known.emit(kept),
                None => tell.set(State::Asking(opened)),
            }
        });
    });
    use_opened_file(PageFile::Script, on_file);
    match &*state {
        State::Idle => Html::default(),
        State::Refused(why) => html! { <p class="alert" role="alert">{ why }</p> },
        State::Asking(opened) => {
            let buttons = GAMES.iter().map(|game| {
                let draft = Draft { game: game.choice.name.to_owned(), ..opened.clone() };
                let onclick = open.reform(move |_| draft.clone());
                html! { <button {onclick}>{ tr(game.choice.label) }</button> }
            });
            html! {
                <div class="verdict which-game" role="status">
                    <p>{ text!("Which game is the script “{name}” for?", name = opened.label()) }</p>
                    <p class="buttons">{ for buttons }</p>
                </div>
            }
        }
    }
}
