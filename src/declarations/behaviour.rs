//! What a declaration file says of a predicate besides its types: the directives `raises`,
//! `control`, `roles`, `runs` and `pure` of `docs/prelude.md`.

use super::{Builder, Item};
use crate::diagnostics::problem::{Fault, Form};
use crate::program::{Key, Keyword, Meta, indicator, items};
use crate::syntax::{Atom, TermId, Terms, atom};
use crate::types::Ty;

/// How deep a plan may nest.
const PLAN_DEPTH: u32 = 16;

#[derive(Clone, Debug, Default)]
pub(crate) struct Behaviour {
    /// Empty when every argument is data.
    pub metas: Vec<Meta>,
    /// The type that it tests its argument for.
    pub test: Option<Ty>,
    pub raises: bool,
    /// It has no side effect, and its answers depend on its arguments alone.
    pub pure: bool,
    pub plan: Option<Plan>,
    pub roles: Vec<(Role, usize)>,
    /// The ways to call it. A call that meets none raises; empty when nothing is known.
    pub runs: Vec<Run>,
}

/// How the goal arguments of a predicate run.
#[derive(Clone, Debug)]
pub(crate) enum Plan {
    Arg(usize),
    Sequence(Vec<Plan>),
    Either(Vec<Plan>),
    /// A condition, then one of two plans.
    If(Box<[Plan; 3]>),
    Not(Box<Plan>),
    /// All its answers are gone through, and its bindings undone.
    Apart(Box<Plan>),
    /// Its errors are caught.
    Guarded(Box<Plan>),
    /// It may run at any time from here on, or never, and its failure is ignored.
    Later(Box<Plan>),
}

impl Plan {
    fn read(terms: &Terms, params: &[TermId], term: TermId, depth: u32) -> Option<Plan> {
        if let Some(var) = terms.var(term) {
            return params.iter().position(|&param| terms.var(param) == Some(var)).map(Plan::Arg);
        }
        let part = |term| Plan::read(terms, params, term, depth + 1);
        let all = |operator| terms.operands(term, operator).map(part).collect::<Option<_>>();
        let branch = |parts| Some(Plan::If(Box::new(parts)));
        let (name, args) = terms.callable(term).filter(|_| depth < PLAN_DEPTH)?;
        match (name.text(), args) {
            ("true", []) => Some(Plan::Sequence(Vec::new())),
            ("fail", []) => Some(Plan::Either(Vec::new())),
            (",", [_, _]) => all(atom::COMMA).map(Plan::Sequence),
            (";", &[first, otherwise]) => match terms.binary(first, atom::IF_THEN) {
                Some((test, then)) => branch([part(test)?, part(then)?, part(otherwise)?]),
                None => all(atom::SEMICOLON).map(Plan::Either),
            },
            ("once", &[inner]) => {
                branch([part(inner)?, Plan::Sequence(Vec::new()), Plan::Either(Vec::new())])
            }
            ("\\+", &[inner]) => part(inner).map(Box::new).map(Plan::Not),
            ("apart", &[inner]) => part(inner).map(Box::new).map(Plan::Apart),
            ("guarded", &[inner]) => part(inner).map(Box::new).map(Plan::Guarded),
            ("later", &[inner]) => part(inner).map(Box::new).map(Plan::Later),
            _ => None,
        }
    }

    pub fn mentions(&self, arg: usize) -> bool {
        let any = |plans: &[Plan]| plans.iter().any(|plan| plan.mentions(arg));
        match self {
            Plan::Arg(index) => *index == arg,
            Plan::Sequence(plans) | Plan::Either(plans) => any(plans),
            Plan::If(plans) => any(&plans[..]),
            Plan::Not(plan) | Plan::Apart(plan) | Plan::Guarded(plan) | Plan::Later(plan) => {
                plan.mentions(arg)
            }
        }
    }
}

/// What an argument is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Format,
    Arguments,
    Message,
    Shown,
    Changed,
    Asserted,
    Stored,
    Removed,
    Emptied,
    Probed,
    Type,
    Typed,
    Input,
    Rest,
    Loaded,
    Thrown,
    Caught,
    Option,
    Options,
    Default,
    Key,
    Dict,
    Field,
    /// Its type says what it is meant to be, and a call with another term may still succeed.
    Loose,
}

impl Role {
    fn named(name: Atom) -> Option<Role> {
        Some(match name.text() {
            "format" => Role::Format,
            "arguments" => Role::Arguments,
            "message" => Role::Message,
            "shown" => Role::Shown,
            "changed" => Role::Changed,
            "asserted" => Role::Asserted,
            "stored" => Role::Stored,
            "removed" => Role::Removed,
            "emptied" => Role::Emptied,
            "probed" => Role::Probed,
            "type" => Role::Type,
            "typed" => Role::Typed,
            "input" => Role::Input,
            "rest" => Role::Rest,
            "loaded" => Role::Loaded,
            "thrown" => Role::Thrown,
            "caught" => Role::Caught,
            "option" => Role::Option,
            "options" => Role::Options,
            "default" => Role::Default,
            "key" => Role::Key,
            "dict" => Role::Dict,
            "field" => Role::Field,
            "loose" => Role::Loose,
            _ => return None,
        })
    }
}

/// How many answers a call has, if it does not raise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Determinism {
    Det,
    Semidet,
    Multi,
    Nondet,
}

impl Determinism {
    pub fn named(name: &str) -> Option<Determinism> {
        Some(match name {
            "det" => Determinism::Det,
            "semidet" => Determinism::Semidet,
            "multi" => Determinism::Multi,
            "nondet" => Determinism::Nondet,
            _ => return None,
        })
    }
}

/// How far an argument must be instantiated at the call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Need {
    Nothing,
    Bound,
    /// A list that ends in `[]`.
    List,
    Ground,
}

/// What a call does to an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    /// It binds none of its variables, and keeps none of them.
    Untouched,
    /// It runs it as a closure before it returns.
    Called,
    Unknown,
    Bound,
    Ground,
}

/// One way to call a predicate.
#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub args: Box<[(Need, Effect)]>,
    pub determinism: Option<Determinism>,
}

impl Run {
    /// The head that the line is about, and the line.
    fn read(terms: &Terms, line: TermId) -> Option<(TermId, Run)> {
        let (head, determinism) = match terms.binary(line, atom::IS) {
            Some((head, word)) => (head, Some(Determinism::named(terms.atom(word)?.text())?)),
            None => (line, None),
        };
        let arg = |&term: &TermId| {
            if let Some((element, _)) = terms.binary(term, atom::CONS) {
                return match terms.atom(element)?.text() {
                    "?" => Some((Need::List, Effect::Bound)),
                    "@" => Some((Need::List, Effect::Untouched)),
                    _ => None,
                };
            }
            Some(match terms.atom(term)?.text() {
                "?" => (Need::Nothing, Effect::Unknown),
                "@" => (Need::Nothing, Effect::Untouched),
                "-" => (Need::Nothing, Effect::Bound),
                "--" => (Need::Nothing, Effect::Ground),
                "+" => (Need::Bound, Effect::Bound),
                "@+" => (Need::Bound, Effect::Untouched),
                "++" => (Need::Ground, Effect::Ground),
                ":" => (Need::Nothing, Effect::Called),
                _ => return None,
            })
        };
        let args = terms.children(head).iter().map(arg).collect::<Option<_>>()?;
        Some((head, Run { args, determinism }))
    }
}

impl Builder<'_> {
    pub(super) fn describe_behaviour(&mut self) {
        use Keyword::{Control, Pure, Raises, Roles, Runs};
        // The standard's files come last, and must not undo what a dialect's say.
        let items: Vec<Item> = self.items(&[Raises, Control, Pure]).collect();
        for item in items.into_iter().rev().chain(self.items(&[Roles, Runs])) {
            if self.describe(item).is_none() {
                let place = self.program.place(item.part.file, item.declaration.goal);
                self.report(Fault::Malformed(Form::PreludeDirective).at(place));
            }
        }
    }

    /// `None` if the directive is malformed, or is about no declared predicate.
    fn describe(&mut self, item: Item) -> Option<()> {
        let terms = self.program.unit(item.part.file).terms();
        let body = item.declaration.body;
        let params = terms.children(body);
        match item.declaration.keyword {
            Keyword::Raises => self.behaviour(item, indicator(terms, body)?.1)?.raises = true,
            Keyword::Pure => {
                for (_, named) in items(terms, body) {
                    self.behaviour(item, indicator(terms, named)?.1)?.pure = true;
                }
            }
            Keyword::Control => {
                let plan = *terms.children(item.declaration.goal).get(1)?;
                let plan = Plan::read(terms, params, plan, 0)?;
                self.behaviour(item, Key::of(terms, body)?)?.plan = Some(plan);
            }
            Keyword::Runs => {
                let (head, run) = Run::read(terms, body)?;
                let key = Key::of(terms, head)?;
                if !self.is_replaced(item, key) {
                    self.behaviour(item, key)?.runs.push(run);
                }
            }
            _ => {
                let named = params.iter().enumerate();
                let named = named.filter_map(|(at, &it)| Some((terms.atom(it)?, at)));
                let roles = named.map(|(name, at)| Some((Role::named(name)?, at)));
                let roles: Vec<_> = roles.collect::<Option<_>>()?;
                let key = Key::of(terms, body)?;
                if !self.is_replaced(item, key) {
                    self.behaviour(item, key)?.roles.extend(roles);
                }
            }
        }
        Some(())
    }

    fn behaviour(&mut self, item: Item, key: Key) -> Option<&mut Behaviour> {
        let pred = *self.program.scope(item.part.scope).preds.get(&key)?;
        Some(&mut self.out.declared[pred as usize].as_mut()?.behaviour)
    }

    /// Whether a built-in's declaration comes from another folder of the prelude than this item.
    fn is_replaced(&self, item: Item, key: Key) -> bool {
        let folder = |file| self.program.unit(file).source.path.parent();
        let pred = self.program.scope(item.part.scope).preds.get(&key);
        item.part.scope == self.program.system
            && pred
                .and_then(|&pred| self.out.own(pred))
                .is_some_and(|it| folder(it.signatures[0].place.file) != folder(item.part.file))
    }
}
