#![deny(warnings)] // <deny-warnings>

#[warn(warnings)]
pub mod later;

pub fn lowered(a: Option<u8>) {
    let mut b = a.unwrap();
    println!("{b}");
}

pub fn never_beats_a_forbid() {
    let _a: u8 = unsafe { std::mem::zeroed() }; //~ forbid: unsafe_code from workspace-unsafe
}

#[deny(unused_mut)] // <attribute-wins>
pub fn never_beats_an_attribute() {
    let mut a = 1; //~ deny: unused_mut from attribute-wins
    println!("{a}");
}

pub fn turned_on_here_only() -> u8 { //~ deny: clippy::must_use_candidate from deny-warnings
    1
}

#[allow(warnings)]
pub fn raised(a: u8) {} //~ deny: unused_variables from override-deny
