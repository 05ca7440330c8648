//! Format strings against their arguments. What each directive takes is declared by the prelude's
//! type `format_directive`.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::observation::{Event, FormatFault, FormatKind, Unbound, Unused};
use super::state::{Ref, Refs, View};
use super::value::{Marks, Value};
use crate::declarations::{Context, Declared, Role};
use crate::diagnostics::problem::Basis;
use crate::program::Key;
use crate::syntax::{Atom, Dialect, Term, TermId, atom};
use crate::types::{Has, Head, Sense, Ty};

/// The most arguments that are counted.
const ARGUMENTS: usize = 4096;

/// The argument types of a directive.
fn directive(context: Context, letter: char) -> Option<&'static [Ty]> {
    let key = Key::new(Atom::new("format_directive"), 0);
    let all = context.declarations.names.own_type(context.program.system, key)?.of(&[]);
    let symbol = Head::Functor(Atom::new(letter.encode_utf8(&mut [0; 4])));
    let rows = [1, 0, 2].into_iter().map(|arity| context.order.project(symbol, arity, all).shapes);
    rows.into_iter().find(|&it| it != Ty::NEVER).map(Ty::args)
}

/// The directive and type of each argument that a format string takes.
pub(crate) fn format_parameters(
    context: Context,
    text: &str,
) -> Result<Vec<(char, Ty)>, FormatKind> {
    let (mut wanted, mut rest) = (Vec::new(), text);
    while let Some(at) = rest.find('~') {
        let mut chars = rest[at + 1..].chars();
        let mut next = || chars.next().ok_or(FormatKind::Unfinished);
        let mut letter = next()?;
        match letter {
            '*' => {
                wanted.push(('*', context.order.hierarchy.basics.integer));
                letter = next()?;
            }
            '`' => letter = next().and_then(|_| next())?,
            _ => {}
        }
        while letter.is_ascii_digit() || letter == ':' {
            letter = next()?;
        }
        let types = directive(context, letter).ok_or(FormatKind::UnknownDirective(letter))?;
        wanted.extend(types.iter().map(|&ty| (letter, ty)));
        rest = chars.as_str();
    }
    Ok(wanted)
}

impl<'a> Interpreter<'a> {
    pub(super) fn read_format(&mut self, call: Invocation, declared: &Declared) {
        let role = |role| declared.role(role).map(|at| call.args[at]);
        if let Some(View::Callable(name, args)) = role(Role::Message).map(|it| self.find(it).view)
            && args.len() == 2
            && name.text() == "format"
        {
            self.check_format(call.key, self.heap.arg(args, 0), Some(self.heap.arg(args, 1)));
        }
        let Some(format) = role(Role::Format) else { return };
        // `~@` runs its argument.
        if self.text(format).is_none_or(|text| text.contains('@')) {
            role(Role::Arguments).into_iter().for_each(|it| self.forget(it));
        }
        self.check_format(call.key, format, role(Role::Arguments));
    }

    fn text(&self, term: Ref) -> Option<&'a str> {
        match self.find(term).view {
            View::Callable(name, args) if name != atom::NIL && args.len() == 0 => Some(name.text()),
            View::Literal(Term::Text(_, text)) => Some(text),
            _ => None,
        }
    }

    /// The arguments, if it is known how many there are. A term that is no list is the only one.
    fn format_arguments(&mut self, arguments: Ref) -> Option<Refs> {
        let (items, ends) = self.items(arguments, ARGUMENTS)?;
        let (own, order) = (self.outline(arguments), self.order());
        let is_single = !own.marks.has(Marks::DOUBTS)
            && order.are_disjoint(own.ty, order.hierarchy.list_of(Ty::UNKNOWN), Sense::Values);
        if ends { Some(items) } else { is_single.then(|| Refs::from_elem(arguments, 1)) }
    }

    /// Whether a term is a list that a goal has made, of a length that is not known.
    fn has_any_length(&self, term: Ref) -> bool {
        let View::Free(_, free) = self.find(term).view else { return false };
        let is_made = matches!(
            self.heap.origin(free.origin).map(|it| it.basis),
            Some(Basis::Inferred(..) | Basis::Instance(_) | Basis::Argument(..))
        );
        let rest = free.value.ty.args().get(1).copied().unwrap_or(free.value.ty);
        is_made && rest.con() == Some(self.order().hierarchy.basics.list)
    }

    fn check_format(&mut self, key: Key, format: Ref, arguments: Option<Ref>) {
        let Some(text) = self.text(format) else {
            let terms = self.site.terms;
            let is_list = |&it: &TermId| {
                terms.proper_list(it).is_some_and(|items| {
                    !items.is_empty()
                        && items.iter().all(|&it| terms.var(it).is_some() || terms.is_computed(it))
                })
            };
            let list = format
                .written()
                .filter(is_list)
                .filter(|_| key.name.text() == "format" && key.arity < 3);
            return list.into_iter().for_each(|at| {
                self.remark(Event::Format(Box::new(FormatFault {
                    at,
                    format: None,
                    kind: FormatKind::Missing,
                })))
            });
        };
        // GNU Prolog also takes the directives of C's printf.
        if self.context.program.dialect == Dialect::Gnu && text.contains('%') {
            return;
        }
        let (at, literal) =
            (format.written().unwrap_or(self.point.goal), self.find(format).at.written());
        let fault = |at, kind| Event::Format(Box::new(FormatFault { at, format: literal, kind }));
        let wanted = match format_parameters(self.context, text) {
            Ok(wanted) => wanted,
            Err(kind) => return self.doubt(fault(at, kind)),
        };
        let Some(given) = arguments.map_or(Some(Refs::new()), |it| self.format_arguments(it))
        else {
            let list = arguments.filter(|&it| wanted.len() == 1 && self.has_any_length(it));
            return list
                .and_then(Ref::written)
                .into_iter()
                .for_each(|at| self.remark(fault(at, FormatKind::List)));
        };
        let list = arguments.and_then(Ref::written).unwrap_or(at);
        if given.len() != wanted.len() {
            return self.doubt(fault(
                list,
                FormatKind::Count { wanted: wanted.len(), given: given.len() },
            ));
        }
        // `debug/3` and the messages may never use their format.
        let is_printed = key.name.text() == "format";
        for (arg, (directive, wanted)) in given.into_iter().zip(wanted) {
            if self.order().accepts_all(wanted) {
                if is_printed && "wp".contains(directive) {
                    self.note_unbound_result(arg, Unused::Printed);
                }
                continue;
            }
            let (found, terms) = (self.value_of(arg), self.site.terms);
            let at = arg
                .written()
                .filter(|&it| terms.span(list).contains(terms.span(it)))
                .unwrap_or(list);
            let ty = found.ty.erase(Has::OPEN);
            let way = self.unbound_way(arg);
            if way.is_some() || found.is_unbound() && !self.is_result(arg) {
                let unbound =
                    Unbound { at, key: Some(key), has_alternatives: false, way, declared: None };
                let event = Event::Unbound(Box::new(unbound));
                return if way.is_some() { self.on_one_way(event) } else { self.doubt(event) };
            } else if !found.marks.has(Marks::DOCUMENTED)
                && (self.order().are_disjoint(ty.erase(Has::RIGID), wanted, self.sense())
                    || !found.marks.has(Marks::LOOSE) && self.is_refused(ty, wanted))
            {
                return self
                    .doubt(fault(at, FormatKind::Argument { directive, wanted, found: ty }));
            } else if let Some(found) = self.refused_member(found, wanted) {
                return self
                    .on_one_way(fault(at, FormatKind::Argument { directive, wanted, found }));
            } else if is_printed && !self.is_strict() {
                self.assume(
                    arg,
                    Value::of(self.order().expand(wanted)).unmixed(),
                    Basis::Instance(key),
                );
            }
        }
    }

    /// The terminals of a message: `Format-Arguments`, `ansi(Style, Format, Arguments)`, and a
    /// format string alone.
    pub(super) fn check_message_lines(&mut self, list: TermId) {
        let terms = self.site.terms;
        if self.is_specific() || !self.order().hierarchy.has_top {
            return;
        }
        let is_hook = self.site.clause.module.is_some_and(|it| it.text() == "prolog");
        let (key, goal) = (Key::new(Atom::new("format"), 2), self.point.goal);
        for line in terms.list(list).0 {
            let (format, arguments) = match terms.callable(line) {
                Some((atom::MINUS, &[format, arguments])) => (format, arguments),
                Some((name, &[_, format, arguments])) if name.text() == "ansi" => {
                    (format, arguments)
                }
                _ => continue,
            };
            // Outside the message hooks, a pair is a message line only if it looks like one.
            let looks_like_one = |text: &str| {
                text.contains('~') && text.len() > 1 && terms.proper_list(arguments).is_some()
            };
            if self.text(Ref::Written(format)).is_some_and(|text| is_hook || looks_like_one(text)) {
                self.point.goal = line;
                self.apart(|it| {
                    // The line is printed once the rule has bound what it can.
                    it.forget(Ref::Written(arguments));
                    it.check_format(key, Ref::Written(format), Some(Ref::Written(arguments)))
                });
            }
        }
        self.point.goal = goal;
    }
}
