//! Has the linker say what each function refers to, which is what splitting the wasm needs.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_wasm = env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm");
    if cfg!(feature = "split") && is_wasm {
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
}
