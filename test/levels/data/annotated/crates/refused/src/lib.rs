#![forbid(unused_mut)]

#[allow(unused_mut)] //~ error: E0453
pub fn late_lints_are_still_found(a: u8) {} //~ warn: unused_variables from default
