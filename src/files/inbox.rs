//! Taking an opened file to the page that reads it, which may not be on screen yet.

use std::cell::RefCell;

use wasm_bindgen::JsValue;
use web_sys::File;
use yew::prelude::*;

use crate::browser::window;

thread_local! {
    static INBOX: RefCell<Inbox> = RefCell::default();
}

/// Where opened files and the pages that read them meet.
#[derive(Default)]
struct Inbox {
    /// The components on screen that take files.
    receivers: Vec<Receiver>,
    /// The file whose page is being opened.
    waiting: Option<WaitingFile>,
}

/// A component that takes files of one kind.
#[derive(Clone, PartialEq)]
struct Receiver {
    kind: PageFile,
    on_file: Callback<File>,
}

/// A file that no component has taken yet.
struct WaitingFile {
    kind: PageFile,
    file: File,
}

/// A kind of file that one particular page reads.
#[derive(Clone, Copy, PartialEq)]
pub enum PageFile {
    /// An AIWolf log, or an archive of them.
    Logs,
    /// One script.
    Script,
    /// The editor's exported drafts.
    Drafts,
    /// The exported list of saved experiments.
    Experiments,
    /// The exported progress through the lessons.
    Progress,
    /// A list of links to the scripts of a tournament.
    Links,
}

impl PageFile {
    /// Gives `file` to the page on screen if that reads it, or else goes to the page that does.
    pub fn send_to_page(self, file: &File) -> Result<(), JsValue> {
        let receiver = INBOX.with_borrow(|inbox| {
            inbox.receivers.iter().find(|receiver| receiver.kind == self).cloned()
        });
        if let Some(receiver) = receiver {
            receiver.on_file.emit(file.clone());
            return Ok(());
        }
        let waiting = WaitingFile { kind: self, file: file.clone() };
        INBOX.with_borrow_mut(|inbox| inbox.waiting = Some(waiting));
        window().location().set_hash(self.page_link())
    }

    fn page_link(self) -> &'static str {
        match self {
            Self::Logs => "#/logs",
            Self::Script | Self::Drafts => "#/code",
            Self::Experiments => "#/mine",
            Self::Progress => "#/lessons",
            Self::Links => "#/tournament",
        }
    }
}

/// Gives `on_file` the file of this kind that is waiting, and any that is opened later.
#[hook]
pub fn use_opened_file(kind: PageFile, on_file: Callback<File>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_file);
    use_effect_with(kind, move |&kind| {
        let on_file = Callback::from(move |file| {
            // The callback may draw the component again, which replaces `latest`.
            let on_file = latest.borrow().clone();
            on_file.emit(file);
        });
        let receiver = Receiver { kind, on_file };
        let waiting = INBOX.with_borrow_mut(|inbox| {
            inbox.receivers.push(receiver.clone());
            inbox.waiting.take_if(|waiting| waiting.kind == kind)
        });
        if let Some(waiting) = waiting {
            receiver.on_file.emit(waiting.file);
        }
        move || INBOX.with_borrow_mut(|inbox| inbox.receivers.retain(|other| *other != receiver))
    });
}
