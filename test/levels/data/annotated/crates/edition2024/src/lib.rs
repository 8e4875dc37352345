#[allow(clippy::missing_safety_doc)]
pub unsafe fn f() -> u8 {
    std::mem::zeroed() //~ warn: unsafe_op_in_unsafe_fn from default
}
