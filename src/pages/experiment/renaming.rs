//! What the fields for a title and for a label have in common.

use web_sys::Element;
use yew::prelude::*;

use crate::browser;

/// The class of a field that renames something as soon as it loses the focus.
pub const FIELD_CLASS: &str = "name-field";

/// Puts `typed` on one line, without the characters that no title or label may hold.
pub fn one_line(typed: &str) -> String {
    let is_gap = |letter: char| {
        letter == ' ' || letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}')
    };
    typed.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Makes sure that a press which ends a renaming still becomes a click.
///
/// The new name can move the pressed button before the pointer is released, so the button captures
/// the pointer.
pub fn keep_click(event: PointerEvent) {
    let focused = browser::document().active_element();
    if focused.is_some_and(|element| element.class_name() == FIELD_CLASS)
        && let Some(target) = event.target_dyn_into::<Element>()
        && let Ok(Some(pressed)) = target.closest("a, button, summary")
    {
        let _ = pressed.set_pointer_capture(event.pointer_id());
    }
}
