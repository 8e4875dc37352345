macro_rules! in_body {
    () => {
        #[warn(unused_variables)] // <in-body>
        let a = 1; //~ warn: unused_variables from in-body
    };
}

#[deny(unused_variables)]
macro_rules! on_definition {
    () => {
        let a = 1; //~ warn: unused_variables from default
    };
}

macro_rules! on_call {
    () => {
        let a = 1; //~ warn: unused_variables from default
    };
}

macro_rules! around_call {
    () => {
        let a = 1; //~ deny: unused_variables from around-call
        let b = 1; //~ deny: unused_variables from around-call
    };
}

macro_rules! wrapping {
    ($item:item) => {
        #[deny(unused_mut, reason = "the macro says so")] // <wrapping>
        $item
    };
}

macro_rules! any_level {
    ($level:ident, $item:item) => {
        #[$level(unused_parens)] // <any-level>
        $item
    };
}
