//! `functor/3`, `arg/3`, `=..` and `copy_term/2`, on terms that are written out.

use super::abstraction::Detail;
use super::interpreter::Interpreter;
use super::observation::Event;
use super::state::{Ref, Refs, View};
use super::value::Value;
use crate::ir::Primitive;
use crate::syntax::atom;
use crate::types::{Head, Sense, Ty};

/// The greatest arity, or length of a list, at which a term is built.
const WIDEST: usize = 32;

impl Interpreter<'_> {
    /// Says whether the arguments were known well enough. If not, their declared types apply.
    pub(super) fn structure(&mut self, primitive: Primitive, args: &[Ref]) -> bool {
        let unified = match (primitive, args) {
            _ if self.is_strict() => None,
            (Primitive::Functor, &[term, name, arity]) => self.functor(term, name, arity),
            (Primitive::Arg, &[index, term, arg]) => {
                self.argument(index, term).map(|it| it.map(|own| (arg, own)))
            }
            (Primitive::Univ, &[term, list]) => self.univ(term, list).map(Some),
            (Primitive::CopyTerm, &[term, copy]) => {
                let pattern = self.pattern_of(&[term], Detail { texts: false, integers: true });
                Some(Some((copy, self.build(&pattern)[0])))
            }
            _ => None,
        };
        match unified {
            Some(Some((given, own))) => self.unification(own, given, Sense::Values),
            Some(None) => self.fail_with(Event::False),
            None => return false,
        }
        true
    }

    fn functor(&mut self, term: Ref, name: Ref, arity: Ref) -> Option<Option<(Ref, Ref)>> {
        match (self.find(term).view, self.find(name).view) {
            (View::Callable(own, args), _) => {
                let count = self
                    .leaf(Value::constant(Ty::new(Head::integer(args.len() as i64), &[])), None);
                let own = self.heap.build(self.list_name(own), &[], None);
                self.unification(count, arity, Sense::Values);
                Some(Some((name, own)))
            }
            (View::Free(_, free), View::Callable(name, none))
                if free.value.is_unbound() && none.len() == 0 && self.is_plain_name(name) =>
            {
                let arity =
                    usize::try_from(self.integer(arity, 0)?).ok().filter(|&it| it <= WIDEST)?;
                let args: Refs = (0..arity).map(|_| self.leaf(Value::UNBOUND, None)).collect();
                Some(Some((term, self.heap.build(name, &args, None))))
            }
            _ => None,
        }
    }

    /// The name that the dialect's lists have.
    fn list_name(&self, name: crate::syntax::Atom) -> crate::syntax::Atom {
        let is_dot =
            name == atom::CONS && self.context.program.dialect != crate::syntax::Dialect::Swi;
        if is_dot { atom::FULL_STOP } else { name }
    }

    fn is_plain_name(&self, name: crate::syntax::Atom) -> bool {
        name != atom::FULL_STOP
    }

    /// `Some(None)` if the term has no such argument.
    fn argument(&mut self, index: Ref, term: Ref) -> Option<Option<Ref>> {
        let index = usize::try_from(self.integer(index, 0)?).ok()?.wrapping_sub(1);
        match self.find(term).view {
            View::Callable(name, args) if args.len() > 0 && !self.is_hollow(name) => {
                Some((index < args.len()).then(|| self.heap.arg(args, index)))
            }
            View::Free(_, free)
                if free.value.is_bound()
                    && matches!(free.value.ty.head(), Head::Functor(_))
                    && !free.value.ty.args().is_empty() =>
            {
                let part = |&ty: &Ty| Value {
                    ty,
                    instantiation: free.value.instantiation.of_parts(),
                    ..free.value
                };
                Some(free.value.ty.args().get(index).map(part).map(|it| self.leaf(it, free.origin)))
            }
            _ => None,
        }
    }

    fn univ(&mut self, term: Ref, list: Ref) -> Option<(Ref, Ref)> {
        if let View::Callable(name, args) = self.find(term).view {
            let mut items = self.heap.refs(args);
            items.insert(0, self.heap.build(self.list_name(name), &[], None));
            return (items.len() <= WIDEST).then(|| (list, self.heap.build_list(&items, Ref::NIL)));
        }
        let items = self.items(list, WIDEST).filter(|it| it.1)?.0;
        match self.find(*items.first()?).view {
            View::Callable(name, none) if none.len() == 0 && self.is_plain_name(name) => {
                Some((term, self.heap.build(name, &items[1..], None)))
            }
            _ => None,
        }
    }

    /// The elements of a list as far as they are known, and whether it ends there. `None` if there
    /// are more than `most`.
    pub(super) fn items(&self, mut list: Ref, most: usize) -> Option<(Refs, bool)> {
        let mut items = Refs::new();
        while items.len() <= most {
            match self.find(list).view {
                View::Callable(atom::CONS, args) if args.len() == 2 => {
                    items.push(self.heap.arg(args, 0));
                    list = self.heap.arg(args, 1);
                }
                View::Callable(atom::NIL, args) if args.len() == 0 => return Some((items, true)),
                _ => return Some((items, false)),
            }
        }
        None
    }
}
