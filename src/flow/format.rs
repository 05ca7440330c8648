//! Format strings against their arguments. What each directive takes is declared by the prelude's
//! type `format_directive`.

use super::Flow;
use super::store::Value;
use crate::diagnostics::problem::{Format, Kind};
use crate::program::Key;
use crate::program::walk::Arg;
use crate::syntax::{Atom, Dialect, Term, TermId, atom};
use crate::types::{Has, Head, Sense, Ty};

impl<'a> Flow<'a> {
    fn text(&self, arg: Arg) -> Option<(TermId, &'a str)> {
        let Value::Term(term, _) = self.value(arg) else { return None };
        match self.site.terms.get(term) {
            Term::Atom(name) if name != atom::NIL => Some((term, name.text())),
            Term::Text(_, text) => Some((term, text)),
            _ => None,
        }
    }

    /// The argument types of a directive.
    fn directive(&self, letter: char) -> Option<&'static [Ty]> {
        let (program, order) = (self.context.program, self.context.order);
        let all = self
            .context
            .declarations
            .names
            .own_type(program.system, Key::new(Atom::new("format_directive"), 0))?
            .of(&[]);
        let symbol = Head::Functor(Atom::new(letter.encode_utf8(&mut [0; 4])));
        [1, 0, 2]
            .into_iter()
            .map(|arity| order.project(symbol, arity, all).shapes)
            .find(|&it| it != Ty::NEVER)
            .map(Ty::args)
    }

    /// The directive and type of each argument that a format string takes.
    fn parameters(&self, text: &str) -> Result<Vec<(char, Ty)>, Format> {
        let mut wanted = Vec::new();
        let mut rest = text;
        while let Some(at) = rest.find('~') {
            let mut chars = rest[at + 1..].chars();
            let mut next = || chars.next().ok_or(Format::Unfinished);
            let mut letter = next()?;
            match letter {
                '*' => {
                    wanted.push(('*', self.context.order.hierarchy.basics.integer));
                    letter = next()?;
                }
                '`' => letter = next().and_then(|_| next())?,
                _ => {}
            }
            while letter.is_ascii_digit() || letter == ':' {
                letter = next()?;
            }
            wanted.extend(
                self.directive(letter)
                    .ok_or(Format::UnknownDirective(letter))?
                    .iter()
                    .map(|&ty| (letter, ty)),
            );
            rest = chars.as_str();
        }
        Ok(wanted)
    }

    /// The arguments, if it is known how many there are. A term that is no list is the only one.
    fn format_arguments(&mut self, arguments: Arg) -> Option<Vec<Arg>> {
        let (mut items, mut rest) = (Vec::new(), arguments);
        while let Value::Term(term, _) = self.value(rest)
            && self.step()
        {
            match self.site.terms.get(term) {
                Term::Compound(atom::CONS, &[item, tail]) => {
                    items.push(Arg::Term(item));
                    rest = Arg::Term(tail);
                }
                Term::Atom(atom::NIL) => return Some(items),
                Term::Compound(atom::COLON, _) => return None,
                _ => break,
            }
        }
        let (own, any_list) =
            (self.outline(rest), self.context.order.hierarchy.list_of(Ty::UNKNOWN));
        (items.is_empty() && self.context.order.are_disjoint(own, any_list, Sense::Values))
            .then(|| vec![arguments])
    }

    pub(super) fn check_format(&mut self, format: Arg, arguments: Option<Arg>) {
        let Some((literal, text)) = self.text(format) else { return };
        // GNU Prolog also takes the directives of C's printf.
        if self.context.program.dialect == Dialect::Gnu && text.contains('%') {
            return;
        }
        let written = |arg| if let Arg::Term(term) = arg { Some(term) } else { None };
        let (at, place) = (written(format).unwrap_or(literal), self.site.place(literal));
        let wanted = match self.parameters(text) {
            Ok(wanted) => wanted,
            // A program may define directives of its own.
            Err(Format::UnknownDirective(_))
                if self.site.unit.source.text.contains("format_predicate") =>
            {
                return;
            }
            Err(fault) => return self.note(Kind::Format(fault).at(self.site.place(at)), false),
        };
        let Some(given) = arguments.map_or(Some(Vec::new()), |it| self.format_arguments(it)) else {
            return;
        };
        let list = arguments.and_then(written).unwrap_or(at);
        if given.len() != wanted.len() {
            let fault = Format::Count { wanted: wanted.len(), given: given.len(), format: place };
            return self.note(Kind::Format(fault).at(self.site.place(list)), false);
        }
        for (arg, (directive, wanted)) in given.into_iter().zip(wanted) {
            if self.context.order.accepts_all(wanted) {
                continue;
            }
            self.read_doc = false;
            let found = self.type_of(arg).erase(Has::OPEN);
            let is_inside =
                |term: &TermId| self.site.terms.span(list).contains(self.site.terms.span(*term));
            if !self.read_doc
                && self.context.order.are_disjoint(found.erase(Has::RIGID), wanted, self.sense())
            {
                let at = self.site.place(written(arg).filter(is_inside).unwrap_or(list));
                self.note(
                    Kind::Format(Format::Argument { directive, wanted, found, format: place })
                        .at(at),
                    false,
                );
            }
        }
    }

    /// A message term of the form `format(Format, Arguments)`.
    pub(super) fn check_message(&mut self, message: Arg) {
        if let Value::Term(term, _) = self.value(message)
            && let Some((name, &[format, arguments])) = self.site.terms.callable(term)
            && name.text() == "format"
        {
            self.check_format(Arg::Term(format), Some(Arg::Term(arguments)));
        }
    }

    /// The terminals of a message: `Format-Arguments`, and `ansi(Style, Format, Arguments)`.
    pub(super) fn check_message_lines(&mut self, list: TermId) {
        let terms = self.site.terms;
        let is_hook = self.site.clause.module.is_some_and(|it| it.text() == "prolog");
        let mut rest = list;
        while let Some((line, tail)) =
            terms.binary(rest, atom::CONS).filter(|_| self.context.order.hierarchy.has_top)
        {
            rest = tail;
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
            if self.text(Arg::Term(format)).is_some_and(|(_, text)| is_hook || looks_like_one(text))
            {
                self.check_format(Arg::Term(format), Some(Arg::Term(arguments)));
                self.reported = false;
            }
        }
    }
}
