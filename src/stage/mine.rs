//! "My experiments": links kept in the browser, under names.

use std::error::Error;
use std::rc::Rc;

use turncoat_classroom::kept::{self, Kept, Shelf, Shelved};
use turncoat_core::{Message, text, tr};
use turncoat_lab::{Experiment, link};
use wasm_bindgen_futures::spawn_local;
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::storage::{Keeper, use_kept};
use crate::page::browser;
use crate::page::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// An experiment to save. Following a link saves nothing by itself.
    #[prop_or_default]
    pub offered: Option<Rc<Experiment>>,
}

/// What the last action came to, and any experiment that it deleted.
type News = Result<(String, Option<Shelved>), String>;

async fn import(file: &File, shelf: &Keeper<Shelf>) -> Result<usize, Box<dyn Error>> {
    kept::check_size(file.size() as usize)?;
    let more = Shelf::read(&crate::reader::decode(&browser::bytes_of(file).await?)?)?;
    Ok(shelf.change(|shelf| shelf.add(&more.experiments))?)
}

fn row(at: usize, one: &Shelved, shelf: &Keeper<Shelf>, tell: &UseStateSetter<News>) -> Html {
    let (old, keeper, told) = (one.clone(), shelf.clone(), tell.clone());
    let rename = move |name: String| {
        let renamed = Shelved::new(&name, &old.link).map(|new| {
            keeper.change(|shelf| {
                shelf
                    .experiments
                    .iter_mut()
                    .filter(|one| **one == old)
                    .for_each(|one| *one = new.clone())
            })
        });
        told.set(renamed.map(|()| (text!("Renamed."), None)).map_err(|why| why.to_string()));
    };
    let (old, keeper, told) = (one.clone(), shelf.clone(), tell.clone());
    let delete = move |_| {
        keeper.change(|shelf| shelf.experiments.retain(|one| *one != old));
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
pub fn Mine(props: &Props) -> Html {
    use_effect_with((), |()| browser::arrive(&text!("My experiments")));
    let (shelf, news) = (use_kept::<Shelf>(), use_state(|| -> News { Ok(Default::default()) }));
    let offer = use_state(|| {
        props
            .offered
            .as_ref()
            .map(|offered| Shelved { name: tr(offered.title()), link: link::write(offered) })
    });
    let (keeper, tell, offered) = (shelf.clone(), news.setter(), offer.setter());
    let save = Callback::from(move |one: Shelved| {
        let saved: Result<usize, Message> = keeper.change(|shelf| shelf.add(&[one]));
        if saved.is_ok() {
            offered.set(None);
            browser::replace_address("#/mine");
        }
        tell.set(saved.map(|_| (text!("Saved."), None)).map_err(|why| why.to_string()));
    });
    let (keeper, tell) = (shelf.clone(), news.setter());
    let on_file = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let (Some(file), keeper, tell) =
            (input.files().and_then(|files| files.get(0)), keeper.clone(), tell.clone())
        else {
            return;
        };
        input.set_value("");
        spawn_local(async move {
            let count = import(&file, &keeper).await;
            tell.set(
                count
                    .map(|count| (text!("New experiments imported: {count}.", count), None))
                    .map_err(|why| format!("{}: {why}", file.name())),
            );
        });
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
                <label class="button file">{ text!("Import") }<input type="file" accept=".json,.txt" onchange={on_file} /></label>
            </p>
        </article>
    }
}
