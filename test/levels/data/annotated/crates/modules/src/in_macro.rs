pub fn f(
    a: u8, //~ deny: unused_variables from mod-in-macro
    b: u8, //~ deny: unused_variables from mod-in-macro
) {
}
