//! To be written.

use yew::prelude::*;

#[component]
pub fn CataloguePage() -> Html {
    Html::default()
}
