//! What PlDoc comments say: modes and determinism, and types, which are weaker declarations of the
//! predicates that have no other.

use super::signature::{Authority, Declared, Mode, ModeLine, Signature, promised_by};
use super::{Builder, Elaborator};
use crate::program::{Key, Meta, Part, PredId};
use crate::source::Place;
use crate::syntax::{Term, TermId, Terms, atom};
use crate::tasks;
use crate::types::{Basics, Has, Head, Order, Ty, Types};

/// The type in `+Name:Type`. A meta-argument arrives with its module, so its type is not the term's.
fn documented_type(terms: &Terms, mut arg: TermId) -> Option<TermId> {
    loop {
        match terms.get(arg) {
            Term::Compound(atom::COLON, &[name, ty]) => {
                return (!matches!(terms.get(name), Term::Compound(atom::COLON, _))).then_some(ty);
            }
            Term::Compound(mode, &[inner])
                if ["+", "-", "?", "@", "!", "++", "--"].contains(&mode.text()) =>
            {
                arg = inner
            }
            _ => return None,
        }
    }
}

/// The mode in `+Name:Type`.
fn documented_mode(terms: &Terms, arg: TermId) -> Mode {
    let named = terms.binary(arg, atom::COLON).map_or(arg, |(name, _)| name);
    match terms.callable(named).filter(|it| it.1.len() == 1).map(|it| it.0.text()) {
        Some("+" | "++") => Mode::In,
        Some("-" | "--") => Mode::Out,
        _ => Mode::Any,
    }
}

impl Builder<'_> {
    pub(super) fn read_documented_modes(&mut self) {
        let program = self.program;
        for part in &program.parts {
            let Some(docs) = &program.unit(part.file).docs else { continue };
            let terms = &docs.terms;
            let place = |term| Place { file: part.file, span: terms.span(term) };
            let determinism = |word| Some((promised_by(terms.atom(word)?.text())?, place(word)));
            for line in &docs.lines {
                let Some(&pred) = program.scope(part.scope).preds.get(&line.key) else { continue };
                let written =
                    terms.children(line.head).iter().map(|&it| documented_mode(terms, it));
                let args = written.chain([Mode::Any; 2]).take(line.key.arity as usize).collect();
                self.out.documented.entry(pred).or_default().push(ModeLine {
                    place: place(line.head),
                    args,
                    determinism: line.determinism.and_then(determinism),
                    closures: Vec::new(),
                });
            }
        }
    }

    pub(super) fn declare_documented(&mut self) {
        let all: Vec<_> =
            tasks::each(&self.program.parts, |&part| self.documented_in(part)).flatten().collect();
        for (pred, key, signature) in all {
            match &mut self.out.declared[pred as usize] {
                Some(declared) => declared.add(signature),
                empty => {
                    *empty = Some(Box::new(Declared::new(key, Authority::Documented, signature)))
                }
            }
        }
    }

    fn documented_in(&self, part: Part) -> Vec<(PredId, Key, Signature)> {
        let program = self.program;
        let Some(docs) =
            program.unit(part.file).docs.as_ref().filter(|_| self.out.hierarchy.has_top)
        else {
            return Vec::new();
        };
        let order = Order::new(&self.out.hierarchy);
        let basics = &order.hierarchy.basics;
        let signature = |(key, head): (Key, TermId)| {
            let pred = *program
                .scope(part.scope)
                .preds
                .get(&key)
                .filter(|&&pred| self.out.own(pred).is_none())?;
            let mut reader = Elaborator::new(program, &self.out, part, 0);
            (reader.terms, reader.lenient) = (&docs.terms, true);
            let mut arg = |(index, &arg): (usize, &TermId)| {
                let is_meta =
                    program.pred(pred).metas.get(index).is_some_and(|&it| it != Meta::Data);
                let ty = documented_type(&docs.terms, arg)
                    .filter(|_| !is_meta)
                    .map_or(Ty::UNKNOWN, |ty| as_meant(basics, reader.ty(ty)));
                if ty == basics.goal || ty.has(Has::CLOSURE) { Ty::UNKNOWN } else { ty }
            };
            let mut args: Types =
                docs.terms.children(head).iter().enumerate().map(&mut arg).collect();
            args.resize(key.arity as usize, Ty::UNKNOWN);
            let scheme = reader.scheme(Head::Functor(key.name), &args);
            Some((
                pred,
                key,
                Signature::new(
                    &order,
                    scheme,
                    reader.place(head),
                    docs.terms.children(head).iter().map(|&it| docs.terms.span(it)).collect(),
                ),
            ))
        };
        docs.lines
            .iter()
            .filter(|it| it.is_typed)
            .filter_map(|it| signature((it.key, it.head)))
            .collect()
    }
}

/// In a comment, people write `float` for any number that is computed with, `compound` for any goal
/// or head, and `list(codes)` for a list of codes.
fn as_meant(basics: &Basics, ty: Ty) -> Ty {
    let is_text = |it: Ty| {
        it.con().is_some_and(|it| {
            it.owner == atom::SYSTEM && ["codes", "chars"].contains(&it.name.text())
        })
    };
    match *ty.args() {
        _ if ty == basics.float => basics.number,
        _ if ty == basics.compound => Ty::union([ty, basics.atom]),
        [text] if ty.con() == Some(basics.list) && is_text(text) => Ty::union([ty, text]),
        _ => ty.map_args(|it| as_meant(basics, it)),
    }
}
