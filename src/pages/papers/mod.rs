//! To be written.

use yew::prelude::*;

#[component]
pub fn PapersPage() -> Html {
    Html::default()
}
