pub fn f(
    a: u8, //~ deny: unused_variables from by-path
    b: u8, //~ deny: unused_variables from by-path
) {
}
