//! `:- type` and `:- func`, in all their notations, and the directives that mark a type.

use super::elaborate::Findings;
use super::{Builder, Elaborator, Item};
use crate::diagnostics::problem::{Fault, Form};
use crate::program::{Declaration, Key, Keyword, indicator};
use crate::syntax::{Atom, Term, TermId, Terms, atom};
use crate::tasks;
use crate::types::{Con, Func, Head, Order, Scheme, Ty, Variance};
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(super) enum Body {
    None,
    /// Parted by `;` or `|`.
    Constructors(TermId),
    /// TCLP's list of constructors.
    Listed(TermId),
    Alias(TermId),
}

/// A `:- type` declaration taken apart.
pub(super) struct TypeDeclaration {
    pub item: Item,
    pub con: Con,
    pub params: SmallVec<[Param; 2]>,
    pub body: Body,
}

/// What a `:- type` declaration gives its type.
#[derive(Default)]
struct Given {
    alias: Option<Ty>,
    /// Empty when no parameter has a bound.
    bounds: Vec<Option<Ty>>,
    funcs: Vec<Func>,
    findings: Findings,
}

/// A parameter as written: `T`, `-T`, `T =< Bound`.
#[derive(Clone, Copy)]
pub(super) struct Param {
    pub var: TermId,
    /// The variable with its mark.
    pub marked: TermId,
    pub variance: Option<Variance>,
    pub bound: Option<TermId>,
}

pub(super) fn split(terms: &Terms, term: TermId) -> (TermId, Body) {
    match terms.callable(term) {
        Some((atom::CONSTRUCTORS_ARE, &[head, body])) => (head, Body::Constructors(body)),
        Some((atom::IS, &[head, list])) if terms.proper_list(list).is_some() => {
            (head, Body::Listed(list))
        }
        Some((atom::IDENTICAL, &[head, body])) => (head, Body::Alias(body)),
        // `==` binds tighter than `|`.
        Some((atom::BAR | atom::SEMICOLON, &[first, _]))
            if terms.binary(first, atom::IDENTICAL).is_some() =>
        {
            (terms.children(first)[0], Body::Alias(term))
        }
        _ => (term, Body::None),
    }
}

fn param(terms: &Terms, term: TermId) -> Param {
    let (marked, bound) =
        terms.binary(term, atom::AT_MOST).map_or((term, None), |(it, bound)| (it, Some(bound)));
    let (var, variance) = match terms.callable(marked) {
        Some((atom::PLUS, &[var])) => (var, Some(Variance::Co)),
        Some((atom::MINUS, &[var])) => (var, Some(Variance::Contra)),
        Some((atom::QUESTION_MARK, &[var])) => (var, Some(Variance::Invariant)),
        _ => (marked, None),
    };
    Param { var, marked, variance, bound }
}

/// The name and parameters of a type's head, or of TCLP's `name/N`.
pub(super) fn type_head(terms: &Terms, head: TermId) -> Option<(Key, SmallVec<[Param; 2]>)> {
    if let Some((_, key)) = indicator(terms, head) {
        return Some((key, SmallVec::new())).filter(|_| key.arity <= 255);
    }
    let (name, args) = terms.callable(head)?;
    // Other languages part a type from its definition with these.
    let is_sign = ["=", ":=", "-->", "->", ";", "|"].contains(&name.text());
    if is_sign && args.first().is_some_and(|&it| terms.var(param(terms, it).var).is_none()) {
        return None;
    }
    Some((Key::new(name, args.len()), args.iter().map(|&arg| param(terms, arg)).collect()))
}

impl Elaborator<'_> {
    /// Names a type's parameters in order, and allows no others.
    pub(super) fn bind_params(&mut self, params: &[Param]) {
        for param in params {
            let var = self.terms.var(param.var);
            let name = var.map_or(atom::ANONYMOUS, |var| self.var_name(var));
            match var {
                None => _ = self.malformed(param.var, Form::Parameter),
                Some(var) if self.param_of(var).is_some() => {
                    _ = self.fault(param.var, Fault::RepeatedParameter(name))
                }
                Some(_) => {}
            }
            self.add_param(var, name);
        }
        self.closed = true;
    }

    pub(super) fn alias(&mut self, body: TermId) -> Ty {
        match self.terms.callable(body) {
            Some((atom::BAR | atom::SEMICOLON, &[first, rest])) => {
                match self.terms.binary(first, atom::IDENTICAL) {
                    Some((_, first)) => Ty::union([self.ty(first), self.ty(rest)]),
                    None => self.ty(body),
                }
            }
            _ => self.ty(body),
        }
    }

    /// `None` for a `typeof` that is about a predicate.
    fn declared_func(&mut self, order: &Order, keyword: Keyword, body: TermId) -> Option<Func> {
        let arrow = if keyword == Keyword::Typeof { atom::IS } else { atom::IF_THEN };
        let Some((symbol, written)) = self.terms.binary(body, arrow) else {
            self.malformed(body, Form::Func);
            return None;
        };
        let is_pred = self.terms.atom(written).is_some_and(|it| it.text() == "pred");
        if keyword == Keyword::Typeof && is_pred {
            return None;
        }
        let result = order.expand(self.ty(written));
        if result.con().is_none() && !result.is_gradual() {
            self.malformed(written, Form::FuncResult);
        }
        self.func(symbol, result).filter(|_| result.con().is_some())
    }

    fn func(&mut self, symbol: TermId, result: Ty) -> Option<Func> {
        let shape = self.shape(symbol);
        let scheme = self.scheme(Some(shape).filter(|it| !it.is_gradual())?.head(), shape.args());
        Some(Func { scheme, result, place: self.place(symbol), reach: None })
    }
}

impl Builder<'_> {
    pub(super) fn define_types(&mut self, types: &[TypeDeclaration]) {
        let all = tasks::map(types, |it| self.read_body(it));
        for (declaration, Given { alias, bounds, funcs, findings }) in types.iter().zip(all) {
            let hierarchy = &mut self.out.hierarchy;
            self.findings.absorb(findings);
            if let Some(definition) = hierarchy.get_mut(declaration.con) {
                (definition.alias, definition.bounds) = (alias, bounds);
            }
            funcs.into_iter().for_each(|func| hierarchy.add_func(func));
        }
    }

    fn read_body(&self, declaration: &TypeDeclaration) -> Given {
        let (con, mut reader) = (declaration.con, self.elaborator(declaration.item));
        let mut out = Given::default();
        reader.closed = true;
        if declaration.params.iter().any(|param| param.bound.is_some()) {
            out.bounds = declaration.params.iter().map(|it| Some(reader.ty(it.bound?))).collect();
        }
        reader.bind_params(&declaration.params);
        let (terms, mut symbols) = (reader.terms, SmallVec::<[TermId; 8]>::new());
        match declaration.body {
            Body::None => {}
            Body::Alias(body) => out.alias = Some(reader.alias(body)),
            Body::Listed(list) => symbols.extend(terms.list(list).0),
            Body::Constructors(body) => terms
                .operands(body, atom::SEMICOLON)
                .for_each(|it| symbols.extend(terms.operands(it, atom::BAR))),
        }
        if !symbols.is_empty() {
            (reader.params.len()..con.arity)
                .for_each(|_| _ = reader.add_param(None, atom::ANONYMOUS));
            let result = con.generic();
            out.funcs.extend(symbols.iter().filter_map(|&symbol| reader.func(symbol, result)));
        }
        Given { findings: reader.findings, ..out }
    }

    /// `:- func f(τ…) -> τ`, TCLP's `:- typeof f(τ…) is τ`, `:- tolerated` and `:- rejected`.
    pub(super) fn define_funcs(&mut self) {
        for item in
            self.items(&[Keyword::Func, Keyword::Typeof, Keyword::Tolerated, Keyword::Rejected])
        {
            let Declaration { keyword, body, .. } = item.declaration;
            let func = self.read(item, |reader, order| reader.declared_func(order, keyword, body));
            match func {
                Some(func) if keyword == Keyword::Rejected => {
                    self.out.rejected.push((func.scheme.shape, func.result))
                }
                Some(func) if keyword == Keyword::Tolerated => {
                    let is_text = func.scheme.shape.head() == Head::Functor(Atom::new("string"));
                    let shape =
                        if is_text { self.out.hierarchy.basics.string } else { func.scheme.shape };
                    self.out.tolerated.push((shape, func.result));
                }
                Some(mut func) => {
                    func.reach = self.extend(item.part.scope, func.place, &[func.result]);
                    self.func_declarations.push(self.out.hierarchy.funcs.len() as u32);
                    self.out.hierarchy.add_func(func);
                }
                None => {}
            }
        }
    }

    /// `:- arithmetic_function(f/N)` makes `f` one more constructor of expressions.
    pub(super) fn define_arithmetic_functions(&mut self) {
        let Some(evaluable) =
            self.out.names.own_type(self.program.system, Key::new(Atom::new("evaluable"), 0))
        else {
            return;
        };
        for item in self.items(&[Keyword::ArithmeticFunction]) {
            let (file, body) = (item.part.file, item.declaration.body);
            if let Some((_, key)) =
                indicator(self.program.unit(file).terms(), body).filter(|it| it.1.arity <= 255)
            {
                let shape = Ty::shape(key.name, &vec![Ty::UNKNOWN; key.arity as usize]);
                let scheme = Scheme { shape, params: Box::default() };
                self.out.hierarchy.add_func(Func {
                    scheme,
                    result: evaluable.of(&[]),
                    place: self.program.place(file, body),
                    reach: None,
                });
            }
        }
    }

    /// `sealed`, `opaque`, `extensible` and `mask`. Each takes `name`, `name(_)` or `name/N`.
    pub(super) fn mark_types(&mut self) {
        for item in
            self.items(&[Keyword::Sealed, Keyword::Opaque, Keyword::Extensible, Keyword::Mask])
        {
            let (program, scope) = (self.program, item.part.scope);
            let terms = program.unit(item.part.file).terms();
            for term in terms.operands(item.declaration.body, atom::COMMA) {
                let place = program.place(item.part.file, term);
                let (con, findings) = self.marked_type(item, term);
                self.findings.absorb(findings);
                let Some(con) = con else { continue };
                let owner = program.scope(scope).owner;
                let keyword = item.declaration.keyword;
                if keyword == Keyword::Mask {
                    self.out.hierarchy.masks.insert((owner, con));
                } else if con.owner != owner {
                    self.report(Fault::Malformed(Form::OwnType).at(place));
                } else if let Some(definition) = self.out.hierarchy.get_mut(con) {
                    definition.sealed |= keyword == Keyword::Sealed;
                    // A dialect's own type takes the place of the standard's, with its own marks.
                    let is_replaced =
                        program.scope(scope).is_prelude && definition.place.file != place.file;
                    definition.extensible |= keyword == Keyword::Extensible && !is_replaced;
                    definition.opaque =
                        definition.opaque.or((keyword == Keyword::Opaque).then_some(place));
                }
                if matches!(keyword, Keyword::Mask | Keyword::Opaque) {
                    self.out.private.insert(scope);
                    self.out.with_own_view.insert(scope);
                }
            }
        }
    }

    fn marked_type(&self, item: Item, term: TermId) -> (Option<Con>, Findings) {
        let mut reader = self.elaborator(item);
        let (names, scope) = (&self.out.names, item.part.scope);
        let by_name_alone = |key: Key| {
            let bare = matches!(reader.terms.get(term), Term::Atom(_));
            (0..16).filter(|_| bare).find_map(|arity| names.own_type(scope, Key { arity, ..key }))
        };
        let con = match type_head(reader.terms, term) {
            Some((key, _)) => names
                .type_named(self.program, scope, key, true)
                .or_else(|| by_name_alone(key))
                .or_else(|| {
                    let known = names.types_like(self.program, scope, key.name);
                    reader.fault(term, Fault::UnknownType { key, known });
                    None
                }),
            None => reader.malformed(term, Form::TypeHead).con(),
        };
        (con, reader.findings)
    }
}
