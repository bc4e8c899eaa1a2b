//! The functions that we add to Rhai: access to our data types, mathematics and randomness.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine};

use super::call_state::CallState;
use crate::data::{List, Record};
use crate::limits;
use crate::literal::Literal;

/// Lets scripts read and print lists, and records with these `properties`.
pub fn register_data(engine: &mut Engine, properties: &[&'static str]) {
    engine.register_type_with_name::<Record>("record");
    for &name in properties {
        engine.register_get(name, move |record: &mut Record| record.get(name));
    }

    engine
        .register_type_with_name::<List>("list")
        .register_iterator::<List>()
        .register_indexer_get(|list: &mut List, index: i64| list.get(index))
        .register_get("len", |list: &mut List| list.items.len() as i64)
        .register_fn("len", |list: &mut List| list.items.len() as i64);

    let to_text = |value: Dynamic| Literal(&value).truncated(limits::PRINTED_CHARS);
    for name in ["print", "debug", "to_string", "to_debug"] {
        engine.register_fn(name, move |record: Record| to_text(Dynamic::from(record)));
        engine.register_fn(name, move |list: List| to_text(Dynamic::from(list)));
        engine.register_fn(name, move |items: Array| to_text(Dynamic::from_array(items)));
    }
}

/// Adds mathematical functions from `libm`, which gives the same digits on every machine.
pub fn register_math(engine: &mut Engine) {
    let mut register_unary = |name: &str, function: fn(f64) -> f64| {
        engine.register_fn(name, function);
        engine.register_fn(name, move |whole: i64| function(whole as f64));
    };
    register_unary("sqrt", libm::sqrt);
    register_unary("exp", libm::exp);
    register_unary("ln", libm::log);
    register_unary("floor", libm::floor);
    register_unary("round", libm::round);
    register_unary("to_float", |number| number);

    engine
        .register_fn("pow", libm::pow)
        .register_fn("pow", |base: f64, power: i64| libm::pow(base, power as f64))
        .register_fn("pow", |base: i64, power: i64| libm::pow(base as f64, power as f64))
        .register_fn("to_int", |number: f64| number as i64)
        .register_fn("to_int", |whole: i64| whole);
}

/// Adds `random`, `roll` and `pick`, which draw from the stream in `state`.
pub fn register_randomness(engine: &mut Engine, state: &Rc<CallState>) {
    engine.register_fn("random", {
        let state = Rc::clone(state);
        move || state.stream.borrow_mut().fraction()
    });
    engine.register_fn("roll", {
        let state = Rc::clone(state);
        move |sides: i64| {
            // The upper bound fits a `usize` on every target.
            let sides = sides.clamp(1, i32::MAX.into()) as usize;
            1 + state.stream.borrow_mut().below(sides) as i64
        }
    });
    engine.register_fn("pick", {
        let state = Rc::clone(state);
        move |items: Array| {
            state.stream.borrow_mut().pick(items.into_iter()).unwrap_or(Dynamic::UNIT)
        }
    });
}
