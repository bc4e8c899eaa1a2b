//! To be written.

use yew::prelude::*;

#[component]
pub fn BuilderPage() -> Html {
    Html::default()
}
