//! Names for proposed types, their parameters and the arguments of predicates, from the words that
//! the author uses for their terms.

use super::classes::ClassId;
use super::data::Draft;
use super::flow::Flow;
use crate::program::{Key, PredId, Program, ScopeId};
use crate::syntax::{Atom, TermId, Terms, atom};
use crate::types::letter;
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The ends of variables' names that say what a term is for, and not what it is.
const ROLES: [&str; 20] = [
    "acc", "arg", "final", "first", "head", "input", "last", "left", "new", "next", "nil", "old",
    "out", "output", "rest", "result", "right", "tail", "term", "tmp",
];
/// A shorter name is an abbreviation.
const WORD: usize = 3;

/// The variables of a file: the class, the name without its digits, and whether it is an argument.
#[derive(Default)]
pub(super) struct Names(Vec<(ClassId, &'static str, bool)>);

impl Names {
    pub fn add(&mut self, class: ClassId, name: &'static str, is_argument: bool) {
        let stem = name.trim_start_matches('_').trim_end_matches(|it: char| it.is_ascii_digit());
        if stem.starts_with(|it: char| it.is_ascii_uppercase()) && stem.is_ascii() {
            self.0.push((class, stem, is_argument));
        }
    }
}

/// The names that PlDoc gives a predicate's arguments, if all its lines agree on them.
pub(super) fn documented_names(program: &Program, pred: PredId) -> Vec<Option<Atom>> {
    let it = program.pred(pred);
    let mut names = None::<Vec<Option<Atom>>>;
    let Some(unit) = it.clauses.first().map(|id| program.unit(id.part.file)) else {
        return Vec::new();
    };
    if let Some(docs) = &unit.docs {
        let name = |&arg: &TermId| {
            let text = &unit.source.text[docs.terms.span(variable(&docs.terms, arg)?).range()];
            text.starts_with(char::is_uppercase).then(|| Atom::new(text))
        };
        for line in docs.lines.iter().filter(|line| line.key == it.key) {
            let own: Vec<_> = docs.terms.children(line.head).iter().map(name).collect();
            let known = names.get_or_insert_with(|| own.clone());
            known
                .iter_mut()
                .zip(own)
                .for_each(|(known, own)| *known = own.filter(|_| *known == own));
        }
    }
    names.unwrap_or_default()
}

/// The variable in `+Name:Type`.
fn variable(terms: &Terms, mut arg: TermId) -> Option<TermId> {
    while terms.var(arg).is_none() {
        arg = match terms.callable(arg)? {
            (atom::COLON, &[name, _]) => name,
            (mode, &[inner]) if !mode.text().starts_with(char::is_alphabetic) => inner,
            _ => return None,
        };
    }
    Some(arg)
}

pub(super) struct Namer<'n, 'a> {
    flow: &'n mut Flow<'a>,
    scope: ScopeId,
    variables: FxHashMap<ClassId, Vec<(&'static str, bool)>>,
    /// The predicates that have each class for an argument.
    users: FxHashMap<ClassId, Vec<PredId>>,
    taken: FxHashSet<Atom>,
}

impl<'n, 'a> Namer<'n, 'a> {
    pub fn new(flow: &'n mut Flow<'a>, scope: ScopeId, mut names: Names) -> Self {
        let (mut variables, mut users) = <(FxHashMap<_, Vec<_>>, FxHashMap<_, Vec<_>>)>::default();
        for (&pred, head) in &flow.heads {
            for (&class, name) in head.iter().zip(documented_names(flow.context.program, pred)) {
                name.into_iter().for_each(|it| names.add(class, it.text(), true));
            }
            head.iter().for_each(|&it| users.entry(flow.classes.find(it)).or_default().push(pred));
        }
        for (class, name, is_argument) in names.0 {
            variables.entry(flow.classes.find(class)).or_default().push((name, is_argument));
        }
        Self { flow, scope, variables, users, taken: FxHashSet::default() }
    }

    /// The name that the variables of these classes have most often, or else first.
    fn commonest(
        &mut self,
        classes: &[ClassId],
        word: impl Fn(&'static str, bool) -> Option<String>,
    ) -> Option<String> {
        let roots: BTreeSet<ClassId> =
            classes.iter().map(|&it| self.flow.classes.find(it)).collect();
        let all = roots.iter().filter_map(|it| self.variables.get(it)).flatten();
        let mut counts = FxHashMap::<String, (usize, Reverse<usize>)>::default();
        for (at, word) in all.filter_map(|&(name, is_argument)| word(name, is_argument)).enumerate()
        {
            counts.entry(word).or_insert((0, Reverse(at))).0 += 1;
        }
        counts.into_iter().max_by_key(|it| it.1).map(|it| it.0)
    }

    /// The predicates that take the type, in order.
    fn users(&mut self, draft: &Draft) -> Vec<Key> {
        let roots: Vec<_> = draft.classes.iter().map(|&it| self.flow.classes.find(it)).collect();
        let mut all: Vec<PredId> =
            roots.iter().filter_map(|it| self.users.get(it)).flatten().copied().collect();
        all.sort_unstable();
        all.into_iter().map(|it| self.flow.context.program.pred(it).key).collect()
    }

    pub fn types(&mut self, drafts: &[Draft]) -> Vec<Atom> {
        let scope = self.flow.context.program.scope(self.scope);
        let module = scope.name.text().trim_end_matches('s');
        let users: Vec<Vec<Key>> = drafts.iter().map(|it| self.users(it)).collect();
        // The type that most of a module's exports take is what the module is about.
        let is_main = |at: usize| {
            scope.exports.as_ref().is_some_and(|all| {
                2 * all.iter().filter(|it| users[at].contains(it)).count() > all.len()
            })
        };
        let mut turns: Vec<usize> = (0..drafts.len()).collect();
        turns.sort_by_key(|&at| (drafts[at].keys.len() > 1, !is_main(at)));
        let mut names = vec![atom::NIL; drafts.len()];
        let main = turns.iter().copied().find(|&at| is_main(at));
        for at in turns {
            let (draft, own) = (&drafts[at], |key: &Key| key.name.text().to_owned());
            let within =
                main.filter(|&it| it != at && draft.is_recursive && names[it] != atom::NIL);
            let tests: Vec<&Key> = users[at].iter().filter(|it| it.arity == 1).collect();
            let candidates = [
                draft.keys.first().filter(|_| draft.keys.len() == 1).map(own),
                Some(module.to_owned()).filter(|_| main == Some(at)),
                self.commonest(&draft.classes, noun),
                within.map(|it| format!("{}_node", names[it].text())),
                Some(&tests).filter(|it| it.len() == 1).map(|it| own(it[0])),
                users[at].first().map(|it| format!("{}_arg", own(it))),
                draft.keys.last().map(|it| format!("{}_term", own(it))),
            ];
            let numbered = (1..).map(|it| format!("data{it}"));
            let mut all = candidates.into_iter().flatten().chain(numbered);
            let name = all.find(|it| self.is_free(it, draft.params.len()));
            names[at] = Atom::new(&name.unwrap_or_default());
            self.taken.insert(names[at]);
        }
        names
    }

    /// Whether a new type may have the name. It may hide a type of one of the prelude's libraries.
    fn is_free(&self, name: &str, arity: usize) -> bool {
        let is_plain = |it: char| it.is_ascii_alphanumeric() || it == '_';
        if name.len() < WORD || !name.starts_with(char::is_lowercase) || !name.chars().all(is_plain)
        {
            return false;
        }
        let (context, name) = (self.flow.context, Atom::new(name));
        let (program, names) = (context.program, &context.declarations.names);
        let is_declared = |key| {
            let named = names.type_named(program, self.scope, key, false);
            named.or_else(|| names.implied_named(program, self.scope, key)).is_some()
        };
        let is_notation = ["pred", "oneof", "between", "unknown", "module", "type", "func"];
        !(self.taken.contains(&name)
            || is_notation.contains(&name.text())
            || (0..=arity.max(2)).any(|arity| is_declared(Key::new(name, arity))))
    }

    pub fn parameters(&mut self, draft: &Draft) -> Vec<Atom> {
        let name = |it: &ClassId| self.commonest(&[*it], |name, _| Some(name.to_owned()));
        let names: Vec<String> = draft.params.iter().filter_map(name).collect();
        let are_distinct = names.iter().collect::<FxHashSet<_>>().len() == draft.params.len();
        let name =
            |at: usize| Atom::new(&if are_distinct { names[at].clone() } else { letter(at) });
        (0..draft.params.len()).map(name).collect()
    }
}

/// The last word of an argument's name, as `tree` is of `NewTree`.
fn noun(name: &str, is_argument: bool) -> Option<String> {
    let word = name[name.rfind(char::is_uppercase)?..].to_lowercase();
    (is_argument && word.len() >= WORD && !ROLES.contains(&word.as_str())).then_some(word)
}
