//! The experiment's title, which the reader can edit in place.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Entry, Experiment, limits};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::renaming::{FIELD_CLASS, one_line};
use crate::browser;

/// The id of the button that starts and ends the editing.
const BUTTON_ID: &str = "rename";
/// A longer title than this is set smaller, so that the finding stays on the first screen.
const LONG_TITLE_CHARS: usize = 46;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment whose title is shown.
    pub experiment: Rc<Experiment>,
    /// Receives the experiment with its new title.
    pub on_change: Callback<Experiment>,
}

/// Returns `experiment` with the `typed` title, unless that is the heading that it has already.
fn renamed(experiment: &Experiment, typed: &str) -> Option<Experiment> {
    let title = one_line(typed);
    if title == experiment.heading() {
        return None;
    }
    experiment.amended(&[Entry::new("title", title)]).ok()
}

/// The heading and its button. While the reader types, the heading holds the same words under the
/// field, so that it takes up the room that they need.
#[component]
pub fn Title(Props { experiment, on_change }: &Props) -> Html {
    let heading = use_memo(experiment.clone(), |experiment| experiment.heading());
    use_effect_with((*heading).clone(), |heading| {
        browser::document().set_title(&format!("{heading} · Turncoat"));
    });

    // The draft is kept in a cell, because the blur that follows Enter or Escape must see at once
    // that the editing has ended.
    let draft = use_mut_ref(|| None::<String>);
    let redraw = use_force_update();
    let typed = draft.borrow().clone();
    let field = use_node_ref();
    use_effect_with((typed.is_some(), field.clone()), |(_, field)| {
        if let Some(field) = field.cast::<HtmlTextAreaElement>() {
            let _ = field.focus();
            field.select();
        }
    });

    let replace_draft = move |new: Option<String>| {
        let old = draft.replace(new);
        redraw.force_update();
        old
    };
    let set_draft = Callback::from(replace_draft);
    let finish = {
        let set_draft = set_draft.clone();
        let experiment = experiment.clone();
        let on_change = on_change.clone();
        Callback::from(move |()| {
            if let Some(typed) = set_draft.emit(None)
                && let Some(renamed) = renamed(&experiment, &typed)
            {
                on_change.emit(renamed);
            }
        })
    };
    let oninput = {
        let set_draft = set_draft.clone();
        move |event: InputEvent| {
            set_draft.emit(Some(event.target_unchecked_into::<HtmlTextAreaElement>().value()));
        }
    };
    let onkeydown = {
        let set_draft = set_draft.clone();
        let finish = finish.clone();
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                // An input method for Japanese has its own use for both keys.
                _ if event.is_composing() => return,
                "Enter" => finish.emit(()),
                "Escape" => drop(set_draft.emit(None)),
                _ => return,
            }
            event.prevent_default();
            browser::focus(BUTTON_ID);
        }
    };
    let onclick = {
        let finish = finish.clone();
        let heading = heading.clone();
        let is_editing = typed.is_some();
        move |_| {
            if is_editing {
                finish.emit(());
                browser::focus(BUTTON_ID);
            } else {
                set_draft.emit(Some((*heading).clone()));
            }
        }
    };
    // The field keeps the focus while the button is pressed, or the click would open it again.
    let onmousedown = |event: MouseEvent| event.prevent_default();

    let is_long = heading.chars().count() > LONG_TITLE_CHARS;
    let placeholder = typed.as_ref().map(|_| experiment.automatic_heading());
    let shown = typed.clone().filter(|typed| !typed.trim().is_empty()).or(placeholder.clone());
    html! {
        <div class={classes!("experiment-title", is_long.then_some("long"))}>
            <div>
                <h1>{ shown.unwrap_or_else(|| (*heading).clone()) }</h1>
                if let Some(value) = typed.clone() {
                    <textarea
                        ref={field}
                        class={FIELD_CLASS}
                        aria-label={text!("Title")}
                        title={text!("Leave it empty for an automatic title.")}
                        maxlength={limits::LABEL_CHARS.to_string()}
                        onblur={finish.reform(drop)}
                        {placeholder}
                        {value}
                        {oninput}
                        {onkeydown}
                    />
                }
            </div>
            <button id={BUTTON_ID} class="quiet" {onclick} {onmousedown}>
                { if typed.is_some() { text!("Done") } else { text!("Rename") } }
            </button>
        </div>
    }
}
