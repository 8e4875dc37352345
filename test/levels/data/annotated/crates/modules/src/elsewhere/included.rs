pub fn f(
    a: u8, //~ deny: unused_variables from includer
    b: u8, //~ deny: unused_variables from includer
) {
}
