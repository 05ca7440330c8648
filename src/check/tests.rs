//! Properties of the checker as a whole, on files held in memory.

use super::linked::Linked;
use super::{Settings, Workspace, thread_pool};
use crate::constraints::Discipline;
use crate::declarations::Authority;
use crate::program::library::{PRELUDE, system_files};
use crate::solver::Wanted;
use crate::source::NoFiles;
use crate::syntax::Dialect;
use crate::types::Order;
use fastrand::Rng;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

fn workspace(settings: Settings, files: &[(&str, &str)]) -> Workspace {
    let mut workspace = Workspace::new(settings, Arc::new(NoFiles));
    files.iter().for_each(|(name, text)| workspace.set_text(Path::new(name), (*text).to_owned()));
    workspace
}

#[test]
fn every_dialect_s_prelude_is_clean() {
    for dialect in [Dialect::Swi, Dialect::Iso, Dialect::Gnu, Dialect::Scryer] {
        let folder = match dialect {
            Dialect::Swi => Some("library/"),
            Dialect::Scryer => Some("scryer_library/"),
            _ => None,
        };
        let libraries = (0..PRELUDE.len())
            .filter(|&file| folder.is_some_and(|it| PRELUDE[file].0.starts_with(it)));
        let paths: Vec<PathBuf> = system_files(dialect, true)
            .chain(libraries)
            .map(|file| format!("<prelude>/{}", PRELUDE[file].0).into())
            .collect();
        let report =
            workspace(Settings { dialect, ..Settings::default() }, &[]).check(&paths).unwrap();
        assert_eq!(report.summary.files, paths.len());
        let found: Vec<String> = report
            .diagnostics
            .iter()
            .map(|it| format!("{}: {}", it.location.source.path.display(), it.message))
            .collect();
        assert!(found.is_empty(), "{dialect:?}: {found:#?}");
    }
}

/// Calls `each` on every declared clause of the one file.
fn declared_clauses(
    text: &str,
    mut each: impl FnMut(
        &Linked,
        crate::declarations::Context,
        crate::program::ClauseId,
        &crate::declarations::Declared,
    ),
) {
    let settings =
        Settings { no_prelude: text.contains("% args: --no-prelude"), ..Settings::default() };
    let linked = workspace(settings, &[("a.pl", text)]).analyse(&["a.pl".into()]).unwrap();
    let order = Order::new(&linked.declarations.hierarchy);
    for id in linked.reported_parts().flat_map(|part| linked.program.clauses_of(part)) {
        let declared = linked.program.pred_of(id).and_then(|it| linked.declarations.own(it));
        declared
            .filter(|it| it.authority == Authority::Checked)
            .into_iter()
            .for_each(|it| each(&linked, linked.context(&order, id.part.scope), id, it));
    }
}

#[test]
fn checking_the_samples_applies_dec_var_left_and_var_right() {
    let samples = std::fs::read_dir("samples").unwrap().map(|it| it.unwrap().path());
    // The steps in systems that the three rules solve alone, and in the others.
    let mut counts = [[0; 3]; 2];
    for path in samples.filter(|it| it.is_file()) {
        declared_clauses(&std::fs::read_to_string(&path).unwrap(), |_, context, id, declared| {
            let mut discipline = Discipline::default();
            let overload = discipline.check(context, id, Some(declared)).overloads[0];
            let head = Some((declared, &declared.signatures[overload]));
            let [quiet, traced] = [false, true].map(|trace| {
                discipline.solve(context, id, head, None, Wanted { trace, ..Wanted::default() })
            });
            assert_eq!(
                quiet.steps,
                traced.steps,
                "tracing changes the steps in {}",
                path.display()
            );
            for step in traced.trace.iter().filter(|it| it.linear && !it.left.is_gradual()) {
                counts[usize::from(!traced.linear)][step.rule as usize] += 1;
            }
        });
    }
    assert!(counts.as_flattened().iter().all(|&count| count > 0), "{counts:?}");
}

/// Proposition 9.
#[test]
fn a_clause_with_declared_variables_goes_to_the_linear_solver() {
    let text = ":- pred join(list(T), list(T), list(T)).
                :- vars X:T, Xs:list(T), Ys:list(T), Zs:list(T).
                join([X|Xs], Ys, [X|Zs]) :- join(Xs, Ys, Zs), Zs = [X|_].
                join([], Ys, Ys) :- atom_length(A, _), succ(A, _).";
    let mut solvers = Vec::new();
    declared_clauses(text, |_, context, id, declared| {
        let outcome = Discipline::default().solve(
            context,
            id,
            Some((declared, &declared.signatures[0])),
            None,
            Wanted::default(),
        );
        solvers.push((outcome.linear, outcome.failures.len()));
    });
    assert_eq!(solvers, [(true, 0), (false, 0)]);
}

/// A type of Belyakova's language, with the tags of its values.
fn tagged_type(rng: &mut Rng, sealed: bool, depth: u32) -> (String, BTreeSet<String>) {
    // An open type has values of a subtype that is yet to be declared.
    let nominal: [(&str, &[&str]); 6] = [
        ("int", &["int"]),
        ("flt", &["flt"]),
        ("cmplx", &["cmplx"]),
        ("str", &["str"]),
        ("real", &["int", "flt", "other real"]),
        ("num", &["int", "flt", "cmplx", "other real", "other num"]),
    ];
    if depth == 0 || rng.u8(..4) == 0 {
        let (name, tags) = nominal[rng.usize(..6)];
        return (
            name.to_owned(),
            tags.iter()
                .filter(|it| !sealed || !it.starts_with("other"))
                .map(|&it| it.to_owned())
                .collect(),
        );
    }
    let ((left, left_tags), (right, right_tags)) =
        (tagged_type(rng, sealed, depth - 1), tagged_type(rng, sealed, depth - 1));
    if rng.bool() {
        return (format!("({left} \\/ {right})"), &left_tags | &right_tags);
    }
    (
        format!("pair({left}, {right})"),
        left_tags
            .iter()
            .flat_map(|l| right_tags.iter().map(move |r| format!("({l}, {r})")))
            .collect(),
    )
}

#[test]
fn subtyping_of_unions_and_tuples_is_inclusion_of_tags() {
    for sealed in [false, true] {
        let text = std::fs::read_to_string(format!(
            "tests/cases/types/unions_{}.pl",
            if sealed { "sealed" } else { "open" }
        ))
        .unwrap();
        let mut workspace = workspace(
            Settings { types: vec!["a.pl".into()], ..Settings::default() },
            &[("a.pl", &text)],
        );
        let mut rng = Rng::with_seed(5);
        let mut counts = [0; 2];
        for _ in 0..250 {
            let (sub, tags) = tagged_type(&mut rng, sealed, 2);
            // Random pairs are seldom related, so the right side is made of parts that overlap the left.
            let parts = (0..400)
                .map(|_| tagged_type(&mut rng, sealed, 2))
                .filter(|it| !it.1.is_disjoint(&tags) && !it.1.is_superset(&tags));
            let parts: Vec<_> = parts
                .take(6)
                .chain([("str".to_owned(), BTreeSet::from(["str".to_owned()]))])
                .collect();
            let is_included = tags.iter().all(|tag| parts.iter().any(|it| it.1.contains(tag)));
            let system = format!(
                "{sub} =< {}",
                parts.iter().map(|it| it.0.as_str()).collect::<Vec<_>>().join(" \\/ ")
            );
            assert_eq!(
                workspace.solve(&system, false).unwrap().satisfiable,
                is_included,
                "sealed: {sealed}: {system}"
            );
            counts[usize::from(is_included)] += 1;
        }
        assert!(counts.iter().all(|&count| count > 25), "{counts:?}");
    }
}

#[test]
fn an_edit_reaches_the_files_that_depend_on_it() {
    let library =
        |op| format!(":- module(library, [p/1, op(700, xfx, {op})]).\n:- pred p(integer).\np(1).");
    let client = ":- use_module(library).\ngo :- p(a), _ = (x likes y).";
    let mut workspace =
        workspace(Settings::default(), &[("library.pl", &library("likes")), ("client.pl", client)]);
    let pool = thread_pool(Some(1)).unwrap();
    let codes = |workspace: &mut Workspace| {
        let report = pool.install(|| workspace.check(&["client.pl".into()])).unwrap();
        report.diagnostics.iter().map(|it| it.code.name()).collect::<Vec<_>>()
    };
    assert_eq!(codes(&mut workspace), ["type-mismatch"]);
    workspace.set_text(Path::new("library.pl"), library("hates"));
    assert_eq!(codes(&mut workspace), ["syntax"]);
}

#[test]
fn an_import_s_private_declarations_count_wherever_a_call_reaches_them() {
    let library = ":- module(library, [twice/1]).
                   :- trust_pred inner(integer), named(integer), unused(integer).
                   twice(X) :- middle(X), middle(X).
                   middle(X) :- inner(X).";
    let client = ":- use_module(library).\ngo :- twice(a).\ngo :- library:named(b).";
    let files = [("library.pl", library), ("client.pl", client)];
    let report = workspace(Settings::default(), &files).check(&["client.pl".into()]).unwrap();
    let codes: Vec<_> = report.diagnostics.iter().map(|it| it.code.name()).collect();
    assert_eq!(codes, ["never-succeeds", "type-mismatch"]);
}

#[test]
fn of_two_arities_equally_near_the_lower_is_named() {
    let unit =
        |n| format!(":- type t{n}(_, _).  :- type t{n}.  :- trust_pred p{n}(t{n}(integer)).\n");
    let text: String = (0..40).map(unit).collect();
    let report =
        workspace(Settings::default(), &[("a.pl", &text)]).check(&["a.pl".into()]).unwrap();
    let messages: Vec<_> = report.diagnostics.into_iter().map(|it| it.message).collect();
    let expected = |n| format!("the type `t{n}` takes 0 arguments, not 1");
    assert_eq!(messages, (0..40).map(expected).collect::<Vec<_>>());
}

/// Each finding of `diff` between two declaration files, as "severity: message".
fn differences(old: &str, new: &str) -> Vec<String> {
    let files = [("1/l.types.pl", old), ("2/l.types.pl", new)];
    let report =
        workspace(Settings::default(), &files).diff(files[0].0.as_ref(), files[1].0.as_ref());
    let all = report.unwrap().diagnostics;
    all.iter().map(|it| format!("{}: {}", it.severity.name(), it.message)).collect()
}

#[test]
fn diff_follows_modes_and_determinism() {
    let cases = [
        ("p(-number)", "p(-integer)", ""),
        ("p(-atom)", "p(-atomic)", "error: p/1 may give a result"),
        ("p(+integer)", "p(+number)", ""),
        ("p(+number)", "p(+integer)", "error: `p(+integer)` is less general"),
        ("p(?number)", "p(?integer)", "error: `p(?integer)` is less general"),
        ("p(+atom, -atom)", "p(+T, -T)", ""),
        ("p(+list(T), -T)", "p(+list(_), -term)", "error: p/2 may give a result"),
        ("p(+atom)", "p(?atom)", ""),
        ("p(-atom)", "p(+atom)", "error: p/1 no longer promises to bind its argument 1"),
        ("p(-atom)", "p(atom)", "error: p/1 no longer promises to bind its argument 1"),
        ("p(+atom, ?atom)", "p(+atom, +atom)", "error: p/2 needs its argument 2 bound"),
        ("p(atom)", "p(+atom)", "warning: p/1 needs its argument 1 bound"),
        (
            "p(+atom, -atom), p(-atom, +atom)",
            "p(-atom, +atom)",
            "error: p/2 no longer promises to bind",
        ),
        ("p(+atom) is semidet", "p(+atom) is det", ""),
        ("p(+atom)", "p(+atom) is multi", ""),
        ("p(+atom) is det", "p(+atom) is semidet", "error: p/1 no longer promises exactly one"),
        ("p(+atom) is semidet", "p(+atom) is multi", "error: p/1 no longer promises at most one"),
        ("p is det", "p", "error: p/0 no longer promises exactly one"),
    ];
    for (old, new, expected) in cases {
        let found = differences(&format!(":- pred {old}."), &format!(":- pred {new}."));
        let count = usize::from(!expected.is_empty());
        assert!(
            found.len() == count && found.concat().starts_with(expected),
            "{old} to {new}: {found:?}"
        );
    }
}

#[test]
fn diff_compares_constructors_both_ways() {
    let old = ":- type s(T) ---> c(integer, T) ; n(s(T)).";
    let cases = [
        ("c(size:integer, T) ; n(s(T))", ""),
        ("c(number, T) ; n(s(T))", "error: the constructor c/2 of `s` may hold terms"),
        ("c(nonneg, T) ; n(s(T))", "error: the type `s` no longer has the constructor c/2"),
        ("c(integer, T) ; n(s(T)) ; e(T)", "warning: the type `s` has a new constructor e/1"),
    ];
    for (new, expected) in cases {
        let found = differences(old, &format!(":- type s(T) ---> {new}."));
        let count = usize::from(!expected.is_empty());
        assert!(found.len() == count && found.concat().starts_with(expected), "{new}: {found:?}");
    }
}

#[test]
fn diff_of_folders_finds_dropped_declarations_and_modules() {
    let files = [
        ("1/a.pl", ":- module(a, [p/1]).\np(1)."),
        ("1/a.types.pl", ":- pred p(integer)."),
        ("1/sub/b.pl", ":- module(b, [q/0]).\nq."),
        ("1/script.pl", "main."),
        ("2/a.pl", ":- module(a, [p/1]).\np(1)."),
    ];
    let paths = files.map(|it| PathBuf::from(it.0));
    let mut workspace = workspace(Settings::default(), &files);
    let report = workspace.diff_folders(("1".as_ref(), &paths[..4]), ("2".as_ref(), &paths[4..]));
    let messages: Vec<_> = report.unwrap().diagnostics.into_iter().map(|it| it.message).collect();
    let expected = [
        "p/1 is declared in the old release, but no longer",
        "the module `sub/b` of the old release is missing",
    ];
    assert_eq!(messages, expected);
}

#[test]
fn explain_shows_the_declarations_of_types_and_predicates() {
    let own =
        ":- type pet ---> cat.\n:- func dog -> pet.\n:- pred name(+pet)// is det.\nname(_) --> [].";
    let mut workspace = workspace(Settings::default(), &[("a.pl", own)]);
    let mut explain = |name| match workspace.explain(name, &["a.pl".into()]).unwrap() {
        super::Explained::Text(text) => Some(text),
        super::Explained::Nothing(_) => None,
    };
    let pet = "The type `pet`, at a.pl:1:\n\n    :- type pet ---> cat.\n    :- func dog -> pet.\n";
    assert_eq!(explain("pet").unwrap(), pet);
    assert!(explain("name//1").unwrap().contains(":- pred name(+pet)// is det.\n"));
    let expression = explain("fd_expr").unwrap();
    assert!(expression.contains("of library(clpfd)") && expression.contains("integer =< fd_expr"));
    let append = explain("append/3").unwrap();
    assert!(append.contains("of library(lists)") && !append.contains("append/2"), "{append}");
    assert!(explain("(//)/2").is_none() && explain("no_such_name").is_none());
}

#[test]
fn solve_knows_the_types_of_libraries() {
    let mut workspace = workspace(Settings::default(), &[]);
    assert!(workspace.solve("integer =< fd_expr, A =< assoc(atom, B)", false).unwrap().satisfiable);
    assert!(!workspace.solve("atom =< fd_expr", false).unwrap().satisfiable);
    assert!(workspace.solve("atom =< no_such_type", false).is_err());
}

#[test]
fn messages_name_types_briefly() {
    let wide: Vec<String> =
        (0..9).map(|n| format!("compound(wrapper{n}(list(list(integer))))")).collect();
    let text = format!(
        ":- trust_pred w(list({})), k(pair(atom, number)), s(compound(point(integer, integer))).
         :- use_module(library(clpfd)).
         :- pred go.
         go :- w(1).
         go :- k(X), s(X).
         go :- label([X]), labeling([fast], [X]).",
        wide.join(" \\/ ")
    );
    let report =
        workspace(Settings::default(), &[("a.pl", &text)]).check(&["a.pl".into()]).unwrap();
    let [long, pair, library] = &report.diagnostics[..] else {
        panic!("{:#?}", report.diagnostics)
    };
    assert!(long.message.len() < 90 && long.message.contains('…'), "{}", long.message);
    assert_eq!(
        pair.message,
        "`X` cannot be both an atom-number pair and a term like `point(_, _)`"
    );
    assert!(library.notes[0].starts_with("`poterm explain "), "{library:?}");
}
