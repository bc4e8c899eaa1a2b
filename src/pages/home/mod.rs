//! The home page: what Turncoat is for, one experiment to try at once, and the ways on.
//!
//! `index.html` repeats the first screen as it stands before any game has been played, to show it
//! while the app loads. A change to its words or its markup belongs in both places, and
//! `tests/browser/first-screen.spec.js` fails if they differ.

mod curve;
mod demo;
mod example_table;
mod more;
mod pitch;
mod win_rates;

use std::rc::Rc;

use turncoat_core::text;
use yew::prelude::*;

use self::demo::Demo;
use self::more::{Games, OtherPages};
use self::pitch::{Pitch, WaysOn};
use crate::browser::enter_page;
use crate::registry::registry;

/// The built-in experiment that runs on the home page. In it, a villager in a game of five is told
/// the roles of none, one, two, three and all four of the others.
const FEATURED: &str = "werewolf-accuracy";

/// The home page.
#[component]
pub fn HomePage() -> Html {
    use_effect_with((), |()| enter_page(&text!("Learn game theory with hidden-role games")));
    let featured = use_memo((), |()| registry().open_named(FEATURED).ok().map(Rc::new));
    html! {
        <>
            <div class="hero">
                <Pitch />
                if let Some(experiment) = &*featured {
                    <Demo {experiment} />
                }
                <WaysOn />
            </div>
            <Games />
            <OtherPages />
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_featured_experiment_is_the_one_that_the_page_describes() {
        let experiment = registry().open_named(FEATURED).expect("it is built in");
        assert_eq!(experiment.game().choice.name, "werewolf");
        assert_eq!(experiment.points().len(), example_table::HIDDEN_CARDS + 1);
        for (cards_seen, point) in experiment.points().iter().enumerate() {
            let setting = |key: &str| point.settings.get(key).map(ToString::to_string);
            assert_eq!(setting("subject.estimator.known"), Some(cards_seen.to_string()));
            assert_eq!(setting("subject.role").as_deref(), Some("villager"));
            assert_ne!(setting("subject.estimator.learns").as_deref(), Some("true"));
        }
    }
}
