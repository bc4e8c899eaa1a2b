//! "My experiments": links kept in the browser, under names.

use std::error::Error;
use std::rc::Rc;

use turncoat_classroom::kept::{Kept, Progress, Shelf, Shelved};
use turncoat_classroom::workshop::Drafts;
use turncoat_core::{Message, text, tr};
use turncoat_lab::{Experiment, link};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser;
use crate::browser::persistence::use_risk_of_erasure;
use crate::browser::storage::{self, Stored, use_stored};
use crate::components::controls::{Input, Widget};
use crate::files::import;
use crate::files::inbox::{PageFile, use_opened_file};
use crate::files::kind::FileKind;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// An experiment to save. Following a link saves nothing by itself.
    #[prop_or_default]
    pub offered: Option<Rc<Experiment>>,
}

/// What the last action came to, and any experiment that it deleted.
type News = Result<(String, Option<Shelved>), String>;

/// Adds the experiments in `file`, and says how many were new. Drafts and progress go to their own pages.
async fn import(file: &File, shelf: &Stored<Shelf>) -> Result<String, Box<dyn Error>> {
    if let FileKind::ForPage(kind @ (PageFile::Drafts | PageFile::Progress)) =
        FileKind::of(file).await?
    {
        kind.send_to_page(file).map_err(|error| browser::describe(&error))?;
        return Ok(String::new());
    }
    let more: Shelf = import::read(file).await?;
    let count = shelf.change(|shelf| shelf.add(&more.experiments))?;
    Ok(text!("New experiments imported: {count}.", count))
}

/// A button that exports what another page keeps, if it keeps anything.
fn export_button<T: Kept>(label: String, file_name: &'static str) -> Option<Html> {
    storage::read(T::KEY)?;
    let onclick =
        move |_| drop(browser::offer(file_name, &storage::read(T::KEY).unwrap_or_default()));
    Some(html! { <button class="button" {onclick}>{ label }</button> })
}

fn row(at: usize, one: &Shelved, shelf: &Stored<Shelf>, tell: &UseStateSetter<News>) -> Html {
    let (old, store, told) = (one.clone(), shelf.clone(), tell.clone());
    let rename = move |name: String| {
        let renamed = Shelved::new(&name, &old.link).map(|new| {
            store.change(|shelf| {
                shelf
                    .experiments
                    .iter_mut()
                    .filter(|one| **one == old)
                    .for_each(|one| *one = new.clone())
            })
        });
        told.set(renamed.map(|()| (text!("Renamed."), None)).map_err(|why| why.to_string()));
    };
    let (old, store, told) = (one.clone(), shelf.clone(), tell.clone());
    let delete = move |_| {
        store.change(|shelf| shelf.experiments.retain(|one| *one != old));
        told.set(Ok((text!("Deleted “{name}”.", name = old.name), Some(old.clone()))));
    };
    let id = format!("name-{at}");
    html! {
        <li class="entry">
            <label class="unseen" for={id.clone()}>{ text!("Name") }</label>
            <Input {id} widget={Widget::Text} value={one.name.clone()} on_change={rename} />
            // Whatever the storage holds, this is a place in our own page.
            <a class="button" href={format!("#{}", one.link.trim_start_matches('#'))}>{ text!("Open") }</a>
            <button class="quiet" onclick={delete}>{ text!("Delete") }</button>
        </li>
    }
}

#[component]
pub fn MyExperimentsPage(props: &Props) -> Html {
    use_effect_with((), |()| browser::enter_page(&text!("My experiments")));
    let (shelf, news) = (use_stored::<Shelf>(), use_state(|| -> News { Ok(Default::default()) }));
    let offer = use_state(|| {
        props
            .offered
            .as_ref()
            .map(|offered| Shelved { name: tr(offered.title()), link: link::write(offered) })
    });
    let (store, tell, offered) = (shelf.clone(), news.setter(), offer.setter());
    let save = Callback::from(move |one: Shelved| {
        let saved: Result<usize, Message> = store.change(|shelf| shelf.add(&[one]));
        if saved.is_ok() {
            offered.set(None);
            browser::replace_address("#/mine");
        }
        tell.set(saved.map(|_| (text!("Saved."), None)).map_err(|why| why.to_string()));
    });
    let (store, tell) = (shelf.clone(), news.setter());
    let on_file = Callback::from(move |file: File| {
        let (store, tell) = (store.clone(), tell.clone());
        spawn_local(async move {
            let outcome = import(&file, &store).await;
            tell.set(
                outcome.map(|words| (words, None)).map_err(|why| format!("{}: {why}", file.name())),
            );
        });
    });
    use_opened_file(PageFile::Experiments, on_file.clone());
    let on_chosen = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| on_file.emit(file));
        input.set_value("");
    };
    let form = offer.as_ref().map(|one| {
        let (named, link, submitted, save) = (offer.setter(), one.link.clone(), one.clone(), save.clone());
        let type_name = Callback::from(move |name: String| named.set(Some(Shelved { name, link: link.clone() })));
        html! {
            <form class="panel entry" onsubmit={move |event: SubmitEvent| { event.prevent_default(); save.emit(submitted.clone()); }}>
                <label for="name">{ text!("Save as") }</label>
                <Input id="name" widget={Widget::Text} value={one.name.clone()} on_change={&type_name} on_drag={&type_name} />
                <button class="primary">{ text!("Save") }</button>
            </form>
        }
    });
    let (all, empty) = (shelf.clone(), shelf.get().experiments.is_empty());
    let other_exports = [
        export_button::<Drafts>(text!("Export my scripts"), "my-scripts.json"),
        export_button::<Progress>(text!("Export my lesson progress"), "my-lessons.json"),
    ];
    let is_at_risk = use_risk_of_erasure(!empty || other_exports.iter().any(Option::is_some));
    html! {
        <article class="prose mine" data-stage="mine">
            <h1>{ text!("My experiments") }</h1>
            <p class="lede">{ text!("They are kept in this browser only. Export them to keep a copy, or to take them to another.") }</p>
            <div>{ shelf.trouble() }{ form }</div>
            <ul class="shelved">{ for shelf.get().experiments.iter().enumerate().map(|(at, one)| row(at, one, &shelf, &news.setter())) }</ul>
            <p class="muted">if empty { { text!("Nothing yet. Open any experiment, change it, and press Save under its chart.") } }</p>
            <div role="status">
                { match &*news {
                    Ok((words, deleted)) => html! { <p>{ words }{ " " }if let Some(one) = deleted.clone() { <button onclick={save.reform(move |_| one.clone())}>{ text!("Undo") }</button> }</p> },
                    Err(why) => html! { <p class="alert">{ why }</p> },
                } }
            </div>
            <p class="buttons">
                <button class="button" disabled={empty} onclick={move |_| drop(browser::offer("my-experiments.json", &all.get().write()))}>{ text!("Export") }</button>
                { for other_exports.into_iter().flatten() }
                <label class="button file">{ text!("Import") }<input type="file" onchange={on_chosen} /></label>
            </p>
            if is_at_risk {
                <p class="muted erasure">
                    { text!("This browser has not promised to keep your work, so export a copy. Safari erases it after seven days without a visit. Experiments, scripts and lesson progress each have their own file.") }
                </p>
            }
        </article>
    }
}
