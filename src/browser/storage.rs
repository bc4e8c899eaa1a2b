//! The browser's storage, which may be blocked or full.

use turncoat_classroom::kept::Kept;
use turncoat_core::{Message, text};
use web_sys::Storage;
use yew::prelude::*;

use super::imports::request_persistence;
use crate::browser::{self, window};

/// The link of the last unfinished game, which has a version of its own.
pub const RESUME: &str = "turncoat.resume";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn read(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// `None` if it could not be kept.
pub fn write(key: &str, value: &str) -> Option<()> {
    storage()?.set_item(key, value).ok()
}

/// Something kept. Where the storage fails, it lasts as long as the page, and what is there stays untouched.
#[derive(Clone, PartialEq)]
pub struct Stored<T>(UseStateHandle<(T, bool)>);

fn stored<T: Kept>() -> Option<Result<T, Message>> {
    read(T::KEY).map(|text| T::read(&text))
}

#[hook]
pub fn use_stored<T>() -> Stored<T>
where
    T: Kept,
{
    Stored(use_state(|| (stored().and_then(Result::ok).unwrap_or_default(), false)))
}

impl<T: Kept> Stored<T> {
    pub fn get(&self) -> &T {
        &self.0.0
    }

    /// Changes what is stored now, since another tab may have added to it.
    pub fn change<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let (stored, unsaved) = (stored::<T>(), self.0.1);
        let damaged = matches!(stored, Some(Err(_)));
        let mut value =
            stored.and_then(Result::ok).filter(|_| !unsaved).unwrap_or_else(|| self.get().clone());
        let outcome = change(&mut value);
        let unsaved = damaged || write(T::KEY, &value.write()).is_none();
        if !unsaved {
            drop(request_persistence());
        }
        self.0.set((value, unsaved));
        outcome
    }

    /// What is wrong with the storage, if anything, and what can be done.
    pub fn trouble(&self) -> Html {
        let Some(Err(why)) = stored::<T>() else {
            return html! {
                if self.0.1 {
                    <p class="alert" role="alert">
                        { text!("This browser's storage is blocked or full, so nothing here will outlast this page.") }
                    </p>
                }
            };
        };
        let store = self.clone();
        let discard = move |_| {
            drop(storage().map(|storage| storage.remove_item(T::KEY)));
            store.change(|_| ());
        };
        html! {
            <div class="alert damaged" role="alert">
                <p>
                    { text!("What this browser has stored can't be read, and is left as it is. {why}", why) }
                </p>
                <button
                    onclick={|_| drop(browser::offer(&format!("{}.damaged.json", T::KEY), &read(T::KEY).unwrap_or_default()))}
                >
                    { text!("Export it") }
                </button>
                <button onclick={discard}>{ text!("Discard it") }</button>
            </div>
        }
    }
}
