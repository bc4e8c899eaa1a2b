//! Measuring the box that a chart must fit.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::browser::window;

/// The width that is assumed until the element has been measured.
const INITIAL_WIDTH: i32 = 720;
/// No chart is laid out narrower than this.
const LEAST_WIDTH: f64 = 240.0;

/// The width of the element at `node`, which is kept up to date.
#[hook]
pub fn use_width(node: &NodeRef) -> f64 {
    let width = use_state_eq(|| INITIAL_WIDTH);
    let setter = width.setter();
    use_effect_with(node.clone(), move |node| {
        let observer = node
            .cast::<Element>()
            .and_then(|element| WidthObserver::start(&element, move |width| setter.set(width)));
        move || drop(observer)
    });
    f64::from(*width).max(LEAST_WIDTH)
}

/// Reports an element's width whenever it is resized, until this is dropped.
struct WidthObserver {
    /// The browser's observer.
    observer: ResizeObserver,
    /// The observer's callback, which must live as long as it does.
    _on_resize: Closure<dyn Fn()>,
}

impl WidthObserver {
    /// Reports the width of `element` now, and after each resizing.
    fn start(element: &Element, on_width: impl Fn(i32) + 'static) -> Option<Self> {
        on_width(element.client_width());
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || on_width(measured.client_width()));
        let measure = measure.into_js_value();
        // The measuring waits for the next frame, because redrawing changes the element's height
        // and an observer must not trigger itself.
        let on_resize = Closure::<dyn Fn()>::new(move || {
            let _ = window().request_animation_frame(measure.unchecked_ref());
        });
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _on_resize: on_resize })
    }
}

impl Drop for WidthObserver {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
