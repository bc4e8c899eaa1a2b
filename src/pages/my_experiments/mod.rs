//! "My experiments" lists the links that the reader has saved in this browser, each with a name, a
//! date and a result.

mod date;
mod list;
mod name_form;
mod row;
mod summary;

use std::error::Error;
use std::rc::Rc;

use turncoat_classroom::drafts::Drafts;
use turncoat_classroom::storage::{Details, Measurement, Progress, SavedExperiment, Stored};
use turncoat_core::text;
use turncoat_lab::{Experiment, limits, link, words};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser;
use crate::browser::persistence::use_risk_of_erasure;
use crate::browser::storage;
use crate::files::import;
use crate::files::inbox::{PageFile, use_opened_file};
use crate::files::kind::FileKind;
use crate::workers::latest_runs;
use list::{Item, List, use_list};
use name_form::NameForm;
use row::Row;
use summary::Summary;

/// The number of experiments that are shown at first, and that each request for more adds.
const PAGE_LENGTH: usize = 20;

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
    Deleted(Box<Item>),
    /// The action failed, for this reason.
    Failed(String),
}

#[component]
pub fn MyExperimentsPage(props: &Props) -> Html {
    use_effect_with((), |()| browser::enter_page(&text!("My experiments")));
    let list = use_list();
    let notice = use_state(|| Notice::Done(String::new()));
    let offered = use_state(|| props.offered.as_deref().map(item_to_save));
    let shown_count = use_state(|| PAGE_LENGTH);

    let on_save = Callback::from({
        let list = list.clone();
        let notice = notice.setter();
        let offered = offered.clone();
        move |name: String| {
            let Some(mut item) = (*offered).clone() else { return Ok(()) };
            item.experiment.name = name;
            list.add(item).map_err(|why| why.to_string())?;
            offered.set(None);
            browser::replace_address("#/mine");
            notice.set(Notice::Done(text!("Saved.")));
            Ok(())
        }
    });
    let on_undo = Callback::from({
        let list = list.clone();
        let notice = notice.setter();
        move |item: Item| {
            notice.set(match list.add(item) {
                Ok(()) => Notice::Done(text!("Saved.")),
                Err(why) => Notice::Failed(why.to_string()),
            });
        }
    });
    let on_file = Callback::from({
        let list = list.clone();
        let notice = notice.setter();
        move |file: File| {
            let list = list.clone();
            let notice = notice.clone();
            spawn_local(async move {
                notice.set(match import_file(&file, &list).await {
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
        let list = list.clone();
        move |_| drop(browser::offer("my-experiments.json", &list.export()))
    };

    let rows = list.items().take(*shown_count).enumerate();
    let rows = rows.map(|(position, item)| row(position, item, &list, notice.setter()));
    let hidden_count = list.count().saturating_sub(*shown_count);
    let show_more = move |_| shown_count.set(*shown_count + PAGE_LENGTH);

    let can_undo = matches!(*notice, Notice::Deleted(_));
    let is_empty = list.count() == 0;
    let other_exports = [
        export_button::<Drafts>(text!("Export my scripts"), "my-scripts.json"),
        export_button::<Progress>(text!("Export my lesson progress"), "my-lessons.json"),
    ];
    let is_at_risk = use_risk_of_erasure(!is_empty || other_exports.iter().any(Option::is_some));
    let introduction = text!(
        "They are kept in this browser only. Export them to keep a copy, or to take them to \
         another."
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
            <div>{ list.alert() }</div>
            if let Some(item) = &*offered {
                <div class="panel offered">
                    <NameForm
                        id="name"
                        label={text!("Save as")}
                        name={item.experiment.name.clone()}
                        on_submit={on_save}
                    />
                    <Summary item={item.clone()} />
                </div>
            } else if is_empty {
                <p class="muted">{ hint }</p>
            }
            <ul class="shelved">{ for rows }</ul>
            if hidden_count > 0 {
                <button onclick={show_more}>
                    { text!("Show more ({count} left)", count = words::count(hidden_count as u64)) }
                </button>
            }
            <div class={can_undo.then_some("undoable")} role="status">
                <NoticeView notice={(*notice).clone()} {on_undo} />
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
    on_undo: Callback<Item>,
}

#[component]
fn NoticeView(NoticeProps { notice, on_undo }: &NoticeProps) -> Html {
    match notice.clone() {
        Notice::Done(words) => html! { <p>{ words }</p> },
        Notice::Deleted(item) => html! {
            <p>
                { text!("Deleted “{name}”.", name = item.experiment.name) }
                { " " }
                <button onclick={on_undo.reform(move |_| (*item).clone())}>
                    { text!("Undo") }
                </button>
            </p>
        },
        Notice::Failed(why) => html! { <p class="alert">{ why }</p> },
    }
}

/// `experiment` under its own title, with today's date and what its latest run measured.
fn item_to_save(experiment: &Experiment) -> Item {
    let name = experiment.heading().chars().take(limits::LABEL_CHARS).collect();
    let saved = SavedExperiment { name, link: link::write(experiment) };
    let language = browser::root_attribute("lang");
    let result = latest_runs::of_link(&saved.link)
        .and_then(|run| Measurement::of(&run.report, run.is_complete, &language));
    Item { experiment: saved.clone(), details: Some(Details::new(saved, date::now(), result)) }
}

/// The row of `item`, whose buttons change `list` and tell `notice` what they did.
fn row(position: usize, item: Item, list: &List, notice: UseStateSetter<Notice>) -> Html {
    let on_rename = Callback::from({
        let item = item.clone();
        let list = list.clone();
        let notice = notice.clone();
        move |name: String| {
            list.rename(item.clone(), &name).map_err(|why| why.to_string())?;
            notice.set(Notice::Done(text!("Renamed.")));
            Ok(())
        }
    });
    let on_delete = {
        let item = item.clone();
        let list = list.clone();
        move |()| {
            list.delete(&item);
            notice.set(Notice::Deleted(Box::new(item.clone())));
        }
    };
    html! { <Row {position} {item} {on_rename} {on_delete} /> }
}

/// Adds the experiments in `file`, and says how many were new. A file of drafts or of lesson
/// progress is sent to its own page instead.
async fn import_file(file: &File, list: &List) -> Result<String, Box<dyn Error>> {
    if let FileKind::ForPage(kind @ (PageFile::Drafts | PageFile::Progress)) =
        FileKind::of(file).await?
    {
        kind.send_to_page(file).map_err(|error| browser::describe(&error))?;
        return Ok(String::new());
    }
    let experiments = import::read(file).await?;
    let details = import::read(file).await?;
    let count = list.import(&experiments, &details)?;
    Ok(text!("New experiments imported: {count}.", count))
}

/// A button that exports what another page has stored, if that page has stored anything.
fn export_button<T: Stored>(label: String, file_name: &'static str) -> Option<Html> {
    storage::read(T::KEY)?;
    let onclick =
        move |_| drop(browser::offer(file_name, &storage::read(T::KEY).unwrap_or_default()));
    Some(html! { <button class="button" {onclick}>{ label }</button> })
}
