//! From a term in a declaration to the type that it names.

use super::Declarations;
use super::signature::Mode;
use crate::diagnostics::problem::{Fault, Form, Kind, Limit, Problem};
use crate::limits;
use crate::program::{Key, Part, Program, Unit};
use crate::source::Place;
use crate::syntax::{Atom, Term, TermId, Terms, VarId, atom};
use crate::types::{Con, Head, Parameter, Scheme, Ty, Types};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// What reading some declarations has turned up.
#[derive(Default)]
pub(crate) struct Findings {
    pub problems: Vec<Problem>,
    /// Arguments given to parameters that may be bounded, to check once the order is complete.
    pub(super) bounded: Vec<(Place, Con, usize, Ty)>,
}

impl Findings {
    pub(super) fn absorb(&mut self, mut other: Findings) {
        self.problems.append(&mut other.problems);
        self.bounded.append(&mut other.bounded);
    }
}

/// The keys and values among the parts of a written dict. An integer key is the atom of its digits.
pub(crate) fn dict_fields(
    terms: &Terms,
    parts: &[TermId],
) -> impl DoubleEndedIterator<Item = (Atom, TermId)> {
    let pairs = parts.get(1..).unwrap_or_default().chunks_exact(2);
    pairs.filter_map(|pair| Some((dict_key(terms, pair[0])?, pair[1])))
}

fn dict_key(terms: &Terms, key: TermId) -> Option<Atom> {
    match terms.get(key) {
        Term::Integer(value) => Some(Atom::new(&value.to_string())),
        _ => terms.atom(key),
    }
}

pub(crate) struct Elaborator<'a> {
    program: &'a Program,
    declarations: &'a Declarations,
    part: Part,
    unit: &'a Unit,
    pub terms: &'a Terms,
    sentence: u32,
    pub params: SmallVec<[Parameter; 2]>,
    /// The variable that each parameter is.
    vars: SmallVec<[Option<VarId>; 4]>,
    /// The signature of each parameter that stands for a module.
    modules: Vec<(usize, Con)>,
    /// Each `M:type` whose `M` is a parameter, to check once all modules are known.
    members: Vec<(TermId, usize, Key)>,
    /// No new parameter may be named.
    pub closed: bool,
    /// Names that mean nothing, and variables, are "not known" without a report.
    pub lenient: bool,
    /// Variables are the unknowns of a system, not parameters.
    pub unknowns: bool,
    /// Its variables are those of another declaration, as in `:- vars`.
    pub(super) has_outer_params: bool,
    /// It reads a declaration of CHR's, where CHR's types come first.
    pub(super) in_chr: bool,
    /// The signature being read. Its own module is parameter 0.
    within: Option<Con>,
    depth: u32,
    pub findings: Findings,
}

impl<'a> Elaborator<'a> {
    pub fn new(
        program: &'a Program,
        declarations: &'a Declarations,
        part: Part,
        sentence: u32,
    ) -> Self {
        let unit = program.unit(part.file);
        Self {
            program,
            declarations,
            part,
            unit,
            terms: unit.terms(),
            sentence,
            params: SmallVec::new(),
            vars: SmallVec::new(),
            modules: Vec::new(),
            members: Vec::new(),
            closed: false,
            lenient: false,
            unknowns: false,
            has_outer_params: false,
            in_chr: false,
            within: None,
            depth: 0,
            findings: Findings::default(),
        }
    }

    /// What follows stands in this signature.
    pub(super) fn enter(&mut self, signature: Con) {
        self.within = Some(signature);
        self.add_param(None, signature.name);
    }

    pub fn place(&self, term: TermId) -> Place {
        Place { file: self.part.file, span: self.terms.span(term) }
    }

    pub(super) fn fault(&mut self, term: TermId, fault: Fault) -> Ty {
        if !self.lenient {
            self.findings.problems.push(fault.at(self.place(term)));
        }
        Ty::UNKNOWN
    }

    pub(super) fn malformed(&mut self, term: TermId, form: Form) -> Ty {
        self.fault(term, Fault::Malformed(form))
    }

    pub fn var_name(&self, var: VarId) -> Atom {
        self.unit.var_name(self.sentence, var).unwrap_or(atom::ANONYMOUS)
    }

    pub(super) fn add_param(&mut self, var: Option<VarId>, name: Atom) -> Ty {
        self.vars.push(var);
        self.params.push(Parameter::named(name));
        Ty::param(self.params.len() - 1)
    }

    pub(super) fn param_of(&self, var: VarId) -> Option<usize> {
        self.vars.iter().position(|&known| known == Some(var))
    }

    /// The symbol at these argument types, over the parameters named so far.
    pub fn scheme(&mut self, symbol: Head, args: &[Ty]) -> Scheme {
        for (term, param, key) in std::mem::take(&mut self.members) {
            match self.modules.iter().find(|module| module.0 == param) {
                None => _ = self.malformed(term, Form::ModuleParameter),
                Some(&(_, signature)) => self.require_member(term, signature, key),
            }
        }
        Scheme { shape: Ty::new(symbol, args), params: self.params.as_slice().into() }
    }

    fn require_member(&mut self, term: TermId, signature: Con, key: Key) {
        if !self.has_member(signature, key) {
            self.fault(term, Fault::NoSuchMember { signature: signature.name, key });
        }
    }

    fn has_member(&self, signature: Con, key: Key) -> bool {
        let interface = self.declarations.hierarchy.interfaces.get(&signature);
        interface.is_some_and(|it| it.types.iter().any(|it| Key::new(it.0, it.1) == key))
    }

    pub fn types(&mut self, terms: &[TermId]) -> Types {
        terms.iter().map(|&term| self.ty(term)).collect()
    }

    pub fn ty(&mut self, term: TermId) -> Ty {
        if self.depth >= limits::TYPE_DEPTH / 2 {
            self.findings.problems.push(Kind::Limit(Limit::TypeDepth).at(self.place(term)));
            return Ty::UNKNOWN;
        }
        self.depth += 1;
        let ty = match self.terms.get(term) {
            Term::Var(var) => self.variable(term, var),
            Term::Atom(name) => self.named(term, name, &[]),
            Term::Compound(name, args) => self.compound(term, name, args),
            Term::Dict(parts) => {
                let fields = dict_fields(self.terms, parts);
                Ty::dict(fields.map(|(key, value)| (key, self.ty(value))), true)
            }
            _ => self.malformed(term, Form::Type),
        };
        self.depth -= 1;
        ty
    }

    fn variable(&mut self, term: TermId, var: VarId) -> Ty {
        if self.lenient {
            return Ty::UNKNOWN;
        } else if self.unknowns {
            return Ty::var(var as usize);
        }
        let name = self.var_name(var);
        match self.param_of(var) {
            Some(index) => Ty::param(index),
            None if !self.closed => self.add_param(Some(var), name),
            None if name == atom::ANONYMOUS => Ty::UNKNOWN,
            None => self.fault(term, Fault::FreeParameter(name)),
        }
    }

    fn compound(&mut self, term: TermId, name: Atom, args: &[TermId]) -> Ty {
        let terms = self.terms;
        match (name, args) {
            (atom::UNION | atom::BAR | atom::SEMICOLON, [_, _]) => {
                Ty::union(terms.operands(term, name).map(|it| self.ty(it)).collect::<Types>())
            }
            (atom::INTERSECTION, [_, _]) => {
                Ty::meet(terms.operands(term, name).map(|it| self.ty(it)).collect::<Types>())
            }
            (_, &[inner]) if Mode::of(name).is_some() => self.ty(inner),
            (atom::LAMBDA, &[wide, _]) => self.ty(wide),
            (atom::COLON, &[module, inner]) => self.qualified(term, module, inner),
            (atom::MINUS, &[key, value]) => {
                let (key, value) = (self.ty(key), self.ty(value));
                self.pair(key, value)
            }
            _ => self.named(term, name, args),
        }
    }

    pub(super) fn pair(&self, key: Ty, value: Ty) -> Ty {
        let pair =
            self.declarations.names.own_type(self.program.system, Key::new(Atom::new("pair"), 2));
        pair.map_or_else(|| Ty::shape(atom::MINUS, &[key, value]), |pair| pair.of(&[key, value]))
    }

    fn named(&mut self, term: TermId, name: Atom, args: &[TermId]) -> Ty {
        let key = Key::new(name, args.len());
        if self.within.is_some_and(|signature| self.has_member(signature, key)) {
            return self.member(Ty::param(0), name, args);
        }
        let names = &self.declarations.names;
        if self.in_chr {
            if let Some(ty) = super::chr::built_in(key) {
                return ty;
            } else if let Some(con) = names.implied_named(self.program, self.part.scope, key) {
                return self.apply(con, args);
            }
        }
        if let Some(con) = names.type_named(self.program, self.part.scope, key, !self.lenient) {
            return self.apply(con, args);
        }
        let basics = &self.declarations.hierarchy.basics;
        // A system to solve stands in no module, and so imports nothing.
        let (program, is_system) = (self.program, self.unknowns);
        let of_library = || is_system.then(|| names.of_any_library(program, key)).flatten();
        match (name.text(), args) {
            ("unknown", []) => Ty::UNKNOWN,
            ("pred", []) => basics.goal,
            ("pred", _) => Ty::new(Head::Closure, &self.types(args)),
            ("oneof", &[list]) => self.oneof(list),
            ("between", &[low, high]) => self.between(term, low, high),
            ("compound", &[shape]) => self.shape(shape),
            ("module", [_] | [_, _] | [_, _, _]) if !self.lenient => self.module(args),
            _ if self.lenient => Ty::UNKNOWN,
            ("dict", &[fields]) => self.dict(fields),
            _ => {
                match names.implied_named(self.program, self.part.scope, key).or_else(of_library) {
                    Some(con) => self.apply(con, args),
                    None => {
                        let known = names.types_like(self.program, self.part.scope, name);
                        self.fault(term, Fault::UnknownType { key, known })
                    }
                }
            }
        }
    }

    fn apply(&mut self, con: Con, args: &[TermId]) -> Ty {
        let types = self.types(args);
        for (index, &arg) in args.iter().enumerate() {
            if !self.lenient && self.declarations.hierarchy.has_bounds {
                self.findings.bounded.push((self.place(arg), con, index, types[index]));
            }
        }
        con.of(&types)
    }

    fn member(&mut self, module: Ty, name: Atom, args: &[TermId]) -> Ty {
        let mut all = self.types(args);
        all.insert(0, module);
        Ty::new(Head::Member(name), &all)
    }

    /// `module:type`, `M:type` for a module parameter, or `Name:Type`, where the name is only for
    /// the reader.
    fn qualified(&mut self, term: TermId, prefix: TermId, inner: TermId) -> Ty {
        // A mode binds tighter than `:` in some dialects.
        let prefix = match self.terms.callable(prefix) {
            Some((name, &[bare])) if Mode::of(name).is_some() => bare,
            _ => prefix,
        };
        let named =
            self.terms.callable(inner).map(|(name, args)| (Key::new(name, args.len()), args));
        match (self.terms.get(prefix), named) {
            (Term::Var(var), Some((key, args))) if !self.lenient && self.is_module(var, key) => {
                let module = self.variable(prefix, var);
                if let Head::Param(index) = module.head() {
                    self.members.push((term, index as usize, key));
                }
                self.member(module, key.name, args)
            }
            (Term::Atom(module), Some((key, args))) => match self.type_of_module(module, key) {
                Some(con) => self.apply(con, args),
                None if self.lenient => Ty::UNKNOWN,
                None => self.ty(inner),
            },
            (Term::Var(_) | Term::Atom(_) | Term::Integer(_), _) => self.ty(inner),
            _ => self.malformed(term, Form::Type),
        }
    }

    fn type_of_module(&self, module: Atom, key: Key) -> Option<Con> {
        let (program, names) = (self.program, &self.declarations.names);
        let scope = program.module(self.part.scope, module)?;
        let implied = || names.implied_named(program, scope, key).filter(|_| !self.lenient);
        names.type_named(program, scope, key, false).or_else(implied)
    }

    /// Whether the `M` of `M:type` is meant as a module, and not as the name of an argument.
    fn is_module(&self, var: VarId, key: Key) -> bool {
        if self.unknowns || self.has_outer_params || self.closed && self.param_of(var).is_some() {
            return true;
        }
        let (terms, Declarations { names, hierarchy, .. }) = (self.terms, self.declarations);
        let binds_it = |term| match terms.callable(term) {
            Some((name, [_, module, ..])) => {
                name.text() == "module" && terms.var(*module) == Some(var)
            }
            _ => false,
        };
        let is_only_a_member = || {
            hierarchy.interfaces.keys().any(|&signature| self.has_member(signature, key))
                && !self.within.is_some_and(|signature| self.has_member(signature, key))
                && names.type_named(self.program, self.part.scope, key, true).is_none()
        };
        !hierarchy.interfaces.is_empty()
            && (terms.subterms(self.unit.sentence(self.sentence).term).any(binds_it)
                || is_only_a_member())
    }

    /// `dict([key:Type, …])`, which with `|_` may have more keys.
    fn dict(&mut self, list: TermId) -> Ty {
        let terms = self.terms;
        let (items, tail) = terms.list(list);
        let closed = terms.atom(tail) == Some(atom::NIL);
        if !closed && (terms.var(tail).is_none() || items.is_empty()) {
            return self.malformed(list, Form::Fields);
        }
        let mut fields = FxHashMap::default();
        for item in items {
            // The colon binds tighter than the operators of types.
            let operand = |&term: &TermId| match terms.callable(term)? {
                (atom::UNION | atom::INTERSECTION | atom::BAR | atom::MINUS, &[left, _]) => {
                    Some(left)
                }
                _ => None,
            };
            let first = std::iter::successors(Some(item), operand).last().unwrap_or(item);
            let key = terms.binary(first, atom::COLON).and_then(|(key, _)| dict_key(terms, key));
            match key {
                Some(key) if !fields.contains_key(&key) => fields.insert(key, self.ty(item)),
                _ => return self.malformed(item, Form::Fields),
            };
        }
        Ty::dict(fields, closed)
    }

    fn oneof(&mut self, list: TermId) -> Ty {
        let literal = |&item: &TermId| match self.terms.get(item) {
            Term::Atom(name) => Some(Ty::shape(name, &[])),
            Term::Integer(value) => Some(Ty::new(Head::integer(value), &[])),
            _ => None,
        };
        let items = self.terms.proper_list(list).filter(|items| !items.is_empty());
        match items.and_then(|items| items.iter().map(literal).collect::<Option<Types>>()) {
            Some(members) => Ty::union(members),
            None => self.malformed(list, Form::Atoms),
        }
    }

    fn between(&mut self, term: TermId, low: TermId, high: TermId) -> Ty {
        let terms = self.terms;
        let is_infinite =
            |term| terms.atom(term).is_some_and(|it| matches!(it.text(), "inf" | "infinite"));
        let end = |term| match terms.get(term) {
            Term::Integer(value) => Some(value.clamp(i32::MIN.into(), i32::MAX.into()) as i32),
            Term::Compound(atom::MINUS, &[inner]) if is_infinite(inner) => Some(i32::MIN),
            _ => is_infinite(term).then_some(i32::MAX),
        };
        match (end(low), end(high)) {
            (Some(low), Some(high)) if low <= high => Ty::new(Head::Range(low, high), &[]),
            _ if [low, high].iter().any(|&it| matches!(terms.get(it), Term::Float(_))) => {
                self.declarations.hierarchy.basics.number
            }
            _ => self.malformed(term, Form::Bound),
        }
    }

    /// A term whose arguments are types. In a list, the cells are the shape.
    pub(super) fn shape(&mut self, term: TermId) -> Ty {
        let (items, tail) = self.terms.list(term);
        if items.len() > limits::TYPE_DEPTH as usize / 2 {
            return self.malformed(term, Form::Constructor);
        }
        match (self.terms.callable(tail), self.terms.get(tail)) {
            (Some((name, args)), _) if items.is_empty() => Ty::shape(name, &self.types(args)),
            (_, Term::Integer(value)) if items.is_empty() => Ty::new(Head::integer(value), &[]),
            _ if items.is_empty() => self.malformed(term, Form::Constructor),
            _ => {
                let elements = self.types(&items);
                let end = if self.terms.atom(tail) == Some(atom::NIL) {
                    Ty::shape(atom::NIL, &[])
                } else {
                    self.ty(tail)
                };
                elements.iter().rfold(end, |rest, &element| Ty::shape(atom::CONS, &[element, rest]))
            }
        }
    }

    pub(super) fn signature(&mut self, term: TermId) -> Option<Con> {
        let Some(name) = self.terms.atom(term) else {
            self.malformed(term, Form::SignatureName);
            return None;
        };
        let names = &self.declarations.names;
        let found = names.signature_named(self.program, self.part.scope, name);
        if found.is_none() {
            let known = names.signatures(self.program, self.part.scope);
            self.fault(term, Fault::UnknownSignature { name, known });
        }
        found
    }

    /// `module(Signature, M, Equations)`, the last two optional.
    fn module(&mut self, args: &[TermId]) -> Ty {
        let signature = self.signature(args[0]);
        let identity = match args.get(1).map(|&term| (term, self.terms.var(term))) {
            Some((term, Some(var))) => self.variable(term, var),
            Some((term, None)) => return self.malformed(term, Form::ModuleParameter),
            None if self.closed => Ty::UNKNOWN,
            None => self.add_param(None, atom::ANONYMOUS),
        };
        let Some(signature) = signature else {
            // Its members are not known either, and need no report of their own.
            self.lenient = true;
            return Ty::UNKNOWN;
        };
        if let Head::Param(index) = identity.head() {
            self.modules.push((index as usize, signature));
        }
        let mut parts = Types::from_slice(&[identity]);
        let equations = args.get(2).map_or(Some(Vec::new()), |&list| self.terms.proper_list(list));
        for equation in equations.unwrap_or_else(|| vec![args[2]]) {
            let sides = self.terms.binary(equation, atom::IDENTICAL);
            let Some((name, ty)) = sides.and_then(|(name, ty)| Some((self.terms.atom(name)?, ty)))
            else {
                return self.malformed(equation, Form::Equation);
            };
            self.require_member(equation, signature, Key::new(name, 0));
            parts.push(Ty::new(Head::Equation(name), &[self.ty(ty)]));
        }
        Ty::new(Head::Module(signature), &parts)
    }
}
