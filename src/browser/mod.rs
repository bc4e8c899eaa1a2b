//! What the app asks of the browser itself.

pub mod imports;
pub mod persistence;
pub mod storage;
pub mod texts;

use gloo_timers::callback::Timeout;
use js_sys::{Array, Error};
use turncoat_core::{message, text};
use turncoat_lab::Problem;
use turncoat_worker_shared::encoding;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Document, HtmlAnchorElement,
    HtmlCanvasElement, HtmlImageElement, Response, Url, Window,
};

pub fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub fn document() -> Document {
    window().document().expect_throw("a page has a document")
}

/// An attribute of the `<html>` element, or an empty string if it has none of that name.
pub fn root_attribute(attribute: &str) -> String {
    document().document_element().and_then(|root| root.get_attribute(attribute)).unwrap_or_default()
}

pub fn set_root_attribute(attribute: &str, value: &str) {
    if let Some(root) = document().document_element() {
        // This fails only for an invalid name.
        let _ = root.set_attribute(attribute, value);
    }
}

/// The address from its `#` on.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// Makes `link` the next entry of the browser's history.
pub fn push_address(link: &str) {
    let pushed = window()
        .history()
        .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(link)));
    // A browser may ration new entries, but never a plain change of address.
    if pushed.is_err() {
        let _ = window().location().set_hash(link);
    }
}

/// The address of one of this release's files.
pub fn asset(path: &str) -> String {
    format!("{}/{path}", root_attribute("data-release"))
}

/// Fetches one of this release's files.
pub async fn fetch(path: &str) -> Result<Response, JsValue> {
    let response: Response =
        JsFuture::from(window().fetch_with_str(&asset(path))).await?.unchecked_into();
    match response.status() {
        200..300 => Ok(response),
        404 => Err(text!("a newer release may have replaced it: reload the page").into()),
        status => Err(text!("the server answered {status}", status).into()),
    }
}

pub async fn bytes_of(file: &Blob) -> Result<js_sys::ArrayBuffer, String> {
    JsFuture::from(file.array_buffer()).await.map(Into::into).map_err(|error| describe(&error))
}

/// The text of a file, in any encoding that we read.
pub async fn text_of(file: &Blob) -> Result<String, Problem> {
    turncoat_lab::text::check_size(file.size() as usize)?;
    let bytes = bytes_of(file).await.map_err(|why| message!("unread", "{why}", why))?;
    encoding::decode(&bytes)
}

/// Whether the reader has asked for less motion.
pub fn prefers_reduced_motion() -> bool {
    window()
        .match_media("(prefers-reduced-motion: reduce)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// Offers `text` as a file to save. A CSV file that is not plain ASCII gets a byte order mark,
/// because Excel would otherwise read it in the local code page.
pub fn offer(name: &str, text: &str) -> Result<(), JsValue> {
    let mark = if name.ends_with(".csv") && !text.is_ascii() { "\u{feff}" } else { "" };
    download(name, &text_address(&format!("{mark}{text}"), "application/octet-stream")?)
}

/// Changes the address without adding to the history or changing the page. A browser may refuse if
/// this is done very often, which does no harm.
pub fn replace_address(link: &str) {
    drop(
        window()
            .history()
            .and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(link))),
    );
}

/// Names the page that has just been opened, and goes to its top.
pub fn enter_page(title: &str) {
    document().set_title(&format!("{title} · Turncoat"));
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

/// The message of a value that JavaScript has thrown.
pub fn describe(error: &JsValue) -> String {
    error
        .dyn_ref::<Error>()
        .map(|error| error.message().into())
        .or_else(|| error.as_string())
        .unwrap_or_default()
}

/// Replaces the page with a message after a panic, so that a bug does not leave it silently frozen.
pub fn show_crash(detail: &str) {
    if let Some(body) = document().body() {
        body.set_class_name("crashed");
        body.set_inner_text(&format!(
            "{}\n\n{detail}",
            text!(
                "Turncoat has hit a bug. Reload the page; its address still holds your experiment."
            )
        ));
    }
}

/// The page's own address with `fragment` after it.
pub fn address_of(fragment: &str) -> String {
    let here = window().location().href().unwrap_or_default();
    format!("{}{fragment}", here.split('#').next().unwrap_or_default())
}

/// Copies `text`. This fails where there is no clipboard, as on a plain-HTTP classroom server.
pub async fn copy(text: &str) -> Result<(), JsValue> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return Err(JsValue::UNDEFINED);
    }
    JsFuture::from(clipboard.write_text(text)).await.map(drop)
}

/// A blob address that holds `text`, and stays valid for a minute.
pub fn text_address(text: &str, mime: &str) -> Result<String, JsValue> {
    let kind = BlobPropertyBag::new();
    kind.set_type(mime);
    let blob = Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &kind)?;
    blob_address(&blob)
}

/// An address for `blob` that stays valid for a minute.
fn blob_address(blob: &Blob) -> Result<String, JsValue> {
    let address = Url::create_object_url_with_blob(blob)?;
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
    let width = image.natural_width() * 2;
    let height = image.natural_height() * 2;
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    // Unlike a data address, a blob is encoded without holding up the page.
    let encoding = js_sys::Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    blob_address(&JsFuture::from(encoding).await?.dyn_into()?)
}

/// Saves what is at `address` as a file called `name`.
pub fn download(name: &str, address: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(address);
    link.set_download(name);
    link.click();
    Ok(())
}

/// Clicks the element with this id, if there is one.
pub fn click(id: &str) -> Option<()> {
    document()
        .get_element_by_id(id)
        .map(|element| element.unchecked_into::<web_sys::HtmlElement>().click())
}

/// Moves the keyboard's focus to the element with this id, if there is one.
pub fn focus(id: &str) -> Option<()> {
    document().get_element_by_id(id)?.unchecked_into::<web_sys::HtmlElement>().focus().ok()
}
