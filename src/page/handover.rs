//! Passing an opened file to the page of the stage that reads it. The stage is an app with a memory
//! of its own, and may not be loaded yet, so the file waits in a property of the window.

use gloo_events::EventListener;
use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Event, File};
use yew::prelude::*;

use super::browser::window;

const EVENT: &str = "filehanded";

/// A kind of file that one of the stage's pages reads.
#[derive(Clone, Copy, PartialEq)]
pub enum StageFile {
    Logs,
    Script,
    Drafts,
    Experiments,
    Progress,
    Links,
}

impl StageFile {
    /// The page that reads it, as its address names it.
    fn view(self) -> &'static str {
        match self {
            Self::Logs => "logs",
            Self::Script | Self::Drafts => "code",
            Self::Experiments => "mine",
            Self::Progress => "lessons",
            Self::Links => "tournament",
        }
    }

    fn property(self) -> JsValue {
        format!("turncoatHanded{}", self as u8).into()
    }

    /// Gives `file` to the page on screen if that reads it, and otherwise goes to the page that does.
    pub fn hand_over(self, file: &File) -> Result<(), JsValue> {
        Reflect::set(&window(), &self.property(), file)?;
        window().dispatch_event(&Event::new(EVENT)?)?;
        if Reflect::has(&window(), &self.property())? {
            window().location().set_hash(&format!("#/{}", self.view()))?;
        }
        Ok(())
    }

    fn take(self) -> Option<File> {
        let file = Reflect::get(&window(), &self.property()).ok()?.dyn_into().ok()?;
        Reflect::delete_property(&window(), &self.property()).ok()?;
        Some(file)
    }
}

/// Gives `on_file` the file of this kind that is waiting, and any that is handed over later.
#[hook]
pub fn use_handed(kind: StageFile, on_file: Callback<File>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_file);
    use_effect_with(kind, move |&kind| {
        let take = move || {
            let on_file = latest.borrow().clone();
            kind.take().into_iter().for_each(|file| on_file.emit(file));
        };
        take();
        let listener = EventListener::new(&window(), EVENT, move |_| take());
        move || drop(listener)
    });
}
