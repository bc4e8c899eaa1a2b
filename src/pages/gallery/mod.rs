//! To be written.

use yew::prelude::*;

#[component]
pub fn GalleryPage() -> Html {
    Html::default()
}
