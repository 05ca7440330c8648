//! A declaration to propose, with the weaker ones to fall back on where the program breaks it.

use super::data::DataType;
use super::modes::Usage;
use super::names::documented_names;
use super::readable::anything;
use super::signature::Inferred;
use crate::declarations::{Context, Mode};
use crate::program::{Key, PredId};
use crate::syntax::{Atom, is_standard_operator, write_atom};
use crate::types::{Has, Head, Style, Ty, Types, letter};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// A type's declaration that is longer has a line for each constructor.
const WIDTH: usize = 80;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    Checked,
    /// Its clauses have no typing, whatever it says.
    Trusted,
    Dropped,
}

pub(crate) struct Guess {
    pub key: Key,
    is_grammar: bool,
    args: Vec<Argument>,
    /// What a declaration writes for any term.
    any: Ty,
    pub usages: Vec<Usage>,
    standing: Standing,
}

struct Argument {
    name: Option<Atom>,
    ty: Ty,
    /// The type that the predicate's summary gives it, until that has been tried.
    certain: Option<Ty>,
}

/// A part of a guess's text.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Spot {
    pub guess: usize,
    pub usage: usize,
    /// `None` for the whole line.
    pub arg: Option<usize>,
}

/// Declarations as they are written, and where each part of them is.
#[derive(Default)]
pub(crate) struct Text {
    pub text: String,
    /// The parts of a line come before the line.
    spots: Vec<(Range<usize>, Spot)>,
}

impl Guess {
    /// Without `types`, nothing is known of the arguments.
    pub fn new(context: Context, id: PredId, types: Option<&Inferred>) -> Self {
        let (program, any) = (context.program, anything(context.order));
        let pred = program.pred(id);
        let is_grammar = pred.clauses.iter().all(|&it| program.clause(it).kind.is_grammar());
        let names = documented_names(program, id);
        let written = pred.key.arity as usize - if is_grammar { 2 } else { 0 };
        let argument = |at: usize| {
            let (ty, certain) = types.map_or((any, any), |it| (it.best[at], it.certain[at]));
            let others =
                types.iter().flat_map(|it| &it.best[..written]).filter(|it| it.has(Has::PARAM));
            let mut uses = 0;
            others.for_each(|it| it.walk(&mut |part| uses += usize::from(part == ty)));
            // A parameter that nothing else shares says no more than `term`.
            let ty = if matches!(ty.head(), Head::Param(_)) && uses == 1 { any } else { ty };
            let name = names.get(at).copied().flatten();
            Argument { name, ty, certain: Some(certain).filter(|&it| it != ty) }
        };
        let (args, usages) = ((0..written).map(argument).collect(), Vec::new());
        Self { key: pred.key, is_grammar, args, any, usages, standing: Standing::Checked }
    }

    /// The guess that has just the types of this shape's arguments.
    pub fn of_shape(context: Context, id: PredId, shape: Ty) -> Self {
        let mut guess = Self::new(context, id, None);
        let arguments = guess.args.iter_mut().zip(shape.args());
        arguments.for_each(|(arg, &ty)| *arg = Argument { name: None, ty, certain: None });
        guess
    }

    /// Whether the argument's type says more than the predicate's summary does.
    pub fn is_bold(&self, arg: usize) -> bool {
        self.args.get(arg).is_some_and(|it| it.certain.is_some())
    }

    /// Like those that follow, this weakens the guess and says whether anything was left to weaken.
    pub fn widen(&mut self, at: usize) -> bool {
        let any = self.any;
        let Some(arg) = self.args.get_mut(at).filter(|it| it.ty != Ty::UNKNOWN) else {
            return false;
        };
        let wider = arg.certain.take().unwrap_or(if arg.ty == any { Ty::UNKNOWN } else { any });
        let mut lost = FxHashSet::default();
        std::mem::replace(&mut arg.ty, wider).each_param(&mut |it| _ = lost.insert(it));
        // What came in through that argument may come out of any other.
        let mut forget = |it: Ty| {
            matches!(it.head(), Head::Param(at) if lost.contains(&(at as usize))).then_some(any)
        };
        for arg in &mut self.args {
            arg.ty = arg.ty.replace(Has::PARAM, &mut forget);
            arg.certain.take_if(|it| *it == arg.ty);
        }
        self.usages
            .iter_mut()
            .filter(|it| it.modes[at] != Mode::Out)
            .for_each(Usage::allow_failure);
        true
    }

    pub fn widen_all(&mut self) -> bool {
        let all = 0..self.args.len();
        let mut chosen: Vec<usize> = all.clone().filter(|&at| self.is_bold(at)).collect();
        if chosen.is_empty() {
            chosen.extend(all);
        }
        chosen.into_iter().filter(|&at| self.widen(at)).count() > 0
    }

    /// Takes back one argument's mode or, with `None`, the determinism and after that the inputs.
    pub fn loosen(&mut self, usage: usize, arg: Option<usize>) -> bool {
        let Some(usage) = self.usages.get_mut(usage) else { return false };
        let before = usage.clone();
        let is_meant = |at: usize, mode: Mode| match arg {
            Some(arg) => at == arg,
            None => before.determinism.is_none() && mode == Mode::In,
        };
        usage.determinism = None;
        let modes = usage.modes.iter_mut().enumerate();
        modes.filter(|(at, it)| is_meant(*at, **it)).for_each(|it| *it.1 = Mode::Any);
        *usage != before
    }

    pub fn drop_modes(&mut self) -> bool {
        !std::mem::take(&mut self.usages).is_empty()
    }

    /// Its clauses are no longer held to it, so it says only what is certain.
    pub fn trust(&mut self) -> bool {
        if self.standing != Standing::Checked {
            return false;
        }
        for at in 0..self.args.len() {
            if self.is_bold(at) {
                self.widen(at);
            }
        }
        self.standing = Standing::Trusted;
        true
    }

    pub fn give_up(&mut self) -> bool {
        std::mem::replace(&mut self.standing, Standing::Dropped) != Standing::Dropped
    }

    /// The types, with their parameters numbered by first use, and how many those are.
    fn types(&self) -> (Types, usize) {
        let mut params = Vec::new();
        self.args.iter().for_each(|arg| {
            arg.ty.each_param(&mut |it| params.extend((!params.contains(&it)).then_some(it)))
        });
        let mut renumber = |part: Ty| match part.head() {
            Head::Param(at) => params.iter().position(|&it| it == at as usize).map(Ty::param),
            _ => None,
        };
        (
            self.args.iter().map(|it| it.ty.replace(Has::PARAM, &mut renumber)).collect(),
            params.len(),
        )
    }
}

impl Text {
    /// The types that these guesses use, directly or not.
    pub fn add_types<'g>(&mut self, types: &[DataType], guesses: impl Iterator<Item = &'g Guess>) {
        let standing = guesses.filter(|it| it.standing != Standing::Dropped);
        let mut pending: Vec<Ty> = standing.flat_map(|it| &it.args).map(|it| it.ty).collect();
        let mut is_used = vec![false; types.len()];
        while let Some(next) = pending.pop() {
            next.walk(&mut |part| {
                let at = types.iter().position(|it| Some(it.con) == part.con());
                if let Some(at) = at.filter(|&at| !std::mem::replace(&mut is_used[at], true)) {
                    pending.extend(&types[at].constructors);
                }
            });
        }
        types.iter().zip(&is_used).filter(|it| *it.1).for_each(|it| self.add_type(it.0));
        self.text.extend(is_used.contains(&true).then_some('\n'));
    }

    pub fn add_type(&mut self, it: &DataType) {
        let style = Style { declaration: true, params: &it.params, ..Style::default() };
        let constructor = |shape: &Ty| match shape.head() {
            Head::Functor(name) => applied(name, shape.args().iter().map(|&it| style.show(it))),
            _ => style.show(*shape),
        };
        let all: Vec<String> = it.constructors.iter().map(constructor).collect();
        let head = format!(":- type {} --->", style.show(it.con.generic()));
        self.text += &match format!("{head} {}.\n", all.join(" ; ")) {
            line if line.len() <= WIDTH => line,
            _ => format!("{head}\n      {}.\n", all.join("\n    ; ")),
        };
    }

    /// A line for each way to call the predicate. `index` is the number that its spots get.
    pub fn add_guess(&mut self, index: usize, guess: &Guess) {
        let plain = [Usage { modes: vec![Mode::Any; guess.args.len()], determinism: None }];
        let usages = if guess.usages.is_empty() { &plain[..] } else { &guess.usages };
        for (at, usage) in usages.iter().enumerate() {
            if guess.standing != Standing::Dropped && !usages[..at].contains(usage) {
                self.add_line(Spot { guess: index, usage: at, arg: None }, guess, usage);
            }
        }
    }

    fn add_line(&mut self, line: Spot, guess: &Guess, usage: &Usage) {
        let (start, style) = (self.text.len(), Style { declaration: true, ..Style::default() });
        self.text +=
            if guess.standing == Standing::Trusted { ":- trust_pred " } else { ":- pred " };
        self.text += &if guess.args.is_empty() {
            operand(guess.key.name)
        } else {
            write_atom(guess.key.name)
        };
        let (types, params) = guess.types();
        for (at, (arg, ty)) in guess.args.iter().zip(types).enumerate() {
            let name = arg.name.filter(|name| !(0..params).any(|it| letter(it) == name.text()));
            self.text += if at == 0 { "(" } else { ", " };
            let from = self.text.len();
            self.text += match usage.modes[at] {
                Mode::In => "+",
                Mode::Out => "-",
                Mode::Any if guess.usages.is_empty() => "",
                Mode::Any => "?",
            };
            self.text.extend(name.map(|it| format!("{}:", it.text())));
            self.text += &match style.show(ty) {
                text if self.text.len() > from && ty.members().len() > 1 => format!("({text})"),
                text => text,
            };
            self.spots.push((from..self.text.len(), Spot { arg: Some(at), ..line }));
        }
        self.text.extend((!guess.args.is_empty()).then_some(')'));
        self.text.extend(guess.is_grammar.then_some("// "));
        self.text.extend(usage.determinism.map(|it| format!(" is {it:?}").to_lowercase()));
        self.text += ".\n";
        self.spots.push((start..self.text.len(), line));
    }

    /// The smallest part that holds the range.
    pub fn spot(&self, range: Range<usize>) -> Option<Spot> {
        let first = self.spots.partition_point(|it| it.0.end < range.end);
        let mut line =
            self.spots[first..].iter().take_while(|it| it.1.guess == self.spots[first].1.guess);
        line.find(|it| it.0.start <= range.start).map(|it| it.1)
    }
}

/// An atom that may be an operator, so that it reads as an atom.
fn operand(name: Atom) -> String {
    let text = write_atom(name);
    let is_word = text.starts_with(|it: char| it.is_alphabetic() || it == '\'' || it == '[');
    if is_word && !is_standard_operator(name) { text } else { format!("({text})") }
}

fn applied(name: Atom, args: impl Iterator<Item = String>) -> String {
    match args.collect::<Vec<_>>() {
        args if args.is_empty() => operand(name),
        args => format!("{}({})", write_atom(name), args.join(", ")),
    }
}
