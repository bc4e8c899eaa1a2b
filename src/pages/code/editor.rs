//! The editor. It is CodeMirror, which `www/editor.js` sets up and which loads only here.

use js_sys::{Array, Function, Object, Reflect};
use turncoat_core::{Message, text};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::describe;
use crate::browser::imports::mount_editor;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub text: AttrValue,
    /// Counts the times that `text` was replaced other than by typing.
    pub edition: u32,
    pub fault: Option<Message>,
    pub on_change: Callback<String>,
    pub on_run: Callback<()>,
}

fn tell(editor: &JsValue, method: &str, arguments: &[JsValue]) {
    let _ = Reflect::get(editor, &method.into()).and_then(|method| {
        method.unchecked_into::<Function>().apply(editor, &Array::from_iter(arguments))
    });
}

#[component]
pub fn Editor(props: &Props) -> Html {
    let (node, latest) = (use_node_ref(), use_mut_ref(|| props.clone()));
    latest.replace(props.clone());
    let editor = use_state(|| None::<Result<JsValue, String>>);
    let (keep, parent) = (editor.setter(), node.clone());
    use_effect_with((), move |()| {
        let runner = latest.clone();
        // Cloned first: the answer draws this again.
        let on_change = Closure::<dyn Fn(String)>::new(move |text: String| {
            let tell = latest.borrow().on_change.clone();
            tell.emit(text)
        });
        let on_run = Closure::<dyn Fn()>::new(move || {
            let tell = runner.borrow().on_run.clone();
            tell.emit(())
        });
        let options = Object::new();
        for (name, value) in [
            ("parent", parent.get().into()),
            ("label", text!("Script").into()),
            ("onChange", on_change.into_js_value()),
            ("onRun", on_run.into_js_value()),
        ] {
            let _ = Reflect::set(&options, &name.into(), &value);
        }
        spawn_local(async move {
            let mounted = JsFuture::from(mount_editor(&options)).await;
            keep.set(Some(mounted.map_err(|error| describe(&error))));
        });
    });
    let (ready, text) = ((*editor).clone().and_then(Result::ok), props.text.clone());
    use_effect_with((ready.clone(), props.edition), move |(editor, _)| {
        editor.iter().for_each(|editor| tell(editor, "load", &[text.as_str().into()]))
    });
    use_effect_with((ready, props.fault.clone()), |(editor, fault)| {
        let mark = fault.as_ref().and_then(|why| {
            Some(vec![
                why.to_string().into(),
                (why.number("line")? as f64).into(),
                (why.number("column")? as f64).into(),
            ])
        });
        editor.iter().for_each(|editor| tell(editor, "mark", mark.as_deref().unwrap_or_default()));
    });
    html! {
        <>
            <div class="editor" lang="en" ref={node} />
            if let Some(Err(why)) = &*editor {
                <p class="alert" role="alert">
                    { text!("Part of Turncoat could not be loaded ({why}).", why) }
                </p>
            }
        </>
    }
}
