//! The few things that we ask of the browser itself.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Error};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Document, HtmlAnchorElement,
    HtmlCanvasElement, HtmlImageElement, Url, Window,
};

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().expect_throw("a page has a document")
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

/// What a thrown value says.
pub fn describe(error: &JsValue) -> String {
    error
        .dyn_ref::<Error>()
        .map(|error| error.message().into())
        .or_else(|| error.as_string())
        .unwrap_or_default()
}

/// The last resort, so that a bug leaves words rather than a dead page.
pub fn show_crash(detail: &str) {
    if let Some(body) = document().body() {
        body.set_class_name("crashed");
        body.set_inner_text(&format!("Turncoat has hit a bug. Reload the page; its address still holds your experiment.\n\n{detail}"));
    }
}

/// The page's own address with `fragment` after it.
pub fn address_of(fragment: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{fragment}", here.split('#').next().unwrap_or_default())
}

/// Fails where there is no clipboard, as on a plain-HTTP classroom server.
pub async fn copy(text: &str) -> Result<(), JsValue> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return Err(JsValue::UNDEFINED);
    }
    JsFuture::from(clipboard.write_text(text)).await.map(drop)
}

/// An address for `text`, good for a minute.
pub fn text_address(text: &str, mime: &str) -> Result<String, JsValue> {
    let kind = BlobPropertyBag::new();
    kind.set_type(mime);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &kind)?;
    let address = Url::create_object_url_with_blob(&blob)?;
    let expiring = address.clone();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&expiring))).forget();
    Ok(address)
}

/// An address for the SVG at `source`, drawn as a PNG at twice its size.
pub async fn png_address(source: &str) -> Result<String, JsValue> {
    let image = HtmlImageElement::new()?;
    image.set_src(source);
    JsFuture::from(image.decode()).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let (width, height) = (image.natural_width() * 2, image.natural_height() * 2);
    canvas.set_width(width);
    canvas.set_height(height);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    canvas.to_data_url()
}

pub fn download(name: &str, address: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(address);
    link.set_download(name);
    link.click();
    Ok(())
}

/// Switches between light and dark, starting from the system's choice.
pub fn toggle_theme() -> Option<()> {
    let root = document().document_element()?;
    let dark = match root.get_attribute("data-theme") {
        Some(theme) => theme == "dark",
        None => window().match_media("(prefers-color-scheme: dark)").ok()??.matches(),
    };
    root.set_attribute("data-theme", if dark { "light" } else { "dark" }).ok()
}

pub fn click(id: &str) -> Option<()> {
    document()
        .get_element_by_id(id)
        .map(|element| element.unchecked_into::<web_sys::HtmlElement>().click())
}

pub fn add_script(address: &str) -> Option<()> {
    let script = document().create_element("script").ok()?;
    script.set_attribute("src", address).ok()?;
    document().body()?.parent_node()?.append_child(&script).ok().map(drop)
}

/// Tells both apps of an address that was set without the browser's knowing.
pub fn announce_address() -> Option<bool> {
    window().dispatch_event(&web_sys::Event::new("hashchange").ok()?).ok()
}

pub fn focus(id: &str) -> Option<()> {
    document().get_element_by_id(id)?.unchecked_into::<web_sys::HtmlElement>().focus().ok()
}
