//! Taking a result away: a link, a pin, or a download.

use std::rc::Rc;

use turncoat_core::{text, tr};
use turncoat_lab::{Report, file, stopped};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser;
use crate::components::chart::{self, Overlays};

const FORMATS: [(&str, &str); 5] = [
    ("CSV", "The table, for a spreadsheet"),
    ("JSON", "The results, as the command line prints them"),
    ("SVG", "The chart, to edit"),
    ("PNG", "The chart, for slides"),
    ("TOML", "The experiment, to edit or to run in a terminal"),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub report: Rc<Report>,
    pub overlays: Overlays,
    pub link: String,
    /// Whether every game has been played. If not, the CSV and the JSON are marked as stopped.
    pub is_complete: bool,
    pub on_pin: Callback<()>,
}

#[derive(Clone, PartialEq)]
enum Notice {
    Copied,
    CopyByHand(String),
    Failed(String),
}

async fn save(
    format: &str,
    report: &Report,
    overlays: &Overlays,
    is_complete: bool,
) -> Result<(), JsValue> {
    let name = format!(
        "{}.{}",
        report.experiment.origin().unwrap_or("experiment"),
        format.to_ascii_lowercase()
    );
    let text = match format {
        "CSV" if is_complete => report.to_csv(),
        "CSV" => stopped::mark_csv(&report.to_csv()),
        "JSON" if is_complete => report.to_json(),
        "JSON" => stopped::mark_json(&report.to_json()),
        "TOML" => file::write(&report.experiment),
        _ => chart::to_svg(report, overlays),
    };
    match format {
        "PNG" => browser::download(
            &name,
            &browser::png_address(&browser::text_address(&text, "image/svg+xml")?).await?,
        ),
        _ => browser::offer(&name, &text),
    }
}

#[component]
pub fn Actions(props: &Props) -> Html {
    let notice = use_state_eq(|| None::<Notice>);
    let tell = notice.setter();
    use_effect_with(props.report.experiment.clone(), move |_| tell.set(None));

    let (tell, link) = (notice.setter(), props.link.clone());
    let copy = move |_| {
        let (tell, address) = (tell.clone(), browser::address_of(&link));
        spawn_local(async move {
            let copied = browser::copy(&address).await.is_ok();
            tell.set(Some(if copied { Notice::Copied } else { Notice::CopyByHand(address) }));
        });
    };
    let is_complete = props.is_complete;
    let downloads = FORMATS.map(|(format, title)| {
        let (tell, report, overlays) =
            (notice.setter(), props.report.clone(), props.overlays.clone());
        let onclick = move |_| {
            let (tell, report, overlays) = (tell.clone(), report.clone(), overlays.clone());
            spawn_local(async move {
                let failure = save(format, &report, &overlays, is_complete).await.err();
                tell.set(failure.map(|error| Notice::Failed(browser::describe(&error))));
            });
        };
        html! { <button class="quiet" title={tr(title)} {onclick}>{ format }</button> }
    });
    let pinned = props.overlays.pinned.as_ref();
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <div class="actions">
            <button class="primary" onclick={copy}>{ text!("Copy link") }</button>
            <button
                onclick={props.on_pin.reform(drop)}
                disabled={pinned.is_none() && props.report.finding.is_none()}
            >
                { if pinned.is_some() { text!("Unpin") } else { text!("Pin this run") } }
            </button>
            <a class="button" href={format!("#/mine{}", &props.link[1..])}>{ text!("Save") }</a>
            <a class="button" href={format!("#/present{}", &props.link[1..])}>
                { text!("Present") }
            </a>
            <span class="downloads" role="group" aria-label={text!("Download")}>
                <span class="muted" aria-hidden="true">{ text!("Download") }</span>
                { for downloads }
            </span>
            <div class="notice" role="status">
                { match &*notice {
                    Some(Notice::Copied) => html! { text!("Link copied. It gives the same digits on any machine.") },
                    Some(Notice::CopyByHand(address)) => html! {
                        <label>{ text!("This browser won't let us copy. Copy the link from here:") }
                            <input readonly=true value={address.clone()} onfocus={select_all} />
                        </label>
                    },
                    Some(Notice::Failed(why)) => html! { text!("The download failed. {why}", why) },
                    None => html! { props.overlays.pin_caption(&props.report) },
                } }
            </div>
        </div>
    }
}
