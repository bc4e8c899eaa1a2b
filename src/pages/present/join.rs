//! How a class opens the experiment that is on the screen.

use turncoat_core::text;
use yew::prelude::*;

use super::address::{link_to_type, site_to_type};
use crate::browser::address_of;
use crate::components::qr_code::QrCode;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment's link.
    pub link: AttrValue,
    /// Whether the code and the address fill the screen.
    pub is_enlarged: bool,
    /// Is called when the reader presses the code, to enlarge it or to put it back.
    pub on_toggle: Callback<()>,
}

/// The experiment's QR code, and its address to type if that is short enough.
#[component]
pub fn Join(Props { link, is_enlarged, on_toggle }: &Props) -> Html {
    let site_address = address_of("");
    let site = site_to_type(&site_address);
    let typed_link = link_to_type(link);
    let instruction = if typed_link.is_some() {
        text!("Try it yourself: scan the code, or type this address.")
    } else {
        text!("This link is too long to type, so scan the code or ask for a copy. Turncoat is at:")
    };
    let toggle_label =
        if *is_enlarged { text!("Back to the chart") } else { text!("Enlarge the code") };
    html! {
        <div class={classes!("join", is_enlarged.then_some("enlarged"))}>
            <button onclick={on_toggle.reform(drop)}>
                <QrCode address={address_of(link)} />
                <span>{ toggle_label }</span>
            </button>
            <p>
                { instruction }
                <code class="address">
                    { breakable(&format!("{site}{}", typed_link.unwrap_or_default())) }
                </code>
            </p>
        </div>
    }
}

/// `address` in pieces that each end with a separator, so that its lines break only between them.
fn breakable(address: &str) -> Html {
    html! {
        for piece in address.split_inclusive(['/', '?', '&']) {
            <span>{ piece }</span>
        }
    }
}
