//! What happens to a draft by itself as it is edited: it is saved, and it is checked.

use gloo_timers::callback::Timeout;
use turncoat_classroom::drafts::{Draft, Drafts};
use turncoat_core::Message;
use turncoat_lab::script;
use turncoat_worker_shared::tools::{CheckReply, ToolsRequest};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::state::{CodeAction, CodeState};
use crate::browser::storage::StoredState;
use crate::browser::{fragment, replace_address};
use crate::workers::ask_tools;

/// The pause in typing after which the script is checked.
const CHECK_DELAY_MS: u32 = 700;
/// The address of the page when it carries no script.
const PLAIN_ADDRESS: &str = "#/code";

/// Saves each change to the draft, in place of the version before it. A draft that was only opened
/// is not saved.
#[hook]
pub fn use_autosave(state: &CodeState, store: &StoredState<Drafts>) {
    let last_version = use_mut_ref(|| None::<Draft>);
    let store = store.clone();
    use_effect_with((state.draft.clone(), state.is_edited), move |(draft, is_edited)| {
        let earlier = last_version.replace(Some(draft.clone()));
        if *is_edited {
            store.change(|drafts| drafts.save(earlier.as_ref(), draft));
            // If the address kept a link's script, a reload would bring that script back.
            if fragment() != PLAIN_ADDRESS {
                replace_address(PLAIN_ADDRESS);
            }
        }
    });
}

/// Has the script of `draft` compiled, but not run, whenever the typing stops.
#[hook]
pub fn use_script_check(draft: &Draft, on_action: Callback<CodeAction>) {
    use_effect_with(draft.clone(), move |draft| {
        let draft = draft.clone();
        let timer = Timeout::new(CHECK_DELAY_MS, move || {
            spawn_local(async move {
                let fault = check_script(&draft).await.err();
                on_action.emit(CodeAction::Checked { draft, fault });
            });
        });
        move || drop(timer)
    });
}

/// Has the worker compile the script of `draft`, and gives its first error.
async fn check_script(draft: &Draft) -> Result<(), Message> {
    script::tidy(&draft.script)?;
    let fault: CheckReply = ask_tools(ToolsRequest::CheckScript(draft.clone())).await?;
    match fault {
        Some(fault) => Err(fault.into()),
        None => Ok(()),
    }
}
