//! The ways to keep a result: a link, a saved experiment or a download.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Experiment, Report};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::download::{Download, Format};
use crate::browser;
use crate::components::chart::Overlays;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment. A change to it clears the notice.
    pub experiment: Rc<Experiment>,
    /// The results so far.
    pub report: Rc<Report>,
    /// Whether every game has been played.
    pub is_complete: bool,
    /// Which group of learning curves is shown.
    pub curve_group: usize,
    /// The experiment's link.
    pub link: String,
}

/// What became of the reader's latest action.
#[derive(Clone, PartialEq)]
enum Notice {
    /// The link is on the clipboard.
    Copied,
    /// There is no clipboard, so the reader is shown the address to copy.
    CopyByHand { address: String },
    /// A file could not be made.
    DownloadFailed { why: String },
}

/// The row of buttons under the results, with a notice of what the latest one did.
#[component]
pub fn Actions(props: &Props) -> Html {
    let Props { experiment, report, is_complete, curve_group, link } = props;
    let notice = use_state_eq(|| None::<Notice>);
    let notice_setter = notice.setter();
    use_effect_with(experiment.clone(), move |_| notice_setter.set(None));

    let on_copy = {
        let notice = notice.setter();
        let link = link.clone();
        move |_| {
            let notice = notice.clone();
            let address = browser::address_of(&link);
            spawn_local(async move { notice.set(Some(copy(address).await)) });
        }
    };
    let on_download = {
        let notice = notice.setter();
        Callback::from(move |download: Download| {
            let notice = notice.clone();
            spawn_local(async move {
                let failure = download.save().await.err().map(|error| browser::describe(&error));
                notice.set(failure.map(|why| Notice::DownloadFailed { why }));
            });
        })
    };
    let download_buttons = Format::ALL.map(|format| {
        let download = Download {
            format,
            report: report.clone(),
            overlays: Overlays { curve_group: *curve_group, ..Overlays::default() },
            is_complete: *is_complete,
        };
        let onclick = on_download.reform(move |_| download.clone());
        html! {
            <button class="quiet" title={format.description()} {onclick}>{ format.name() }</button>
        }
    });

    let path = link.trim_start_matches('#');
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let notice_content = match &*notice {
        Some(Notice::Copied) => {
            text!("Link copied. It gives the same digits on any machine.").into()
        }
        Some(Notice::CopyByHand { address }) => html! {
            <label>
                { text!("This browser won't let us copy. Copy the link from here:") }
                <input readonly=true value={address.clone()} onfocus={select_all} />
            </label>
        },
        Some(Notice::DownloadFailed { why }) => text!("The download failed. {why}", why).into(),
        None => Html::default(),
    };
    html! {
        <div class="actions">
            <button onclick={on_copy}>{ text!("Copy link") }</button>
            <a class="button" href={format!("#/mine{path}")}>{ text!("Save to My experiments") }</a>
            <span class="downloads" role="group" aria-label={text!("Download")}>
                <span class="muted" aria-hidden="true">{ text!("Download") }</span>
                { for download_buttons }
            </span>
            <div class="notice" role="status">{ notice_content }</div>
        </div>
    }
}

/// Puts `address` on the clipboard, and gives the notice of how that went.
async fn copy(address: String) -> Notice {
    match browser::copy(&address).await {
        Ok(()) => Notice::Copied,
        Err(_) => Notice::CopyByHand { address },
    }
}
