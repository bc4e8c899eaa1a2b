//! The browser's storage, which may be blocked or full, and may hold something damaged.

use turncoat_classroom::storage::Stored;
use turncoat_core::{Message, text};
use web_sys::Storage;
use yew::prelude::*;

use super::imports::request_persistence;
use crate::browser::{self, window};

/// The key of the link to the last unfinished game. A link carries its own format version.
pub const RESUME: &str = "turncoat.resume";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// The text under `key`, or `None` if there is none or the storage is blocked.
pub fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Stores `value` under `key`. Returns `None` if the storage is blocked or full.
pub fn write(key: &str, value: &str) -> Option<()> {
    storage()?.set_item(key, value).ok()
}

/// The stored value of type `T`: `None` if there is none, and an error if it is damaged.
fn load<T: Stored>() -> Option<Result<T, Message>> {
    read(T::KEY).map(|text| T::read(&text))
}

/// A component's state that the browser also stores.
///
/// If the storage fails, the value lasts as long as the page, and what is stored stays untouched.
#[derive(Clone, PartialEq)]
pub struct StoredState<T> {
    state: UseStateHandle<State<T>>,
}

#[derive(PartialEq)]
struct State<T> {
    value: T,
    /// Whether the value has changes that could not be stored.
    is_unsaved: bool,
}

/// Loads the stored value of type `T`, or its default if there is none that can be read.
#[hook]
pub fn use_stored<T>() -> StoredState<T>
where
    T: Stored,
{
    let state = use_state(|| {
        let value = load().and_then(Result::ok).unwrap_or_default();
        State { value, is_unsaved: false }
    });
    StoredState { state }
}

impl<T: Stored> StoredState<T> {
    pub fn get(&self) -> &T {
        &self.state.value
    }

    /// Changes the value and stores it. The change applies to what is stored at this moment,
    /// because another tab may have added to it.
    pub fn change<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let stored = load::<T>();
        let is_damaged = matches!(stored, Some(Err(_)));
        let mut value = match stored {
            Some(Ok(value)) if !self.state.is_unsaved => value,
            _ => self.get().clone(),
        };
        let outcome = change(&mut value);
        let is_saved = !is_damaged && write(T::KEY, &value.write()).is_some();
        if is_saved {
            drop(request_persistence());
        }
        self.state.set(State { value, is_unsaved: !is_saved });
        outcome
    }

    /// What is wrong with the storage, if anything is.
    pub fn problem(&self) -> Option<StorageProblem> {
        match load::<T>() {
            Some(Err(why)) => Some(StorageProblem::Damaged { key: T::KEY, why }),
            _ if self.state.is_unsaved => Some(StorageProblem::Unavailable),
            _ => None,
        }
    }

    /// A callback that throws the damaged text away, and stores the present value in its place.
    pub fn on_discard(&self) -> Callback<()> {
        let this = self.clone();
        Callback::from(move |()| {
            if let Some(storage) = storage() {
                // If this fails, the alert stays on screen.
                let _ = storage.remove_item(T::KEY);
            }
            this.change(|_| ());
        })
    }
}

/// Why the reader's work is not being stored.
#[derive(PartialEq)]
pub enum StorageProblem {
    /// The storage is blocked or full.
    Unavailable,
    /// The text under `key` can't be read.
    Damaged { key: &'static str, why: Message },
}

#[derive(Properties, PartialEq)]
pub struct StorageAlertProps {
    pub problem: Option<StorageProblem>,
    pub on_discard: Callback<()>,
}

/// Tells the reader of a problem with the storage, and what they can do about it.
#[component]
pub fn StorageAlert(StorageAlertProps { problem, on_discard }: &StorageAlertProps) -> Html {
    match problem {
        None => Html::default(),
        Some(StorageProblem::Unavailable) => {
            let words = text!(
                "This browser's storage is blocked or full, so nothing here will outlast this page."
            );
            html! { <p class="alert" role="alert">{ words }</p> }
        }
        &Some(StorageProblem::Damaged { key, ref why }) => {
            let words = text!(
                "What this browser has stored can't be read, and is left as it is. {why}",
                why
            );
            let export = move |_| {
                let file_name = format!("{key}.damaged.json");
                drop(browser::offer(&file_name, &read(key).unwrap_or_default()));
            };
            html! {
                <div class="alert damaged" role="alert">
                    <p>{ words }</p>
                    <button onclick={export}>{ text!("Export it") }</button>
                    <button onclick={on_discard.reform(|_| ())}>{ text!("Discard it") }</button>
                </div>
            }
        }
    }
}
