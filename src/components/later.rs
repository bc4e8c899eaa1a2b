//! Drawing a large page in steps, so that no one step keeps the browser from answering the reader.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// The wait between two steps, which leaves time for a frame to be laid out and painted.
const STEP_MS: u32 = 25;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// How many steps after the rest of the page this part first appears.
    pub steps: u32,
    /// The part of the page.
    pub children: Html,
}

/// Shows its children a moment after it is first drawn. Later changes to them show at once.
#[component]
pub fn Later(Props { steps, children }: &Props) -> Html {
    let steps_left = use_state_eq(|| *steps);
    // Each step starts when the last has ended, so that a slow step does not merge with the next.
    let setter = steps_left.setter();
    use_effect_with(*steps_left, move |&left| {
        let timer = (left > 0).then(|| Timeout::new(STEP_MS, move || setter.set(left - 1)));
        move || drop(timer)
    });
    if *steps_left == 0 { children.clone() } else { Html::default() }
}
