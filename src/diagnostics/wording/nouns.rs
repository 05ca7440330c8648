//! Types as noun phrases: "an integer", "a list(atom)", "one of `a` or `b`".

use super::{Draft, Wording, listed};
use crate::syntax::{Atom, atom, write_atom};
use crate::types::{Con, Head, Style, Ty};

fn with_article(text: &str) -> String {
    let vowel = text.trim_start_matches('`').starts_with(['a', 'e', 'i', 'o'])
        || ["fd_", "html", "http", "rdf", "xml", "sgml"].iter().any(|it| text.starts_with(it))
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

/// "an atom-number pair", where each side has a plain name.
fn pair(ty: Ty) -> String {
    let word = |side: Ty| match side.head() {
        Head::Con(con) if side.args().is_empty() || con.is_familiar() => Some(write_atom(con.name)),
        Head::Functor(atom::NIL | atom::CONS) => Some("list".to_owned()),
        Head::Functor(_) if side.args().is_empty() => Some("atom".to_owned()),
        Head::Range(..) => Some("integer".to_owned()),
        Head::Unknown | Head::Open | Head::Var(_) => Some("term".to_owned()),
        _ => None,
    };
    match ty.args().iter().map(|&side| word(side)).collect::<Option<Vec<_>>>() {
        Some(words) if words == ["term"; 2] => "a pair".to_owned(),
        Some(words) => with_article(&format!("{} pair", words.join("-"))),
        None => format!("a pair like `{}`", Ty::shape(atom::MINUS, ty.args())),
    }
}

fn is_prelude(con: Con) -> bool {
    con.owner == atom::SYSTEM || crate::program::is_prelude_path(con.owner.text().as_ref())
}

impl Draft<'_> {
    /// Says where to read of the first of the prelude's types that the message names, if its name
    /// does not explain it.
    pub fn explaining(self, types: &[Ty]) -> Self {
        let mut found = None;
        for ty in types.iter().filter(|ty| ty.size() < 100) {
            ty.walk(&mut |part| {
                let is_named = |con: &Con| self.diagnostic.message.contains(con.name.text());
                found = found.or(part
                    .con()
                    .filter(|&it| is_prelude(it) && !it.is_familiar())
                    .filter(is_named));
            });
        }
        match found.map(|con| write_atom(con.name)) {
            Some(name) => {
                self.note(format!("`poterm explain {name}` shows what {} is", with_article(&name)))
            }
            None => self,
        }
    }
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
            if ty.members().iter().all(is_list)
                && elements(ty) != Ty::NEVER
                && elements(one) != elements(other)
            {
                format!("a list that holds {}", self.noun(elements(ty)))
            } else if is_cell(ty) {
                format!("a list like `{}`", style.brief(ty))
            } else if matches!(ty.head(), Head::Functor(_)) && !ty.args().is_empty() {
                format!("a term like `{}`", style.brief(ty))
            } else {
                with_article(&style.brief(ty))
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
                "int_expr" if con.owner == atom::SYSTEM => "an integer expression".to_owned(),
                "nonneg" if con.owner == atom::SYSTEM => "an integer from 0 up".to_owned(),
                "positive_integer" | "negative_integer" if con.owner == atom::SYSTEM => {
                    with_article(&con.name.text().replace('_', " "))
                }
                "chars" | "codes" if con.owner == atom::SYSTEM => {
                    format!("a list of {}", con.name.text())
                }
                "fd_expr" if is_prelude(con) => "an integer or a constraint expression".to_owned(),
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
            Head::Functor(atom::MINUS) if ty.args().len() == 2 => pair(ty),
            Head::Con(con) if con.owner == atom::SYSTEM && con.name.text() == "pair" => pair(ty),
            Head::Functor(_) => format!("a term like `{}`", ty.map_args(|_| Ty::UNKNOWN)),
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
        const LONGEST: usize = 70;
        let has_cells = union.args().iter().any(|it| it.head() == Head::Functor(atom::CONS));
        let member = |&ty: &Ty| match ty.head() {
            Head::Functor(atom::NIL) if has_cells => "a list".to_owned(),
            Head::Functor(name) if ty.args().is_empty() => format!("`{}`", write_atom(name)),
            _ => self.noun(ty),
        };
        let mut members: Vec<String> = union.args().iter().map(member).collect();
        members.sort();
        members.dedup();
        let mut length = 0;
        let fits = |it: &&String| {
            length += it.len();
            length <= LONGEST
        };
        let shown = members.iter().take(MOST).take_while(fits).count().max(2);
        if members.len() > shown + 1 {
            let rest = members.split_off(shown).len();
            members.push(format!("{rest} more"));
        }
        listed(members, "or")
    }
}
