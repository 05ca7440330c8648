//! Types as noun phrases: "an integer", "a list(atom)", "one of `a` or `b`".

use super::{Wording, listed};
use crate::syntax::{Atom, atom, write_atom};
use crate::types::{Con, Head, Style, Ty};

fn with_article(text: &str) -> String {
    let vowel = text.trim_start_matches('`').starts_with(['a', 'e', 'i', 'o'])
        || text.starts_with("fd_")
        || text.starts_with("un") && !text.starts_with("uni");
    format!("{} {text}", if vowel { "an" } else { "a" })
}

/// All that the cells of a list hold, as far as they are spelt out.
fn elements(list: Ty) -> Ty {
    Ty::union(list.members().iter().filter_map(|it| match (it.head(), it.args()) {
        (Head::Functor(atom::CONS), &[first, rest]) if !first.is_gradual() => {
            Some(Ty::union([first, elements(rest)]))
        }
        _ => None,
    }))
}

fn module_of(con: Con) -> Atom {
    let path = std::path::Path::new(con.owner.text());
    Atom::new(
        path.file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .split('.')
            .next()
            .unwrap_or_default(),
    )
}

impl Wording<'_> {
    /// Two types that must be told apart, with their modules if they would read the same.
    pub fn nouns(&self, one: Ty, other: Ty) -> (String, String) {
        let plain = (self.noun(one), self.noun(other));
        let is_cell = |ty: Ty| ty.members().iter().any(|it| it.head() == Head::Functor(atom::CONS));
        let is_nil = |ty: Ty| ty.head() == Head::Functor(atom::NIL);
        if is_nil(one) && is_cell(other) {
            return (plain.0, "a non-empty list".to_owned());
        } else if is_cell(one) && is_nil(other) {
            return ("a non-empty list".to_owned(), plain.1);
        }
        // "A list" says nothing against another kind of list.
        let is_vague = |a: &str, b: &str| a == "a list" && b.starts_with("a list");
        if plain.0 != plain.1 && !is_vague(&plain.0, &plain.1) && !is_vague(&plain.1, &plain.0)
            || one == other
        {
            return plain;
        }
        let one_whole = |style: Style, ty: Ty| {
            let is_list = |it: &Ty| matches!(it.head(), Head::Functor(atom::CONS | atom::NIL));
            if ty.head() == Head::Union
                && ty.args().iter().all(is_list)
                && elements(ty) != Ty::NEVER
            {
                format!("a list that holds {}", self.noun(elements(ty)))
            } else if is_cell(ty) {
                format!("a list like `{}`", style.show(ty))
            } else {
                with_article(&style.show(ty))
            }
        };
        let whole = |style: Style| (one_whole(style, one), one_whole(style, other));
        let is_namesake =
            one.con().zip(other.con()).is_some_and(|(a, b)| a != b && a.name == b.name);
        let qualifier = |con: Con| Some(module_of(con)).filter(|_| con.owner != atom::SYSTEM);
        Some(whole(Style::default()))
            .filter(|it| it.0 != it.1 && !is_namesake)
            .unwrap_or_else(|| whole(Style { qualifier: Some(&qualifier), ..Style::default() }))
    }

    pub fn noun(&self, ty: Ty) -> String {
        let says_nothing =
            |arg: &Ty| arg.is_gradual() || *arg == self.top || arg.as_var().is_some();
        match ty.head() {
            Head::Open => "an unbound variable".to_owned(),
            Head::Unknown | Head::Var(_) => "any term".to_owned(),
            Head::Con(con) if ty.args().iter().all(says_nothing) => match con.name.text() {
                adjective @ ("atomic" | "callable" | "compound") if con.owner == atom::SYSTEM => {
                    with_article(&format!("{adjective} term"))
                }
                "evaluable" if con.owner == atom::SYSTEM => "an arithmetic expression".to_owned(),
                "any_text" | "text" if con.owner == atom::SYSTEM => "text".to_owned(),
                "options" if con.owner == atom::SYSTEM => "a list of options".to_owned(),
                _ => with_article(&write_atom(con.name)),
            },
            Head::Functor(atom::NIL) => "the empty list".to_owned(),
            Head::Functor(atom::CONS)
                if ty.args().first().is_some_and(|it| it.head() == Head::Functor(atom::CONS)) =>
            {
                "a list of lists".to_owned()
            }
            Head::Functor(atom::CONS) => "a list".to_owned(),
            Head::Functor(name) if ty.args().is_empty() => {
                format!("the atom `{}`", write_atom(name))
            }
            Head::Functor(name) => {
                with_article(&format!("`{}/{}` term", write_atom(name), ty.args().len()))
            }
            Head::Range(low, high) if low == high && low != i32::MIN && low != i32::MAX => {
                format!("the integer {low}")
            }
            Head::Range(low, high) if low == high => "a large integer".to_owned(),
            Head::Range(low, i32::MAX) => format!("an integer from {low} up"),
            Head::Range(i32::MIN, high) => format!("an integer up to {high}"),
            Head::Range(low, high) => format!("an integer from {low} to {high}"),
            Head::Rigid(atom::ANONYMOUS, _) => "a value of any type".to_owned(),
            Head::Rigid(name, _) => format!("a value of type `{}`", name.text()),
            Head::Closure if ty.args().iter().all(says_nothing) => {
                format!("a closure that takes {}", super::counted(ty.args().len(), "more argument"))
            }
            Head::Con(con) if con.owner == atom::SYSTEM && con.name.text() == "options" => {
                format!("a list of `{}`", ty.args()[0])
            }
            Head::Member(_) => format!("a value of type `{ty}`"),
            Head::Dict(keys) if keys.is_empty() && keys.is_closed() => "an empty dict".to_owned(),
            Head::Dict(keys) if keys.is_empty() => "a dict".to_owned(),
            Head::Dict(_) => format!("a `{ty}`"),
            Head::Named(_) => format!("the module `{ty}`"),
            Head::Union if ty != Ty::NEVER => self.alternatives(ty),
            _ => with_article(&ty.to_string()),
        }
    }

    fn alternatives(&self, union: Ty) -> String {
        const MOST: usize = 5;
        let has_cells = union.args().iter().any(|it| it.head() == Head::Functor(atom::CONS));
        let member = |&ty: &Ty| match ty.head() {
            Head::Functor(atom::NIL) if has_cells => "a list".to_owned(),
            Head::Functor(name) if ty.args().is_empty() => format!("`{}`", write_atom(name)),
            _ => self.noun(ty),
        };
        let mut members: Vec<String> = union.args().iter().map(member).collect();
        members.sort();
        members.dedup();
        if members.len() > MOST + 1 {
            let rest = members.split_off(MOST).len();
            members.push(format!("{rest} more"));
        }
        listed(members, "or")
    }
}
