//! A box that enlarges or shrinks its content to fit.

use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The content, which keeps its proportions.
    pub children: Html,
}

/// Scales its children to the largest size that the box holds.
///
/// Scaling does not change the width that they are laid out for, so a chart is not laid out again,
/// and its tooltips stay at their dots.
#[component]
pub fn Fitted(Props { children }: &Props) -> Html {
    let frame = use_node_ref();
    let content = use_node_ref();
    let scale = use_state_eq(|| 1.0);
    let setter = scale.setter();
    use_effect_with((frame.clone(), content.clone()), move |(frame, content)| {
        let elements = frame.cast().zip(content.cast());
        let observer =
            elements.and_then(|(frame, content)| ScaleObserver::start(frame, content, setter));
        move || drop(observer)
    });
    html! {
        <div class="fitted" ref={frame}>
            <div ref={content} style={format!("--scale:{}", *scale)}>{ children.clone() }</div>
        </div>
    }
}

/// Reports the scale that fits whenever the frame or its content is resized, until this is dropped.
struct ScaleObserver {
    /// The browser's observer.
    observer: ResizeObserver,
    /// The observer's callback, which must live as long as it does.
    _on_resize: Closure<dyn Fn()>,
}

impl ScaleObserver {
    fn start(frame: HtmlElement, content: HtmlElement, scale: UseStateSetter<f64>) -> Option<Self> {
        let observed = [frame.clone(), content.clone()];
        let on_resize = Closure::<dyn Fn()>::new(move || {
            let ratio = |room: i32, size: i32| f64::from(room) / f64::from(size.max(1));
            let across = ratio(frame.client_width(), content.offset_width());
            let down = ratio(frame.client_height(), content.offset_height());
            scale.set(across.min(down));
        });
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        for element in &observed {
            observer.observe(element);
        }
        Some(Self { observer, _on_resize: on_resize })
    }
}

impl Drop for ScaleObserver {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
