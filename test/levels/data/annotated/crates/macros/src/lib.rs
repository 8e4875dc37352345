#[macro_use]
mod definitions;

#[deny(unused_variables)]
pub fn body_beats_call() {
    in_body!();
}

pub fn definition_is_ignored() {
    on_definition!();
}

#[allow(unused_attributes)]
pub fn call_is_ignored() {
    #[deny(unused_variables)]
    on_call!();
}

#[deny(unused_variables)] // <around-call>
pub fn function_around_call() {
    around_call!();
}

wrapping! {
    pub fn wrapped() -> u8 {
        let mut a = 1; //~ deny: unused_mut from wrapping because "the macro says so"
        let mut b = 1; //~ deny: unused_mut from wrapping because "the macro says so"
        a + b
    }
}

any_level! {
    deny,
    pub fn level_by_argument() {
        let _a = (1); //~ deny: unused_parens from any-level
        let _b = (2); //~ deny: unused_parens from any-level
    }
}

#[procedural::strict] // <added>
pub fn a_macro_adds_a_level(a: u8) { //~ deny: unused_variables from added
    let b = 1; //~ deny: unused_variables from added
}

#[procedural::lenient]
#[deny(unused_variables)]
pub fn a_macro_strips_a_level(a: u8) {} //~ warn: unused_variables from default

#[derive(procedural::Old)]
pub struct Warned; //~ warn: acme::old_api from default

// lintgate: deny(acme::old_api, reason = "port it first")
#[derive(procedural::Old)]
pub struct Denied; //~ deny: acme::old_api from crates/macros/src/lib.rs:52 because "port it first"

// lintgate: allow(acme::old_api, reason = "it stays")
#[derive(procedural::Old)]
pub struct Allowed;
