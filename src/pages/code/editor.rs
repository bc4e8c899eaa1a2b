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
    /// The text of the script.
    pub script: AttrValue,
    /// The editor loads `script` only when this number changes, so that it never undoes typing.
    pub load_count: u32,
    /// The script's first error, which is marked at its line.
    pub fault: Option<Message>,
    /// This is given the whole script whenever the reader changes it.
    pub on_change: Callback<String>,
    /// This is told when the reader presses the keys that run the script.
    pub on_run: Callback<()>,
}

/// An editor for one script.
#[component]
pub fn Editor(props: &Props) -> Html {
    let parent = use_node_ref();
    // CodeMirror outlives this render, so it looks up the latest callbacks each time.
    let latest = use_mut_ref(|| props.clone());
    latest.replace(props.clone());

    let mounted = use_state(|| None::<Result<CodeMirror, String>>);
    let set_mounted = mounted.setter();
    use_effect_with(parent.clone(), move |parent| {
        // Each callback is cloned before it is called, because it causes a render.
        let on_change = {
            let latest = latest.clone();
            move |script| {
                let on_change = latest.borrow().on_change.clone();
                on_change.emit(script);
            }
        };
        let on_run = move || {
            let on_run = latest.borrow().on_run.clone();
            on_run.emit(());
        };
        let options = mount_options(parent, on_change, on_run);
        spawn_local(async move { set_mounted.set(Some(CodeMirror::mount(&options).await)) });
    });

    let editor = (*mounted).clone().and_then(Result::ok);
    let script = props.script.clone();
    use_effect_with((editor.clone(), props.load_count), move |(editor, _)| {
        if let Some(editor) = editor {
            editor.load(&script);
        }
    });
    use_effect_with((editor, props.fault.clone()), |(editor, fault)| {
        if let Some(editor) = editor {
            editor.mark(fault.as_ref());
        }
    });
    html! {
        <>
            <div class="editor" lang="en" ref={parent} />
            if let Some(Err(why)) = &*mounted {
                <p class="alert" role="alert">
                    { text!("Part of Turncoat could not be loaded ({why}).", why) }
                </p>
            }
        </>
    }
}

/// The options that `www/editor.js` takes.
fn mount_options(
    parent: &NodeRef,
    on_change: impl Fn(String) + 'static,
    on_run: impl Fn() + 'static,
) -> Object {
    let options = Object::new();
    for (name, value) in [
        ("parent", parent.get().into()),
        ("label", text!("Script").into()),
        ("onChange", Closure::<dyn Fn(String)>::new(on_change).into_js_value()),
        ("onRun", Closure::<dyn Fn()>::new(on_run).into_js_value()),
    ] {
        // Setting a property of a plain object can't fail.
        let _ = Reflect::set(&options, &name.into(), &value);
    }
    options
}

/// The handle that `www/editor.js` gives on an editor.
#[derive(Clone, PartialEq)]
struct CodeMirror(JsValue);

impl CodeMirror {
    /// Loads the editor's code and puts an editor on the page, or says why that has failed.
    async fn mount(options: &Object) -> Result<Self, String> {
        JsFuture::from(mount_editor(options)).await.map(Self).map_err(|error| describe(&error))
    }

    /// Replaces the editor's text.
    fn load(&self, script: &str) {
        self.call("load", &Array::of1(&script.into()));
    }

    /// Marks the place of `fault`. The mark is cleared if there is no fault, or if it has no place.
    fn mark(&self, fault: Option<&Message>) {
        let mut arguments = Array::new();
        if let Some(fault) = fault
            && let Some(line) = fault.number("line")
            && let Some(column) = fault.number("column")
        {
            let words = fault.to_string();
            arguments = Array::of3(&words.into(), &(line as f64).into(), &(column as f64).into());
        }
        self.call("mark", &arguments);
    }

    /// Calls one of the handle's methods. If that throws, the editor is just left as it was.
    fn call(&self, name: &str, arguments: &Array) {
        if let Ok(method) = Reflect::get(&self.0, &name.into()) {
            let _ = method.unchecked_into::<Function>().apply(&self.0, arguments);
        }
    }
}
