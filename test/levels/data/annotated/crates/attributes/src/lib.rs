pub fn defaults() {
    let a = 1; //~ warn: unused_variables from default
    let _b: u8 = 256; //~ deny: overflowing_literals from default
    let c = 1; //~ warn: unused_variables from default
}

#[deny(unused_variables, reason = "every value counts")] // <outer>
pub mod nesting {
    pub fn first(a: u8) {} //~ deny: unused_variables from outer because "every value counts"

    #[warn(unused_variables)] // <inner>
    pub fn inner(a: u8) {} //~ warn: unused_variables from inner

    pub fn again(a: u8) {} //~ deny: unused_variables from outer because "every value counts"

    pub fn parameter(#[allow(unused_variables)] a: u8) {}
}

#[deny(unused_variables)]
#[warn(unused)] // <group-last>
pub fn a_lint_does_not_outrank_its_group(a: u8) {} //~ warn: unused_variables from group-last

#[deny(unused)] // <group>
pub fn a_group(a: u8) -> u8 { //~ deny: unused_variables from group
    let mut b = 1; //~ deny: unused_mut from group
    b + 1
}

#[deny(clippy::style)] // <category>
pub fn a_category() -> u8 {
    return 1; //~ deny: clippy::needless_return from category
}

#[forbid(unused_variables)] // <forbid>
pub fn forbidden(a: u8) {} //~ forbid: unused_variables from forbid

#[forbid(unused_parens)] // <holds>
pub mod deny_under_forbid {
    #[deny(unused_parens)]
    pub fn f() {
        let _a = (1); //~ forbid: unused_parens from holds
    }
}

#[forbid(unused)]
pub mod forbidden_group {
    #[allow(unused_variables)] //~ warn: forbidden_lint_groups
    pub fn f(a: u8) {}
}

// Nothing here is left for later.
#[deny(warnings)]
pub fn reason_above(a: u8) {} //~ deny: unused_variables because "Nothing here is left for later."

/// Documentation is no reason.
#[deny(unused_variables)] /* The comment beside it is. */
pub fn reason_beside(a: u8) {} //~ deny: unused_variables because "The comment beside it is."

#[deny(warnings)] // <warnings>
pub mod all_warnings {
    #[warn(unused_variables)]
    pub fn beats_an_inner_warn(a: u8) {} //~ deny: unused_variables from warnings

    #[warn(warnings)]
    pub fn cancelled(a: u8) {} //~ warn: unused_variables from default

    #[forbid(unused)]
    pub mod exempt {
        #[allow(unused_mut)] //~ warn: forbidden_lint_groups
        pub fn f() {}
    }
}

#[allow(warnings)]
pub fn denied_lints_stay(a: u8) {
    let _b: u8 = 256; //~ deny: overflowing_literals from default
}

#[deny(unused_tuple_struct_fields)] /* <old-name> */ //~ warn: renamed_and_removed_lints
fn old_name() {} //~ deny: dead_code from old-name

#[deny(box_pointers)] //~ warn: renamed_and_removed_lints
pub fn removed(_: Box<u8>) {}

#[cfg_attr(test, deny(unused_variables))] // <in-tests>
pub fn highest_of_all_targets(a: u8) {} //~ deny: unused_variables from in-tests

#[cfg_attr(any(), deny(unused_variables))]
pub fn never(a: u8) {} //~ warn: unused_variables from default

pub struct Nodes {
    pub good: u8,
    #[deny(dead_code)] // <private>
    private: u8, //~ deny: dead_code from private
}

pub enum Variants {
    #[deny(non_camel_case_types)] // <variant>
    bad, //~ deny: non_camel_case_types from variant
    worse, //~ warn: non_camel_case_types from default
}

pub fn nodes(value: Option<u8>) -> u8 {
    #[deny(unused_variables)] // <statement>
    let a = 1; //~ deny: unused_variables from statement
    match value {
        #[deny(unused_variables)] // <arm>
        Some(b) if value == Some(0) => 1, //~ deny: unused_variables from arm
        Some(c) => 2, //~ warn: unused_variables from default
        None => 3,
    }
}

pub fn inner_attribute(a: u8) { //~ deny: unused_variables from in-the-body
    #![deny(unused_variables)] // <in-the-body>
}

pub struct Grouped;

#[deny(dead_code)] // <grouped>
impl Grouped {
    fn one(&self) {} //~ deny: dead_code from grouped
    fn two(&self) {} //~ deny: dead_code from grouped
}

#[expect(unused_variables, unused_mut, reason = "for now")] //~ warn: unfulfilled_lint_expectations because "for now"
pub fn each_name_must_occur(a: u8) {}

#[expect(unused)]
pub fn a_group_needs_one_member(a: u8) {}

#[expect(unused_variables)] //~ warn: unfulfilled_lint_expectations
pub mod inner_levels_keep_their_own {
    #[allow(unused_variables)]
    pub fn f(a: u8) {}
}

#[expect(unfulfilled_lint_expectations)] //~ warn: unfulfilled_lint_expectations
pub fn never_met() {}
