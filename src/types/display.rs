//! Types as text, in the user's own names.

use super::{Con, Head, Ty};
use crate::syntax::{Atom, Dialect, atom, push_atom, write_atom};

/// How to write a type.
#[derive(Clone, Copy, Default)]
pub(crate) struct Style<'a> {
    /// Write what reads back as a declaration, however long. Otherwise write for a message.
    pub declaration: bool,
    /// How many levels fewer than usual a message shows.
    pub brevity: usize,
    /// The names of the `Param`s; letters where there is none.
    pub params: &'a [Atom],
    /// The name of a solver's unknown. Without it, an unknown is `_`.
    pub vars: Option<&'a dyn Fn(usize) -> String>,
    /// The module to write before a type's name, if any.
    pub qualifier: Option<&'a dyn Fn(Con) -> Option<Atom>>,
}

/// `A` to `Z`, then `A1` and so on.
pub(crate) fn letter(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{letter}{}", index / 26) }
}

const MESSAGE_DEPTH: usize = 6;
const MESSAGE_MEMBERS: usize = 8;
/// The operators that a message writes between their arguments.
const INFIX: [&str; 12] = ["-", "+", "*", "/", "=", ":", "<", ">", "^", "..", "->", ":-"];
/// The characters of a type that stands in a sentence.
const BRIEF: usize = 60;

impl Con {
    /// Whether it is a built-in type whose name tells a Prolog programmer what it holds.
    pub fn is_familiar(self) -> bool {
        const NAMES: &str = "term any goal callable atom atomic compound string text any_text number \
            integer int float rational fraction nonneg positive_integer negative_integer boolean \
            bool char chars code codes byte list pair dict stream blob options evaluable \
            nonterminal var nonvar ground proper_list";
        self.owner == atom::SYSTEM && NAMES.split(' ').any(|name| name == self.name.text())
    }
}

impl Style<'_> {
    pub fn show(&self, ty: Ty) -> String {
        // Only sharing makes a type this large, and it could never be written out.
        let declaration = self.declaration && ty.size() <= 10 * crate::limits::TYPE_SIZE;
        Style { declaration, ..*self }.write(ty, 0)
    }

    /// The type with as many of its inner parts left out as it takes to fit in a sentence.
    pub fn brief(&self, ty: Ty) -> String {
        let text = |brevity| Style { brevity, ..*self }.show(ty);
        let fitting = (0..MESSAGE_DEPTH).map(text).find(|it| it.chars().count() <= BRIEF);
        fitting.unwrap_or_else(|| text(MESSAGE_DEPTH))
    }

    /// The most members of a union, or fields of a dict, that are written.
    fn most(&self) -> usize {
        if self.declaration { usize::MAX } else { MESSAGE_MEMBERS - self.brevity }
    }

    fn all(&self, types: &[Ty], depth: usize) -> String {
        let mut out = String::new();
        self.push_all(&mut out, types, depth);
        out
    }

    fn push_all(&self, out: &mut String, types: &[Ty], depth: usize) {
        let shown = if self.declaration { types.len() } else { types.len().min(3 * self.most()) };
        for (index, &ty) in types[..shown].iter().enumerate() {
            out.extend((index > 0).then_some(", "));
            self.push(out, ty, depth + 1);
        }
        out.extend((shown < types.len()).then_some(", …"));
    }

    fn apply(&self, name: &str, args: &[Ty], depth: usize) -> String {
        let mut out = name.to_owned();
        self.push_arguments(&mut out, args, depth);
        out
    }

    fn push_arguments(&self, out: &mut String, args: &[Ty], depth: usize) {
        if !args.is_empty() {
            out.push('(');
            self.push_all(out, args, depth);
            out.push(')');
        }
    }

    fn write(&self, ty: Ty, depth: usize) -> String {
        let mut out = String::new();
        self.push(&mut out, ty, depth);
        out
    }

    /// Constructors nest deepest, so they are written in place and not copied at every level.
    fn push(&self, out: &mut String, ty: Ty, depth: usize) {
        let args = ty.args();
        let too_deep = depth + self.brevity > MESSAGE_DEPTH || depth > 2 && ty.size() > 500;
        if !self.declaration && too_deep && !args.is_empty() {
            return out.push('…');
        }
        let text = match ty.head() {
            Head::Con(con) => {
                let module = self.qualifier.and_then(|qualifier| qualifier(con));
                out.extend(module.map(|it| write_atom(it) + ":"));
                push_atom(out, con.name, Dialect::Swi);
                return self.push_arguments(out, args, depth);
            }
            Head::Functor(name) if args.is_empty() => format!("oneof([{}])", write_atom(name)),
            Head::Functor(name) if self.declaration => {
                format!("compound({})", self.shape(name, args, depth))
            }
            Head::Functor(name) => self.shape(name, args, depth),
            Head::Range(low, high) => {
                let end = |bound| match bound {
                    i32::MIN => "-inf".to_owned(),
                    i32::MAX => "inf".to_owned(),
                    _ => bound.to_string(),
                };
                format!("between({}, {})", end(low), end(high))
            }
            Head::Dict(keys) => self.dict(ty, keys.is_closed(), depth),
            Head::Union if args.is_empty() => "oneof([])".to_owned(),
            Head::Union => self.union(args, depth),
            Head::Meet => {
                let member = |&member: &Ty| match member.head() {
                    Head::Union => format!("({})", self.write(member, depth)),
                    _ => self.write(member, depth),
                };
                let mut members: Vec<_> = args.iter().map(member).collect();
                members.sort();
                members.join(" /\\ ")
            }
            Head::Closure => self.apply("pred", args, depth),
            Head::Param(index) => match self.params.get(index as usize) {
                Some(name) => name.text().to_owned(),
                None => letter(index as usize),
            },
            Head::Rigid(name, _) => name.text().to_owned(),
            Head::Var(index) => self.vars.map_or("_".to_owned(), |name| name(index as usize)),
            Head::Unknown | Head::Open if self.declaration => "unknown".to_owned(),
            Head::Unknown | Head::Open => "_".to_owned(),
            Head::Module(signature) if args.len() < 2 => {
                format!("module({})", write_atom(signature.name))
            }
            Head::Module(signature) => {
                let equations = self.all(&args[1..], depth);
                format!("module({}, _, [{equations}])", write_atom(signature.name))
            }
            Head::Equation(name) => format!("{} == {}", write_atom(name), self.all(args, depth)),
            Head::Member(name) => {
                let mut module = args[0];
                while let Head::Module(_) = module.head() {
                    module = module.args()[0];
                }
                let member = self.apply(&write_atom(name), &args[1..], depth);
                format!("{}:{member}", self.write(module, depth))
            }
            Head::Named(owner) => {
                let path = std::path::Path::new(owner.text());
                path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
            }
        };
        out.push_str(&text);
    }

    fn shape(&self, name: Atom, args: &[Ty], depth: usize) -> String {
        // In a message a shape reads as a term does, so a single value stands for itself.
        let argument = |ty: Ty| match ty.head() {
            _ if self.declaration => self.write(ty, depth + 1),
            Head::Functor(name) if ty.args().is_empty() => write_atom(name),
            Head::Range(low, high) if low == high => low.to_string(),
            _ => self.write(ty, depth + 1),
        };
        let operand = |ty: Ty| match argument(ty) {
            text if matches!(ty.head(), Head::Union | Head::Meet) => format!("({text})"),
            text => text,
        };
        match (name, args) {
            (atom::CONS, &[head, tail]) if tail.head() == Head::Functor(atom::NIL) => {
                format!("[{}]", operand(head))
            }
            (atom::CONS, &[head, tail])
                if tail.head() == Head::Functor(atom::CONS)
                    && tail.args().len() == 2
                    && depth < 64 =>
            {
                format!("[{}, {}", operand(head), &self.shape(name, tail.args(), depth + 1)[1..])
            }
            (atom::CONS, &[head, tail]) => format!("[{}|{}]", operand(head), operand(tail)),
            (atom::COMMA, &[first, second]) => format!("({}, {})", operand(first), operand(second)),
            (_, &[left, right]) if !self.declaration && INFIX.contains(&name.text()) => {
                format!("{}{}{}", operand(left), name.text(), operand(right))
            }
            _ if !self.declaration && args.len() <= self.most() => {
                let args: Vec<String> = args.iter().map(|&it| argument(it)).collect();
                format!("{}({})", write_atom(name), args.join(", "))
            }
            _ => self.apply(&write_atom(name), args, depth),
        }
    }

    fn dict(&self, ty: Ty, closed: bool, depth: usize) -> String {
        let field = |(key, value): (Atom, Ty)| {
            format!("{}:{}", write_atom(key), self.write(value, depth + 1))
        };
        let mut fields: Vec<_> = ty.fields().map(field).collect();
        if fields.len() > self.most() {
            fields.truncate(self.most() - 1);
            fields.push("…".to_owned());
        }
        match (fields.is_empty(), closed) {
            (true, false) => "dict".to_owned(),
            (_, false) => format!("dict([{}|_])", fields.join(", ")),
            (_, true) => format!("dict([{}])", fields.join(", ")),
        }
    }

    fn union(&self, members: &[Ty], depth: usize) -> String {
        let (mut atoms, mut others) = (Vec::new(), Vec::new());
        for &member in members {
            match member.head() {
                Head::Functor(name) if member.args().is_empty() => atoms.push(write_atom(name)),
                _ => others.push(self.write(member, depth + usize::from(members.len() > 4))),
            }
        }
        for texts in [&mut atoms, &mut others] {
            texts.sort();
            if texts.len() > self.most() {
                texts.truncate(self.most() - 1);
                texts.push("…".to_owned());
            }
        }
        others.extend((!atoms.is_empty()).then(|| format!("oneof([{}])", atoms.join(", "))));
        others.join(" \\/ ")
    }
}

impl std::fmt::Display for Ty {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&Style::default().brief(*self))
    }
}

impl std::fmt::Debug for Ty {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let vars = |index| format!("_{index}");
        out.write_str(&Style { vars: Some(&vars), ..Style::default() }.show(*self))
    }
}
