//! The language as a script has it: Rhai's pure parts, our data, and seeded randomness.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::packages::{
    ArithmeticPackage, BasicArrayPackage, BasicFnPackage, BasicIteratorPackage, BasicMapPackage,
    BasicStringPackage, LogicPackage, MoreStringPackage, Package,
};
use rhai::{Array, Dynamic, Engine, EvalAltResult, FnPtr, NativeCallContext, Position};
use turncoat_core::{Stream, pulse};

use crate::data::{List, Record, Written};
use crate::{edits, growth, limits};

pub type Outcome<T> = Result<T, Box<EvalAltResult>>;

/// What the call under way has of the outside.
pub struct Desk {
    pub stream: RefCell<Stream>,
    pub printed: RefCell<Vec<String>>,
    /// Its operations so far, with those that Rhai leaves out of its own count.
    operations: Cell<u64>,
}

impl Desk {
    /// Does the `work` of one call, counting its operations from zero.
    pub fn count<T>(&self, work: impl FnOnce() -> Outcome<T>) -> Outcome<T> {
        self.operations.set(0);
        let outcome = work();
        // Some of Rhai's functions, such as `dedup`, ignore an error in the function that they call.
        if outcome.is_ok() && self.is_spent() {
            return Err(EvalAltResult::ErrorTerminated(Dynamic::UNIT, Position::NONE).into());
        }
        outcome
    }

    /// Whether the latest call passed [`limits::ALL_OPERATIONS`].
    pub fn is_spent(&self) -> bool {
        self.operations.get() > limits::ALL_OPERATIONS
    }

    fn print(&self, text: &str) {
        let ([lines, length], mut printed) = (limits::PRINTED, self.printed.borrow_mut());
        let plain = |letter: char| if letter.is_control() { ' ' } else { letter };
        if printed.len() < lines {
            printed.push(text.chars().take(length).map(plain).collect());
        } else if printed.len() == lines {
            printed.push("…".to_owned());
        }
    }
}

/// An engine whose records have these `properties`.
pub fn engine(properties: impl Iterator<Item = &'static str>) -> (Engine, Rc<Desk>) {
    let desk = Rc::new(Desk {
        stream: RefCell::new(Stream::new(0)),
        printed: RefCell::default(),
        operations: Cell::new(0),
    });
    let mut engine = Engine::new_raw();
    ArithmeticPackage::new().register_into_engine(&mut engine);
    BasicArrayPackage::new().register_into_engine(&mut engine);
    BasicFnPackage::new().register_into_engine(&mut engine);
    BasicIteratorPackage::new().register_into_engine(&mut engine);
    BasicMapPackage::new().register_into_engine(&mut engine);
    BasicStringPackage::new().register_into_engine(&mut engine);
    LogicPackage::new().register_into_engine(&mut engine);
    MoreStringPackage::new().register_into_engine(&mut engine);
    confine(&mut engine, &desk);
    add_data(&mut engine, properties);
    add_numbers(&mut engine);
    add_chance(&mut engine, &desk);
    add_sorting(&mut engine);
    growth::bound(&mut engine);
    (engine, desk)
}

fn confine(engine: &mut Engine, desk: &Rc<Desk>) {
    engine
        // Our own call to the script's function is one more.
        .set_max_operations(limits::OPERATIONS + 1)
        .set_max_call_levels(limits::CALLS)
        .set_max_expr_depths(limits::NESTING, limits::NESTING)
        .set_max_array_size(limits::ITEMS)
        .set_max_map_size(limits::ITEMS)
        .set_max_string_size(limits::TEXT)
        .set_max_variables(limits::VARIABLES)
        .set_max_strings_interned(256)
        .set_fail_on_invalid_map_property(false);
    // `curry` and `this` hold values out of the limits' sight, and `**` differs between machines.
    for symbol in ["eval", "Fn", "curry", "this", "**", "**="] {
        engine.disable_symbol(symbol);
    }
    let [printer, debugger, counter, watcher] = [(); 4].map(|()| Rc::clone(desk));
    engine
        .on_print(move |text| printer.print(text))
        .on_debug(move |text, _, _| debugger.print(text));
    engine.on_progress(move |_| {
        let operations = counter.operations.get() + 1;
        counter.operations.set(operations);
        operations.is_multiple_of(1024).then(pulse::beat);
        // This runs at every operation, and `then_some` would build and drop its value each time.
        if counter.is_spent() { Some(Dynamic::UNIT) } else { None }
    });
    #[expect(
        deprecated,
        reason = "Rhai marks it as volatile, not as going; our version is pinned"
    )]
    engine.on_var(move |name, _, context| {
        if watcher.operations.get() > limits::UNWATCHED {
            context.scope().get(name).map_or(Ok(()), limits::check)?;
        }
        Ok(None)
    });
}

fn add_data(engine: &mut Engine, properties: impl Iterator<Item = &'static str>) {
    engine.register_type_with_name::<Record>("record").register_type_with_name::<List>("list");
    let properties: Vec<&'static str> = properties.collect();
    edits::allow(engine, &properties);
    for name in properties {
        engine.register_get(name, move |record: &mut Record| record.get(name));
    }
    engine
        .register_iterator::<List>()
        .register_indexer_get(|list: &mut List, at: i64| list.get(at))
        .register_get("len", |list: &mut List| list.items.len() as i64)
        .register_fn("len", |list: &mut List| list.items.len() as i64);
    let brief = |value: Dynamic| {
        Written(&value).to_string().chars().take(limits::PRINTED[1]).collect::<String>()
    };
    for name in ["print", "debug", "to_string", "to_debug"] {
        engine.register_fn(name, move |record: Record| brief(Dynamic::from(record)));
        engine.register_fn(name, move |list: List| brief(Dynamic::from(list)));
        engine.register_fn(name, move |items: Array| brief(Dynamic::from_array(items)));
    }
}

/// From `libm`, which gives the same digits everywhere.
fn add_numbers(engine: &mut Engine) {
    for (name, function) in [
        ("sqrt", libm::sqrt as fn(f64) -> f64),
        ("exp", libm::exp),
        ("ln", libm::log),
        ("floor", libm::floor),
        ("round", libm::round),
        ("to_float", |number| number),
    ] {
        engine
            .register_fn(name, function)
            .register_fn(name, move |whole: i64| function(whole as f64));
    }
    engine
        .register_fn("pow", libm::pow)
        .register_fn("pow", |base: f64, power: i64| libm::pow(base, power as f64))
        .register_fn("pow", |base: i64, power: i64| libm::pow(base as f64, power as f64))
        .register_fn("to_int", |number: f64| number as i64)
        .register_fn("to_int", |whole: i64| whole);
}

fn add_chance(engine: &mut Engine, desk: &Rc<Desk>) {
    let [fraction, roll, pick] = [(); 3].map(|()| Rc::clone(desk));
    engine
        .register_fn("random", move || fraction.stream.borrow_mut().fraction())
        .register_fn("roll", move |sides: i64| {
            1 + roll.stream.borrow_mut().below(sides.clamp(1, i32::MAX.into()) as usize) as i64
        })
        .register_fn("pick", move |items: Array| {
            pick.stream.borrow_mut().pick(items.into_iter()).unwrap_or(Dynamic::UNIT)
        });
}

/// An insertion sort: the library's panics if a comparison contradicts itself.
fn sort(
    items: &mut Array,
    mut after: impl FnMut(&Dynamic, &Dynamic) -> Outcome<bool>,
) -> Outcome<()> {
    for next in 1..items.len() {
        let (mut low, mut high) = (0, next);
        while low < high {
            let middle = (low + high) / 2;
            if after(&items[middle], &items[next])? { high = middle } else { low = middle + 1 }
        }
        items[low..=next].rotate_right(1);
    }
    Ok(())
}

fn sort_by(context: NativeCallContext<'_>, items: &mut Array, compare: FnPtr) -> Outcome<()> {
    sort(items, |a, b| {
        let order: Dynamic = compare.call_within_context(&context, (a.clone(), b.clone()))?;
        Ok(order.as_int().is_ok_and(|order| order > 0)
            || order.as_float().is_ok_and(|order| order > 0.0)
            || order.as_bool() == Ok(false))
    })
}

fn add_sorting(engine: &mut Engine) {
    for (suffix, sign) in [("", ">"), ("_desc", "<")] {
        let plain = move |context: NativeCallContext<'_>, items: &mut Array| {
            sort(items, |a, b| context.call_native_fn(sign, (a.clone(), b.clone())))
        };
        engine.register_fn(format!("sort{suffix}"), plain).register_fn(
            format!("order{suffix}"),
            move |context: NativeCallContext<'_>, mut items: Array| {
                plain(context, &mut items).map(|()| items)
            },
        );
    }
    for suffix in ["", "_by"] {
        engine.register_fn(format!("sort{suffix}"), sort_by).register_fn(
            format!("order{suffix}"),
            |context: NativeCallContext<'_>, mut items: Array, compare: FnPtr| {
                sort_by(context, &mut items, compare).map(|()| items)
            },
        );
    }
}
