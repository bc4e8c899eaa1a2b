//! Opening a script from a file. The file does not say which game it is for, so the reader may have
//! to be asked.

use std::error::Error;

use turncoat_classroom::drafts::{Draft, Drafts};
use turncoat_core::{text, tr};
use turncoat_lab::script;
use wasm_bindgen_futures::spawn_local;
use web_sys::File;
use yew::prelude::*;

use crate::browser::text_of;
use crate::files::inbox::{PageFile, use_opened_file};
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The saved drafts. A file that has the script of one of them opens as that draft.
    pub drafts: Drafts,
    /// This is given the draft to open, once its game is known.
    pub on_open: Callback<Draft>,
}

/// What has come of the last file.
enum State {
    /// No file is waiting.
    Idle,
    /// The file holds this draft, which has no game yet.
    Asking(Draft),
    /// The file can't be opened, for this reason.
    Refused(String),
}

/// Receives each script that “Open a file” sends to this page, and asks for its game if need be.
#[component]
pub fn OpenedScript(Props { drafts, on_open }: &Props) -> Html {
    let state = use_state(|| State::Idle);
    let open = {
        let set_state = state.setter();
        let on_open = on_open.clone();
        Callback::from(move |draft: Draft| {
            set_state.set(State::Idle);
            on_open.emit(draft);
        })
    };
    let on_file = {
        let set_state = state.setter();
        let drafts = drafts.clone();
        let open = open.clone();
        Callback::from(move |file: File| {
            let set_state = set_state.clone();
            let drafts = drafts.clone();
            let open = open.clone();
            spawn_local(async move {
                match read_draft(&file).await {
                    Ok(opened) => match find_script(&drafts, &opened.script) {
                        Some(saved) => open.emit(saved.clone()),
                        None => set_state.set(State::Asking(opened)),
                    },
                    Err(why) => set_state.set(State::Refused(format!("{}: {why}", file.name()))),
                }
            });
        })
    };
    use_opened_file(PageFile::Script, on_file);

    match &*state {
        State::Idle => Html::default(),
        State::Refused(why) => html! { <p class="alert" role="alert">{ why }</p> },
        State::Asking(opened) => {
            let question = text!("Which game is the script “{name}” for?", name = opened.label());
            let buttons = registry().games().map(|game| {
                let draft = Draft { game: game.name().to_owned(), ..opened.clone() };
                let onclick = open.reform(move |_| draft.clone());
                html! { <button {onclick}>{ tr(game.spec().choice.label) }</button> }
            });
            html! {
                <div class="verdict which-game" role="status">
                    <p>{ question }</p>
                    <p class="buttons">{ for buttons }</p>
                </div>
            }
        }
    }
}

/// Reads `file` as a draft that is named after it, and that has no game yet.
async fn read_draft(file: &File) -> Result<Draft, Box<dyn Error>> {
    let file_name = file.name();
    Ok(Draft {
        game: String::new(),
        name: file_name.split('.').next().unwrap_or_default().to_owned(),
        script: script::tidy(&text_of(file).await?)?,
    })
}

/// The saved draft that has this `script`, if there is one.
fn find_script<'a>(drafts: &'a Drafts, script: &str) -> Option<&'a Draft> {
    drafts.drafts.iter().find(|saved| saved.script.trim_end() == script)
}
