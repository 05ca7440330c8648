//! What is promised of the number of a predicate's answers, and for which calls.

use super::Subject;
use crate::declarations::{Authority, Determinism, Mode, ModeLine, constants};
use crate::source::Place;
use crate::types::{Has, Ty};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::rules) enum Source {
    /// A `:- pred`, with the index of the overload.
    Declaration(usize),
    /// `det/1`, which Prolog checks as it runs.
    Directive,
    Comment,
}

#[derive(Clone, Debug)]
pub(in crate::rules) struct Promise {
    pub source: Source,
    pub place: Place,
    /// `None` where only modes are given.
    pub determinism: Option<Determinism>,
    pub modes: Vec<Mode>,
    /// Empty unless they are declared.
    pub types: Vec<Ty>,
}

impl Promise {
    pub fn forbids_second_answer(&self) -> bool {
        matches!(self.determinism, Some(Determinism::Det | Determinism::Semidet))
    }

    pub fn forbids_failure(&self) -> bool {
        matches!(self.determinism, Some(Determinism::Det | Determinism::Multi))
    }
}

impl Subject<'_> {
    /// Those of the declaration or, without one, of `det/1` and PlDoc.
    pub fn promises(&self) -> Vec<Promise> {
        let declarations = self.context.declarations;
        let of_line = |source, line: &ModeLine| Promise {
            source,
            place: line.place,
            determinism: line.determinism.map(|it| it.0),
            modes: line.args.to_vec(),
            types: Vec::new(),
        };
        let mut promises = Vec::new();
        let declared = declarations.own(self.id).filter(|it| it.authority == Authority::Checked);
        for (index, signature) in declared.iter().flat_map(|it| it.signatures.iter().enumerate()) {
            for line in &signature.modes {
                let shape = signature.scheme.shape.substitute(&constants(signature));
                let types = shape.erase(Has::MODULE).args().to_vec();
                promises.push(Promise { types, ..of_line(Source::Declaration(index), line) });
            }
        }
        if promises.is_empty() {
            let lines = declarations.documented_modes(self.id).iter();
            promises.extend(lines.map(|line| of_line(Source::Comment, line)));
        }
        if let Some(place) = self.pred.declared.det {
            let unknown = || vec![Mode::Any; self.pred.key.arity as usize];
            let modes = if let [only] = &promises[..] { only.modes.clone() } else { unknown() };
            let (source, determinism) = (Source::Directive, Some(Determinism::Det));
            promises.insert(0, Promise { source, place, determinism, modes, types: Vec::new() });
        }
        promises
    }

    /// Whether every mode that is declared makes the argument a result.
    pub fn is_result(&self, arg: usize) -> bool {
        let own = self.context.declarations.own(self.id);
        own.is_some_and(|it| it.signatures.iter().all(|it| it.mode(arg) == Mode::Out))
    }
}
