//! "My experiments" lists the links that the reader has saved in this browser, each under a name.

mod row;
mod save_form;

use std::error::Error;
use std::rc::Rc;

use turncoat_classroom::drafts::Drafts;
use turncoat_classroom::storage::{Progress, SavedExperiment, SavedExperiments, Stored};
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, link};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser;
use crate::browser::persistence::use_risk_of_erasure;
use crate::browser::storage::{self, StorageAlert, StoredState, use_stored};
use crate::files::import;
use crate::files::inbox::{PageFile, use_opened_file};
use crate::files::kind::FileKind;
use row::Row;
use save_form::SaveForm;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// An experiment that the reader may save. Following a link saves nothing by itself.
    #[prop_or_default]
    pub offered: Option<Rc<Experiment>>,
}

/// What came of the reader's last action.
#[derive(Clone, PartialEq)]
enum Notice {
    /// The action worked, and these words say so. They are empty before the first action.
    Done(String),
    /// This experiment was deleted, which can be undone.
    Deleted(SavedExperiment),
    /// The action failed, for this reason.
    Failed(String),
}

#[component]
pub fn MyExperimentsPage(props: &Props) -> Html {
    use_effect_with((), |()| browser::enter_page(&text!("My experiments")));
    let saved = use_stored::<SavedExperiments>();
    let notice = use_state(|| Notice::Done(String::new()));
    let offered = use_state(|| {
        let experiment = props.offered.as_ref()?;
        Some(SavedExperiment { name: tr(experiment.title()), link: link::write(experiment) })
    });

    let on_save = Callback::from({
        let saved = saved.clone();
        let notice = notice.setter();
        let offered = offered.setter();
        move |experiment: SavedExperiment| match saved.change(|saved| saved.add(&[experiment])) {
            Ok(_) => {
                offered.set(None);
                browser::replace_address("#/mine");
                notice.set(Notice::Done(text!("Saved.")));
            }
            Err(why) => notice.set(Notice::Failed(why.to_string())),
        }
    });
    let on_rename = Callback::from({
        let saved = saved.clone();
        let notice = notice.setter();
        move |(experiment, name): (SavedExperiment, String)| {
            notice.set(rename(&saved, &experiment, &name));
        }
    });
    let on_delete = Callback::from({
        let saved = saved.clone();
        let notice = notice.setter();
        move |experiment: SavedExperiment| {
            saved.change(|saved| saved.experiments.retain(|other| *other != experiment));
            notice.set(Notice::Deleted(experiment));
        }
    });
    let on_file = Callback::from({
        let saved = saved.clone();
        let notice = notice.setter();
        move |file: File| {
            let saved = saved.clone();
            let notice = notice.clone();
            spawn_local(async move {
                notice.set(match import_file(&file, &saved).await {
                    Ok(words) => Notice::Done(words),
                    Err(why) => Notice::Failed(format!("{}: {why}", file.name())),
                });
            });
        }
    });
    use_opened_file(PageFile::Experiments, on_file.clone());
    let on_file_chosen = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_file.emit(file);
        }
        input.set_value("");
    };
    let export = {
        let saved = saved.clone();
        move |_| drop(browser::offer("my-experiments.json", &saved.get().write()))
    };

    let is_empty = saved.get().experiments.is_empty();
    let other_exports = [
        export_button::<Drafts>(text!("Export my scripts"), "my-scripts.json"),
        export_button::<Progress>(text!("Export my lesson progress"), "my-lessons.json"),
    ];
    let is_at_risk = use_risk_of_erasure(!is_empty || other_exports.iter().any(Option::is_some));
    let introduction = text!(
        "They are kept in this browser only. Export them to keep a copy, or to take them to another."
    );
    let hint =
        text!("Nothing yet. Open any experiment, change it, and press Save under its chart.");
    let warning = text!(
        "This browser has not promised to keep your work, so export a copy. Safari erases it after \
         seven days without a visit. Experiments, scripts and lesson progress each have their own \
         file."
    );
    html! {
        <article class="prose mine" data-stage="mine">
            <h1>{ text!("My experiments") }</h1>
            <p class="lede">{ introduction }</p>
            <div>
                <StorageAlert problem={saved.problem()} on_discard={saved.on_discard()} />
                if let Some(experiment) = (*offered).clone() {
                    <SaveForm {experiment} on_save={&on_save} />
                }
            </div>
            <ul class="shelved">
                for (position, experiment) in saved.get().experiments.iter().cloned().enumerate() {
                    <Row {position} {experiment} on_rename={&on_rename} on_delete={&on_delete} />
                }
            </ul>
            <p class="muted">{ is_empty.then_some(hint) }</p>
            <div role="status">
                <NoticeView notice={(*notice).clone()} on_undo={&on_save} />
            </div>
            <p class="buttons">
                <button class="button" disabled={is_empty} onclick={export}>
                    { text!("Export") }
                </button>
                { for other_exports.into_iter().flatten() }
                <label class="button file">
                    { text!("Import") }
                    <input type="file" onchange={on_file_chosen} />
                </label>
            </p>
            if is_at_risk {
                <p class="muted erasure">{ warning }</p>
            }
        </article>
    }
}

#[derive(Properties, PartialEq)]
struct NoticeProps {
    notice: Notice,
    /// Is given a deleted experiment to save again.
    on_undo: Callback<SavedExperiment>,
}

#[component]
fn NoticeView(NoticeProps { notice, on_undo }: &NoticeProps) -> Html {
    match notice.clone() {
        Notice::Done(words) => html! { <p>{ words }</p> },
        Notice::Deleted(experiment) => html! {
            <p>
                { text!("Deleted “{name}”.", name = experiment.name) }
                { " " }
                <button onclick={on_undo.reform(move |_| experiment.clone())}>
                    { text!("Undo") }
                </button>
            </p>
        },
        Notice::Failed(why) => html! { <p class="alert">{ why }</p> },
    }
}

/// Gives `experiment` another name, unless that name is refused.
fn rename(
    saved: &StoredState<SavedExperiments>,
    experiment: &SavedExperiment,
    name: &str,
) -> Notice {
    let renamed = match SavedExperiment::new(name, &experiment.link) {
        Ok(renamed) => renamed,
        Err(why) => return Notice::Failed(why.to_string()),
    };
    saved.change(|saved| {
        for listed in &mut saved.experiments {
            if listed == experiment {
                *listed = renamed.clone();
            }
        }
    });
    Notice::Done(text!("Renamed."))
}

/// Adds the experiments in `file`, and says how many were new. A file of drafts or of lesson
/// progress is sent to its own page instead.
async fn import_file(
    file: &File,
    saved: &StoredState<SavedExperiments>,
) -> Result<String, Box<dyn Error>> {
    if let FileKind::ForPage(kind @ (PageFile::Drafts | PageFile::Progress)) =
        FileKind::of(file).await?
    {
        kind.send_to_page(file).map_err(|error| browser::describe(&error))?;
        return Ok(String::new());
    }
    let imported: SavedExperiments = import::read(file).await?;
    let count = saved.change(|saved| saved.add(&imported.experiments))?;
    Ok(text!("New experiments imported: {count}.", count))
}

/// A button that exports what another page has stored, if that page has stored anything.
fn export_button<T: Stored>(label: String, file_name: &'static str) -> Option<Html> {
    storage::read(T::KEY)?;
    let onclick =
        move |_| drop(browser::offer(file_name, &storage::read(T::KEY).unwrap_or_default()));
    Some(html! { <button class="button" {onclick}>{ label }</button> })
}
