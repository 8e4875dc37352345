pub fn manifest(a: u8) -> u8 { //~ deny: unused_variables from lower-priority
    let mut b = 1; //~ warn: unused_mut from member-outranks
    b + 1
}

pub fn AllowedByItsGroup() {}

pub fn rustflags_follow_the_manifest(a: u8) -> u32 {
    #[allow(clippy::unnecessary_cast)]
    let b = a as u8; //~ warn: trivial_numeric_casts from command-line
    b.count_ones()
}

#[allow(clippy::no_effect, clippy::never_loop)]
pub fn arguments(a: u8) {
    a; //~ deny: path_statements from command-line
    'last_flag_wins: loop { //~ warn: unused_labels from command-line
        break;
    }
    #[warn(path_statements)] // <beats-a-flag>
    {
        a; //~ warn: path_statements from beats-a-flag
    }
    eprintln!(); //~ forbid: clippy::print_stderr from command-line
}

#[deny(while_true)]
pub fn force_warn_beats_attributes() {
    while true { //~ force-warn: while_true from command-line
        std::hint::spin_loop();
    }
}

pub fn configured(a: u8) {
    dbg!(a); //~ deny: clippy::dbg_macro from config-group because "not in a release"
    todo!() //~ warn: clippy::todo from config-todo
}
