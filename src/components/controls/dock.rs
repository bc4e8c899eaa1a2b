//! The frame of the panel, which on a narrow screen can be docked under the chart.

use turncoat_core::text;
use yew::prelude::*;

use crate::browser;

/// The id of the button that docks the panel.
const DOCK_ID: &str = "dock-settings";
/// The id of the button that puts the panel back.
const UNDOCK_ID: &str = "undock-settings";

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The contents of the panel.
    pub children: Html,
}

/// The panel, and a button at the foot of a narrow page. The button fixes the panel to the lower
/// half of the screen and brings the chart to the upper half, so that a change is seen at once.
#[component]
pub fn Dock(Props { children }: &Props) -> Html {
    let docked = use_state_eq(|| false);
    use_effect_with(*docked, |&is_docked| {
        if is_docked {
            browser::focus(UNDOCK_ID);
            if let Ok(Some(chart)) = browser::document().query_selector("[data-state] .chart") {
                chart.scroll_into_view();
            }
        }
        move || {
            if is_docked {
                browser::focus(DOCK_ID);
            }
        }
    });
    let set_docked = |is_docked: bool| {
        let docked = docked.setter();
        move |_: MouseEvent| docked.set(is_docked)
    };
    let onkeydown = {
        let docked = docked.setter();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                docked.set(false);
            }
        }
    };
    html! {
        <>
            <button id={DOCK_ID} class="primary dock" hidden={*docked} onclick={set_docked(true)}>
                { text!("Change settings") }
            </button>
            <aside
                class={classes!("controls", docked.then_some("docked"))}
                aria-label={text!("Settings")}
                {onkeydown}
            >
                <div class="undock" hidden={!*docked}>
                    <span>{ text!("Settings") }</span>
                    <button id={UNDOCK_ID} onclick={set_docked(false)}>{ text!("Close") }</button>
                </div>
                { children.clone() }
            </aside>
        </>
    }
}
