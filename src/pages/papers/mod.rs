//! The papers, their claims, and our verdict on each.
//!
//! The figures are those that the lab's example `claims` recorded, so this page plays no games.
//! `#/papers/NAME` opens it at one paper.

mod claim;
mod paper;
mod verdict;

use turncoat_core::{text, tr};
use turncoat_lab::claims::{Claim, Conclusion, PAPERS, Paper};
use yew::prelude::*;

use crate::browser;
use paper::{PaperSection, section_id};
use verdict::verdict_mark;

/// The page at `#/papers`.
#[component]
pub fn PapersPage() -> Html {
    use_effect_with((), |()| {
        browser::enter_page(&text!("Do the papers hold up?"));
        if let Some(paper) = addressed_paper(&browser::fragment()) {
            go_to(paper);
        }
    });
    html! {
        <div class="papers">
            <header class="catalogue-header">
                <p class="eyebrow"><a href="#/experiments">{ text!("Experiments") }</a></p>
                <h1>{ text!("Do the papers hold up?") }</h1>
                <p class="lede">
                    { text!(
                        "We rebuilt the games and players of five research papers, and tested \
                         what each one claims. You can repeat every test in your browser."
                    ) }
                </p>
                <p><b>{ overall_verdict() }</b></p>
                <p class="muted">
                    { text!(
                        "Weigh these marks with care. Two of the papers report no results, so \
                         there we chose the opponents and the test ourselves. The Q-learning \
                         study leaves out its settings, so ours are guesses."
                    ) }
                </p>
            </header>
            <ul class="paper-index">{ for PAPERS.iter().map(index_item) }</ul>
            <p class="paper-legend muted">
                { text!("Each mark is one of the paper's claims:") }
                <span>{ verdict_mark(Conclusion::Holds) }{ text!("Supported") }</span>
                <span>{ verdict_mark(Conclusion::Differs) }{ text!("We disagree") }</span>
                <span>{ verdict_mark(Conclusion::TooFewGames) }{ text!("Still open") }</span>
            </p>
            <p class="paper-help muted">
                { text!(
                    "A rise from 50% to 53% is 3 percentage points. A 95% interval is the range in \
                     which the true figure probably lies, allowing for luck. Where we differ from \
                     a paper, the cause may be our reading of it."
                ) }
            </p>
            for paper in PAPERS {
                <PaperSection {paper} />
            }
        </div>
    }
}

/// Our recorded verdict on each claim of `paper`.
fn conclusions(paper: &Paper) -> impl Iterator<Item = Conclusion> {
    paper.claims.iter().filter_map(Claim::recorded).map(|measurement| measurement.conclusion)
}

/// A sentence that counts the verdicts of each kind.
fn overall_verdict() -> String {
    let all: Vec<Conclusion> = PAPERS.iter().flat_map(conclusions).collect();
    let supported = all.iter().filter(|conclusion| conclusion.supports_claim()).count();
    let contradicted = all.iter().filter(|conclusion| conclusion.contradicts_claim()).count();
    text!(
        "Of {claims} claims, our games support {supported}, disagree with {contradicted}, and \
         leave {open} open.",
        claims = all.len(),
        supported,
        contradicted,
        open = all.len() - supported - contradicted,
    )
}

/// A link to the section on `paper`, with a mark for each of its verdicts.
fn index_item(paper: &'static Paper) -> Html {
    let labels: Vec<String> = conclusions(paper).map(Conclusion::label).collect();
    let labels = labels.join(&text!("; "));
    // A link to the present address changes nothing, so a click moves to the section by itself.
    let onclick = move |_| go_to(paper);
    html! {
        <li>
            <a href={format!("#/papers/{}", paper.name)} {onclick}>{ tr(paper.question) }</a>
            <span class="muted">{ tr(paper.citation) }</span>
            <span class="paper-marks" role="img" aria-label={labels.clone()} title={labels}>
                { for conclusions(paper).map(verdict_mark) }
            </span>
        </li>
    }
}

/// The paper that `fragment` names after `#/papers/`.
fn addressed_paper(fragment: &str) -> Option<&'static Paper> {
    let name = fragment.split('/').nth(2)?.trim_end_matches(['.', '。']);
    Paper::named(&name.to_ascii_lowercase())
}

/// Brings the section on `paper` to the top of the window, and gives it the focus.
fn go_to(paper: &Paper) {
    let id = section_id(paper);
    browser::focus(&id);
    if let Some(section) = browser::document().get_element_by_id(&id) {
        section.scroll_into_view();
    }
}
