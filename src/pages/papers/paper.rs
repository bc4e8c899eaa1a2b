//! One paper: who wrote it, what it asked, and its claims.

use turncoat_core::{text, tr};
use turncoat_lab::catalogue::LISTINGS;
use turncoat_lab::claims::Paper;
use turncoat_lab::link;
use turncoat_lab::words::is_wide;
use yew::prelude::*;

use super::claim::ClaimItem;
use crate::components::cast::GamePicture;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The paper to show.
    pub paper: &'static Paper,
}

/// The id of the section on `paper`.
pub fn section_id(paper: &Paper) -> String {
    format!("paper-{}", paper.name)
}

/// The section on a paper. It ends with links to the experiments that come from it.
#[component]
pub fn PaperSection(&Props { paper }: &Props) -> Html {
    let title = paper.title.map(tr);
    let experiments = LISTINGS.iter().filter(|listing| listing.paper == Some(paper.name));
    html! {
        <section id={section_id(paper)} class="paper-section" tabindex="-1">
            <header>
                <GamePicture game={paper.game} />
                <div>
                    <h2>{ tr(paper.question) }</h2>
                    <p class="paper-authors">{ tr(paper.authors) }</p>
                    if let Some(title) = &title {
                        <cite lang={title.contains(is_wide).then_some("ja")}>{ title }</cite>
                    }
                </div>
            </header>
            <dl class="paper-story">
                <div>
                    <dt>{ text!("What they did") }</dt>
                    <dd>{ tr(paper.summary) }</dd>
                </div>
                <div>
                    <dt>{ text!("How we test it") }</dt>
                    <dd>{ tr(paper.method) }</dd>
                </div>
            </dl>
            <ul class="paper-claims">
                for claim in paper.claims {
                    <ClaimItem {claim} />
                }
            </ul>
            <p class="eyebrow">{ text!("Experiments that come from this paper") }</p>
            <ul class="paper-experiments">
                for listing in experiments {
                    <li><a href={link::to_builtin(listing.name)}>{ tr(listing.title) }</a></li>
                }
            </ul>
        </section>
    }
}
