//! The page that shows every face, emblem and picture.

mod faces;
mod game_section;

use turncoat_core::text;
use yew::prelude::*;

use crate::browser::enter_page;
use crate::components::cast::RoleEmblem;
use crate::components::later::Later;
use crate::registry::registry;
use faces::Faces;
use game_section::game_section;

/// The cast's faces, and then each game's picture with the emblems of its roles.
#[component]
pub fn GalleryPage() -> Html {
    let title = text!("Meet the cast");
    use_effect_with(title.clone(), |title| enter_page(title));
    let lede = text!(
        "There is a face for each seat at the table. Any of them can be dealt any role, so a face \
         never tells you whom to trust."
    );
    let credit = text!("The drawings are Turncoat's own, and use no art from the published games.");
    html! {
        <article class="gallery">
            <header>
                <h1>{ title }</h1>
                <p class="lede">{ lede }</p>
            </header>
            <Faces />
            <section>
                <h2>{ text!("The games and their roles") }</h2>
                <p class="gallery-unknown">
                    <RoleEmblem game="" role={None::<&str>} />
                    { text!("Each role has an emblem. A question mark is a role that is hidden.") }
                </p>
                <Later steps=1>{ for registry().games().map(game_section) }</Later>
            </section>
            <p class="muted">{ credit }</p>
        </article>
    }
}
