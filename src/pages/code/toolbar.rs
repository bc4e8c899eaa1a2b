//! The buttons under the editor.

use turncoat_classroom::drafts::Draft;
use turncoat_core::text;
use yew::prelude::*;

use super::state::TestKind;
use crate::browser::offer;
use crate::components::copy_button::CopyButton;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The draft in the editor.
    pub draft: Draft,
    /// The address that opens the draft in the editor, if it can be put in one.
    pub address: Option<String>,
    /// This is told of each test that the reader asks for.
    pub on_test: Callback<TestKind>,
}

/// The buttons that test a draft, share it and download it.
#[component]
pub fn Toolbar(Props { draft, address, on_test }: &Props) -> Html {
    let start_test = |kind: TestKind| on_test.reform(move |_| kind);
    let draft = draft.clone();
    let on_download = move |_| {
        let file_name = format!("{}.rhai", draft.label().replace('.', " "));
        let _ = offer(&file_name, &draft.script);
    };
    html! {
        <div class="tools">
            <button class="primary" onclick={start_test(TestKind::WinRate)}>
                { text!("Measure it") }
            </button>
            <button onclick={start_test(TestKind::Accuracy)}>
                { text!("Chart its accuracy") }
            </button>
            <button onclick={start_test(TestKind::Watch)}>{ text!("Watch a game") }</button>
            if let Some(address) = address {
                <CopyButton label={text!("Copy link")} text={address.clone()} />
            }
            <button onclick={on_download}>{ text!("Download") }</button>
        </div>
    }
}
