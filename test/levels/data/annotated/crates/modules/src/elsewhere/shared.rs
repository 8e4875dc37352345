pub fn f(
    a: u8, //~ deny: unused_variables from second-crate
    b: u8, //~ deny: unused_variables from second-crate
) {
}
