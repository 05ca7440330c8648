//! From directives to a [`Hierarchy`] of types and a signature for each declared predicate.
//! Order in a file does not matter: every name is known before any type is read. A declaration
//! that is wrong is reported, and stands as "not known" so that nothing else is reported for it.

mod behaviour;
mod bounds;
mod chr;
mod conformance;
mod context;
mod directives;
mod documented;
mod elaborate;
mod generated;
mod interfaces;
mod names;
mod options;
mod overloads;
mod predicates;
mod promises;
mod records;
mod release;
mod settings;
mod signature;
mod subtypes;
mod type_declarations;
mod type_names;
mod validate;
mod variances;

pub(crate) use behaviour::{Determinism, Effect, Need, Plan, Role, Run};
pub(crate) use conformance::constants;
pub(crate) use context::Context;
pub(crate) use elaborate::{Elaborator, dict_fields};
pub(crate) use interfaces::Interfaces;
pub(crate) use names::Names;
pub(crate) use options::{DeclaredOption, OptionList};
pub(crate) use release::compare_releases;
pub(crate) use signature::{Authority, Declared, Mode, ModeLine, Signature};

use crate::diagnostics::problem::Problem;
use crate::program::{Declaration, Keyword, Part, PredId, Program, ScopeId};
use crate::source::Place;
use crate::syntax::atom;
use crate::types::{Con, FuncId, Hierarchy, Order, Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) struct Declarations {
    pub hierarchy: Hierarchy,
    pub names: Names,
    pub interfaces: Interfaces,
    /// Shapes that a literal in undeclared code may have, each with the type that it then fits.
    pub tolerated: Vec<(Ty, Ty)>,
    /// Shapes of expression that raise an error, each with the type that its operand should have.
    pub rejected: Vec<(Ty, Ty)>,
    pub directed: directives::Directed,
    declared: Vec<Option<Box<Declared>>>,
    documented: FxHashMap<PredId, Vec<ModeLine>>,
    /// What importers see of a predicate whose module implements a signature; `None` if nothing.
    exported: FxHashMap<PredId, Option<Declared>>,
    /// The scopes that have opaque types or masks.
    private: FxHashSet<ScopeId>,
    /// Those, and the scopes that see a declaration of limited reach.
    with_own_view: FxHashSet<ScopeId>,
}

/// A declaration, with the scope that it is read in.
#[derive(Clone, Copy)]
struct Item {
    part: Part,
    declaration: Declaration,
}

impl Item {
    /// Whether it has one of these keywords and stands outside any signature.
    fn is_among(&self, keywords: &[Keyword]) -> bool {
        self.declaration.signature.is_none() && keywords.contains(&self.declaration.keyword)
    }
}

/// What the stages of reading the declarations share.
struct Builder<'a> {
    program: &'a Program,
    items: &'a [Item],
    /// The files whose declarations are validated beyond what using them takes.
    reported: &'a [bool],
    out: Declarations,
    findings: elaborate::Findings,
    /// Each `ref(T) =< T`: its place, the constructor and the parameter.
    unwrappers: Vec<(Place, Con, usize)>,
    /// The function symbols that `:- func` declares.
    func_declarations: Vec<FuncId>,
    /// Each declaration that gives another module's type a constructor, a subtype or a supertype.
    extensions: Vec<(Place, Con)>,
}

impl Declarations {
    /// Gives a linked program its predicates, with one for each that is only declared.
    pub fn read(program: &mut Program, reported: &[bool]) -> (Declarations, Vec<Problem>) {
        let of_part = |&part: &Part| {
            let declarations = program.unit(part.file).declarations.iter();
            // Those of predicates come as the unit's heads.
            declarations
                .filter(|it| it.keyword != Keyword::Pred || it.signature.is_some())
                .map(move |&declaration| Item { part, declaration })
        };
        let items: Vec<Item> = program.parts.iter().flat_map(of_part).collect();
        let units = program.units.clone();
        program.add_predicates();
        let mut entries = predicates::define(program, &units);
        predicates::keep_reachable(program, reported, &mut entries);
        records::define(program, &items);
        chr::define(program, &items);
        let directives = directives::find(program);
        generated::define(program, &directives);
        program.find_overrides();
        let out = Declarations {
            hierarchy: Hierarchy::new(atom::SYSTEM, program.catalogue.is_some()),
            names: Names::new(program.scopes.len()),
            interfaces: Interfaces::default(),
            tolerated: Vec::new(),
            rejected: Vec::new(),
            directed: directives::Directed::default(),
            with_own_view: FxHashSet::default(),
            declared: vec![None; program.preds.len()],
            documented: FxHashMap::default(),
            exported: FxHashMap::default(),
            private: FxHashSet::default(),
        };
        let mut builder = Builder {
            program,
            items: &items,
            reported,
            out,
            findings: elaborate::Findings::default(),
            unwrappers: Vec::new(),
            func_declarations: Vec::new(),
            extensions: Vec::new(),
        };
        let types = builder.name_types();
        builder.name_records();
        let chr_types = builder.name_chr_types();
        builder.name_signatures();
        builder.define_types(&types);
        builder.define_chr_types(&chr_types);
        builder.break_alias_cycles();
        builder.pass_bounds_to_aliases();
        builder.define_funcs();
        builder.define_arithmetic_functions();
        builder.define_subtypes();
        builder.spread_reach();
        builder.mark_types();
        builder.break_subtype_cycles();
        builder.settle_variances(&types);
        builder.validate_paths();
        builder.imply_kinds();
        let accessors = builder.define_records();
        builder.define_signatures();
        builder.declare_predicates(&entries);
        accessors.into_iter().for_each(|(pred, it)| builder.declare_by_default(pred, it));
        builder.declare_chr_constraints();
        builder.follow_directives(&directives);
        builder.declare_documented();
        builder.read_documented_modes();
        builder.match_signatures();
        builder.validate_bounds();
        builder.validate_uses();
        (builder.out, builder.findings.problems)
    }

    /// A predicate's own declaration, which its clauses are checked against.
    pub fn own(&self, pred: PredId) -> Option<&Declared> {
        self.declared[pred as usize].as_deref()
    }

    /// The mode lines of a predicate's PlDoc comments, whether or not they give types.
    pub fn documented_modes(&self, pred: PredId) -> &[ModeLine] {
        self.documented.get(&pred).map_or(&[], Vec::as_slice)
    }

    /// The declaration that a call from `scope` is checked against.
    pub fn seen_from(&self, program: &Program, scope: ScopeId, pred: PredId) -> Option<&Declared> {
        match self.exported.get(&pred) {
            Some(exported) if program.pred(pred).scope != scope => exported.as_ref(),
            _ => self.directed.specialised(scope, pred).or_else(|| self.own(pred)),
        }
    }

    /// Whether the signatures of a predicate's module keep it from `scope`.
    pub fn is_withheld(&self, program: &Program, scope: ScopeId, pred: PredId) -> bool {
        matches!(self.exported.get(&pred), Some(None)) && program.pred(pred).scope != scope
    }

    /// Whether the scope has opaque types or masks.
    pub fn is_private(&self, scope: ScopeId) -> bool {
        self.private.contains(&scope)
    }

    pub fn view(&self, program: &Program, scope: ScopeId) -> View {
        if self.with_own_view.contains(&scope) {
            View::Owner(program.scope(scope).owner)
        } else {
            View::Outside
        }
    }
}

impl<'a> Builder<'a> {
    fn items(&self, keywords: &'static [Keyword]) -> impl Iterator<Item = Item> + use<'a> {
        self.items.iter().copied().filter(|item| item.is_among(keywords))
    }

    fn elaborator(&self, item: Item) -> Elaborator<'_> {
        Elaborator::new(self.program, &self.out, item.part, item.declaration.sentence)
    }

    /// Reads a part of an item, and keeps what that finds.
    fn read<T>(&mut self, item: Item, read: impl FnOnce(&mut Elaborator, &Order) -> T) -> T {
        let mut reader =
            Elaborator::new(self.program, &self.out, item.part, item.declaration.sentence);
        let value = read(&mut reader, &Order::new(&self.out.hierarchy));
        self.findings.absorb(reader.findings);
        value
    }

    /// Declares a predicate that a library generates. A `:- pred` for it comes first.
    fn declare_by_default(&mut self, pred: PredId, declared: Declared) {
        self.out.declared[pred as usize].get_or_insert_with(|| Box::new(declared));
    }

    fn report(&mut self, problem: Problem) {
        self.findings.problems.push(problem);
    }
}
