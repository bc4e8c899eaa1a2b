//! A link as a QR code.

use qrcodegen::QrCodeEcc;
use turncoat_core::text;
use yew::prelude::*;

/// The blank margin that a camera needs around the code, in cells.
const MARGIN: i32 = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The whole address that the code holds.
    pub address: String,
}

/// The code is black on white in either theme.
#[component]
pub fn QrCode(Props { address }: &Props) -> Html {
    let Ok(code) = qrcodegen::QrCode::encode_text(address, QrCodeEcc::Low) else {
        return html! { <p class="help">{ text!("This link is too long for a QR code.") }</p> };
    };
    let mut dark_cells = String::new();
    for y in 0..code.size() {
        for x in 0..code.size() {
            if code.get_module(x, y) {
                dark_cells += &format!("M{x} {y}h1v1h-1z");
            }
        }
    }
    let side = code.size() + 2 * MARGIN;
    let view_box = format!("-{MARGIN} -{MARGIN} {side} {side}");
    html! {
        <svg class="qr" viewBox={view_box} role="img" aria-label={text!("QR code of this link")}>
            <path d={dark_cells} />
        </svg>
    }
}
