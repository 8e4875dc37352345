pub fn f(
    a: u8, //~ deny: unused_variables from on-mod
    b: u8, //~ deny: unused_variables from on-mod
) {
}
