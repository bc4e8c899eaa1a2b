//! A Rhai engine as scripts get it: the pure parts of the language, our data types, seeded
//! randomness and our limits.

mod call_state;
pub mod edits;
mod functions;
mod growth;
mod sorting;

use std::rc::Rc;

use rhai::packages::{
    ArithmeticPackage, BasicArrayPackage, BasicFnPackage, BasicIteratorPackage, BasicMapPackage,
    BasicStringPackage, LogicPackage, MoreStringPackage, Package,
};
use rhai::{Dynamic, Engine};

pub use call_state::CallState;

use crate::limits;

/// The parts of Rhai that scripts may not use. `eval` and `Fn` run code that was never checked,
/// `curry` and `this` hold values where the limits can't measure them, and the digits of `**`
/// differ between machines.
const DISABLED_SYMBOLS: [&str; 6] = ["eval", "Fn", "curry", "this", "**", "**="];

/// The most strings that Rhai keeps for reuse.
const INTERNED_STRINGS: usize = 256;

/// Builds an engine whose records have these `properties`, and whose calls use `state`.
pub fn build(properties: &[&'static str], state: &Rc<CallState>) -> Engine {
    let mut engine = Engine::new_raw();
    register_packages(&mut engine);
    set_limits(&mut engine);
    capture_printing(&mut engine, state);
    count_operations(&mut engine, state);
    measure_variables(&mut engine, state);
    edits::register_setters(&mut engine, properties);
    functions::register_data(&mut engine, properties);
    functions::register_math(&mut engine);
    functions::register_randomness(&mut engine, state);
    sorting::register(&mut engine);
    growth::register(&mut engine);
    engine
}

/// Adds those of Rhai's packages that reach nothing outside the script.
fn register_packages(engine: &mut Engine) {
    ArithmeticPackage::new().register_into_engine(engine);
    BasicArrayPackage::new().register_into_engine(engine);
    BasicFnPackage::new().register_into_engine(engine);
    BasicIteratorPackage::new().register_into_engine(engine);
    BasicMapPackage::new().register_into_engine(engine);
    BasicStringPackage::new().register_into_engine(engine);
    LogicPackage::new().register_into_engine(engine);
    MoreStringPackage::new().register_into_engine(engine);
}

/// Sets the limits that Rhai enforces by itself.
fn set_limits(engine: &mut Engine) {
    engine
        // Rhai counts our own call to the script's function as one operation.
        .set_max_operations(limits::OPERATIONS + 1)
        .set_max_call_levels(limits::CALL_DEPTH)
        .set_max_expr_depths(limits::EXPRESSION_DEPTH, limits::EXPRESSION_DEPTH)
        .set_max_array_size(limits::ITEMS)
        .set_max_map_size(limits::ITEMS)
        .set_max_string_size(limits::STRING_BYTES)
        .set_max_variables(limits::VARIABLES)
        .set_max_strings_interned(INTERNED_STRINGS)
        .set_fail_on_invalid_map_property(false);
    for symbol in DISABLED_SYMBOLS {
        engine.disable_symbol(symbol);
    }
}

/// Sends the output of `print` and `debug` to `state`.
fn capture_printing(engine: &mut Engine, state: &Rc<CallState>) {
    engine.on_print({
        let state = Rc::clone(state);
        move |text| state.print(text)
    });
    engine.on_debug({
        let state = Rc::clone(state);
        move |text, _source, _position| state.print(text)
    });
}

/// Ends a call once it passes [`limits::TOTAL_OPERATIONS`].
fn count_operations(engine: &mut Engine, state: &Rc<CallState>) {
    let state = Rc::clone(state);
    engine.on_progress(move |_| {
        state.count_operation();
        // This runs at every operation, and `then_some` would build and drop its value each time.
        if state.has_passed_total_operations() { Some(Dynamic::UNIT) } else { None }
    });
}

/// Checks the size of each variable that is read after [`limits::UNMEASURED_OPERATIONS`].
fn measure_variables(engine: &mut Engine, state: &Rc<CallState>) {
    let state = Rc::clone(state);
    #[expect(deprecated, reason = "Rhai marks `on_var` as volatile, and our version is pinned")]
    engine.on_var(move |name, _, context| {
        if state.operations() > limits::UNMEASURED_OPERATIONS
            && let Some(value) = context.scope().get(name)
        {
            limits::check_size(value)?;
        }
        // Rhai then looks the variable up as usual.
        Ok(None)
    });
}
