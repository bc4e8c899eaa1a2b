//! The changes that controls ask for, and the answers that they get.

use turncoat_core::text;
use turncoat_lab::Entry;
use yew::prelude::*;

use super::input::Answer;

/// A change to the experiment that a control asks for.
#[derive(Clone)]
pub struct Change {
    /// The id of the control that asks.
    pub control: String,
    /// The keys to set, with their new values.
    pub entries: Vec<Entry>,
}

/// A change that was not made.
#[derive(Clone, PartialEq)]
pub struct Refusal {
    /// The id of the control that asked for the change.
    pub control: String,
    /// The reason, in the reader's language.
    pub why: String,
}

/// What has become of the changes so far.
#[derive(Clone, PartialEq)]
pub struct Feedback {
    /// How many changes have been asked for.
    pub change_count: u32,
    /// Why the latest change was refused, if it was.
    pub refusal: Option<Refusal>,
}

impl Feedback {
    /// The answer for the control with this `id`.
    pub fn answer_for(&self, id: &str) -> Answer {
        Answer { count: self.change_count, is_refusal: self.refusal_for(id).is_some() }
    }

    /// Why the latest change was refused, if the control with this `id` asked for it.
    pub fn refusal_for(&self, id: &str) -> Option<String> {
        let refusal = self.refusal.as_ref().filter(|refusal| refusal.control == id)?;
        Some(refusal.why.clone())
    }
}

/// A callback for the control with this `id`, which sets `key` to the control's new text.
pub fn set_key(on_change: &Callback<Change>, id: &str, key: &str) -> Callback<String> {
    let control = id.to_owned();
    let key = key.to_owned();
    on_change.reform(move |text: String| Change {
        control: control.clone(),
        entries: vec![Entry::new(&key, text)],
    })
}

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Why a control's change was refused, if it was.
    pub why: Option<String>,
}

/// The alert under a control whose change was refused.
#[component]
pub fn RefusalAlert(Props { why }: &Props) -> Html {
    html! {
        if let Some(why) = why {
            <p class="alert" role="alert">
                <strong>{ text!("That change was not made.") }</strong>
                { " " }
                { why }
            </p>
        }
    }
}
