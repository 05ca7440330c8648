//! `poterm infer`: what it writes, and the callers that it must admit.

use super::sandbox::Sandbox;

const SIZES: &str =
    ":- module(sizes, [size/2]).\nsize(A, N) :- atom_length(A, N), hidden.\nhidden.\n";

#[test]
fn infer_on_a_folder_names_each_file() {
    let sandbox = Sandbox::new(&[("sizes.pl", SIZES), ("c.pl", ":- pred p(atom).\np(a).\n")]);
    let one = sandbox.run("infer sizes.pl").out;
    assert!(one.contains(":- pred size(") && one.contains(":- pred hidden"), "{one}");
    assert_eq!(sandbox.run("infer .").out, format!("% sizes.pl\n{one}\n"));
}

#[test]
fn infer_writes_the_exports_once() {
    let sandbox = Sandbox::new(&[("sizes.pl", SIZES)]);
    assert_eq!(sandbox.run("infer --write sizes.pl").err, "Wrote sizes.types.pl\n");
    let written = sandbox.read("sizes.types.pl");
    assert!(written.contains(":- pred size(") && !written.contains("hidden"), "{written}");
    assert_eq!(sandbox.check(""), [""; 0]);
    let permissions = |name| sandbox.path(name).metadata().unwrap().permissions();
    assert_eq!(permissions("sizes.types.pl"), permissions("sizes.pl"));

    sandbox.write("sizes.types.pl", "% mine\n");
    assert!(sandbox.run("infer --write sizes.pl").refusal().contains("exists already"));
    assert_eq!(sandbox.read("sizes.types.pl"), "% mine\n");
    assert_eq!(sandbox.path("").read_dir().unwrap().count(), 2);
}

#[test]
fn infer_writes_nothing_for_a_file_that_does_not_read() {
    let sandbox = Sandbox::new(&[("sizes.pl", &format!("{SIZES}broken(.\n"))]);
    assert_eq!(sandbox.run("infer --write sizes.pl").status, 1);
    assert!(!sandbox.path("sizes.types.pl").exists());
}

const STACK: &str = "\
:- module(stacks, [new/1, push/3, depth/2]).
new(empty).
push(X, Stack, top(X, Stack)).
depth(empty, 0).
depth(top(_, Rest), N) :- depth(Rest, M), N is M + 1.
";

#[test]
fn data_types_are_written_before_the_declarations_that_use_them() {
    let sandbox = Sandbox::new(&[("stacks.pl", STACK)]);
    assert_eq!(sandbox.run("infer --write --data --modes stacks.pl").status, 0);
    let expected = "\
:- type stack(X) ---> empty ; top(X, stack(X)).

:- pred new(-stack(A)) is det.
:- pred push(+A, +stack(A), -stack(A)) is det.
:- pred depth(+stack(A), -integer) is det.
";
    assert_eq!(sandbox.read("stacks.types.pl"), expected);
    assert_eq!(sandbox.check(""), [""; 0]);
}

const DOUBLES: &str = ":- module(doubles, [double/2]).\ndouble(X, Y) :- Y is 2 * X.\n";

#[test]
fn a_caller_in_another_file_is_admitted() {
    let alone = Sandbox::new(&[("doubles.pl", DOUBLES)]);
    assert_eq!(alone.run("infer doubles.pl").out, ":- pred double(number, number).\n");
    for caller in [
        ":- use_module(doubles).\ngo :- double(1 + 2, _).\n",
        ":- module(m, []).\ngo :- doubles:double(1 + 2, _).\n",
    ] {
        let sandbox = Sandbox::new(&[("doubles.pl", DOUBLES), ("main.pl", caller)]);
        sandbox.run("infer --write doubles.pl");
        assert_eq!(sandbox.read("doubles.types.pl"), ":- pred double(term, number).\n");
        assert_eq!(sandbox.check(""), [""; 0]);
    }
}

#[test]
fn a_written_declaration_turns_no_warning_into_an_error() {
    let text = ":- module(a, [len/2]).\nlen([], 0).\nlen([_|T], N) :- len(T, M), N is M + 1.\ngo :- len(one, _).\n";
    let sandbox = Sandbox::new(&[("a.pl", text)]);
    assert_eq!(sandbox.check(""), ["a.pl:4 warning never-succeeds"]);
    assert!(sandbox.run("infer a.pl").out.contains("len(list(A), integer)"));
    sandbox.run("infer --write a.pl");
    assert_eq!(sandbox.read("a.types.pl"), ":- pred len(term, integer).\n");
    assert_eq!(sandbox.run("check").status, 0);
}

#[test]
fn a_folder_gets_declarations_for_each_module_that_has_none() {
    let sandbox = Sandbox::new(&[
        ("doubles.pl", DOUBLES),
        ("lib/stacks.pl", STACK),
        ("sizes.pl", SIZES),
        ("sizes.types.pl", "% mine\n"),
        ("script.pl", "go.\n"),
    ]);
    let run = sandbox.run("infer --write .");
    assert_eq!(run.err, "Wrote doubles.types.pl\nWrote lib/stacks.types.pl\n");
    assert_eq!(sandbox.read("sizes.types.pl"), "% mine\n");
    assert_eq!(sandbox.check(""), [""; 0]);
    assert_eq!(sandbox.run("infer --write .").err, "");
}

#[test]
fn principal_types_have_no_modes_or_data() {
    let sandbox = Sandbox::new(&[("doubles.pl", DOUBLES)]);
    for option in ["--modes", "--data"] {
        assert_eq!(sandbox.run(&format!("infer --principal {option} doubles.pl")).status, 2);
    }
}
