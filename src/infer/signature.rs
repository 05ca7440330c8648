//! The informative type of a predicate; its principal type is nearly always `term` everywhere.
//! Lists, pairs, the user's types and parameters come from what flows together. The types at the
//! leaves come from the predicate's summary, which holds for every clause or, where some clause does
//! not look at the argument, from the clauses that do.

use super::classes::{Class, ClassId, Classes};
use super::flow::Flow;
use super::readable::{SYMBOLS, anything, arguments, is_users, nameable, readable, with_others};
use crate::analysis::Analysis;
use crate::declarations::{Authority, Context};
use crate::ir::{Kind, Site};
use crate::limits;
use crate::program::{ClauseId, Meta, PredId};
use crate::syntax::VarId;
use crate::types::{Has, Head, Order, Ty, Types};
use rustc_hash::FxHashMap;

/// Deeper parts of a type are written `term`.
const DEPTH: usize = 5;

/// The types of a predicate's arguments.
pub(crate) struct Inferred {
    pub best: Types,
    /// Just what its summary says.
    pub certain: Types,
}

/// `components` has callees first.
pub(crate) fn signatures(
    context: Context,
    analysis: &Analysis,
    components: &[&[PredId]],
) -> FxHashMap<PredId, Inferred> {
    let (mut flow, mut all) = (Flow::new(context, analysis, None), FxHashMap::default());
    for component in components {
        let is_recursive = flow.add(component);
        all.extend(component.iter().map(|&pred| (pred, signature(&mut flow, pred, is_recursive))));
        // A caller learns nothing from an argument that may be any term.
        for pred in *component {
            let head = flow.heads.get_mut(pred).into_iter().flatten().zip(&all[pred].best);
            for (class, _) in head.filter(|it| *it.1 == anything(context.order)) {
                *class = flow.classes.wide();
            }
        }
    }
    all
}

fn signature(flow: &mut Flow, id: PredId, is_recursive: bool) -> Inferred {
    let (context, head) = (flow.context, flow.heads[&id].clone());
    let (order, pred) = (context.order, context.program.pred(id));
    let summary = flow.analysis.summary_of(order, id);
    let exit = summary.as_ref().and_then(|it| it.exit.as_ref()).map(|it| it.columns(order));
    // Such an argument arrives with its module, so the clauses see another term than callers pass.
    let is_meta = |at: usize| pred.metas.get(at).is_some_and(|&it| it != Meta::Data);
    let found =
        |at: usize| exit.as_ref().filter(|_| !is_meta(at)).map_or(Ty::UNKNOWN, |it| it[at].ty);
    let takes_others = |(at, &own): (usize, &ClassId)| {
        let ty = flow.classes.get(own).outline().filter(|it| it.head() != Head::Closure);
        found(at).is_gradual()
            && (ty.is_some_and(|ty| has_catch_all(flow, id, at, ty))
                || !is_recursive && is_used_on_some_ways(flow, id, at))
    };
    let takes_others: Vec<bool> = head.iter().enumerate().map(takes_others).collect();
    let mut read = || {
        let mut reader =
            Reader { classes: &mut flow.classes, params: Vec::new(), open: Vec::new() };
        let argument = |(at, &own): (usize, &ClassId)| {
            let class = reader.classes.get(own).clone();
            // A test of one term is there to be asked about any term.
            let is_test = head.len() == 1 && class.traits.is_inspected;
            if is_meta(at) && !class.is_closure() {
                reader.give_up(own, Ty::UNKNOWN);
                return of_meta(order, pred.metas[at]);
            } else if is_test || takes_others[at] {
                return reader.give_up(own, Ty::UNKNOWN);
            }
            let ty = reader.read(own, found(at));
            if ty.size() > SYMBOLS { reader.give_up(own, found(at)) } else { ty }
        };
        head.iter().enumerate().map(argument).collect::<Types>()
    };
    // The first reading finds the parts that are lost in a wider type, and so are no parameters.
    read();
    let certain: Types = (0..head.len()).map(|at| readable(order, found(at))).collect();
    let best = if pred.open { certain.clone() } else { with_documentation(context, id, read()) };
    let named = |all: Types| all.into_iter().map(|it| nameable(context, pred.scope, it)).collect();
    Inferred { best: named(best), certain: named(certain) }
}

/// The type that a `meta_predicate` declaration gives an argument.
fn of_meta(order: &Order, meta: Meta) -> Ty {
    match meta {
        Meta::Goal(0) => order.hierarchy.basics.goal,
        Meta::Goal(extra) => Ty::new(Head::Closure, &Types::from_elem(Ty::UNKNOWN, extra)),
        Meta::Grammar => order.hierarchy.basics.nonterminal,
        Meta::Data | Meta::Qualified => anything(order),
    }
}

/// Whether only some clauses or branches ask for a type, so that the others may be there for other
/// terms. That is not so of an argument that is handed back, a closure or a number.
fn is_used_on_some_ways(flow: &mut Flow, pred: PredId, at: usize) -> bool {
    let Context { program, ir, order, .. } = flow.context;
    let (clauses, mut has_branches) = (&program.pred(pred).clauses, false);
    if let [only] = clauses[..] {
        ir.clause(only).walk(&mut |goal| has_branches |= matches!(goal.kind, Kind::Or(_)));
    }
    let roots: Vec<ClassId> = flow.heads[&pred].iter().map(|&it| flow.classes.find(it)).collect();
    let class = flow.classes.get(roots[at]);
    let is_number = readable(order, class.seen) == order.hierarchy.basics.number;
    (clauses.len() > 1 || has_branches)
        && roots.iter().filter(|&&it| it == roots[at]).count() == 1
        && !(class.is_free() || class.is_closure() || is_number)
}

/// Whether the last clause is there for terms outside the type that the others have patterns for.
/// They commit, and it takes any term. It is not if it hands the term back as it is, or is chosen by
/// an earlier argument; nor while the others leave it a constructor of a type of the user's.
fn has_catch_all(flow: &Flow, pred: PredId, at: usize, ty: Ty) -> bool {
    let Context { program, ir, order, .. } = flow.context;
    let Some((&last, earlier)) = program.pred(pred).clauses.split_last() else { return false };
    let pattern = |&id: &ClauseId| {
        let (site, clause) = (Site::new(program, id), ir.clause(id));
        let term =
            clause.head(&site).nth(at)?.written().filter(|&it| site.terms.var(it).is_none())?;
        let commits = clause.goals().iter().any(|it| matches!(it.kind, Kind::Cut));
        commits.then(|| flow.context.matched_by(site.terms, term))
    };
    let patterns: Vec<_> =
        earlier.iter().take(limits::EARLIER_CLAUSES).filter_map(pattern).collect();
    let site = Site::new(program, last);
    let vars: Vec<_> = ir.clause(last).head(&site).map(|it| it.var(site.terms)).collect();
    let is_narrowed = |var: VarId| {
        flow.analysis
            .variable_types(order, last)
            .get(var as usize)
            .is_some_and(|it| !it.is_gradual())
    };
    let left = patterns.iter().flatten().fold(ty, |left, &it| order.subtract(left, it));
    !patterns.is_empty()
        && (left == Ty::NEVER || !is_users(order, ty))
        && vars[..=at].iter().all(Option::is_some)
        && vars.iter().filter(|&&it| it == vars[at]).count() == 1
        && !vars[at].is_some_and(is_narrowed)
}

/// The type that PlDoc gives an argument, if all its lines give one.
pub(super) fn documented_type(context: Context, pred: PredId, at: usize) -> Option<Ty> {
    let declared =
        context.declarations.own(pred).filter(|it| it.authority == Authority::Documented)?;
    let lines = declared.signatures.iter().map(|it| it.erased.args()[at]);
    let all = context.order.solid(lines.fold(Ty::NEVER, |all, it| context.order.join(all, it)));
    Some(all).filter(|&it| !context.order.accepts_all(it))
}

/// PlDoc's type for each argument where it says more, and agrees.
fn with_documentation(context: Context, pred: PredId, own: Types) -> Types {
    let order = context.order;
    let mut uses = FxHashMap::<usize, usize>::default();
    own.iter().for_each(|it| it.each_param(&mut |param| *uses.entry(param).or_default() += 1));
    let argument = |(at, &ty): (usize, &Ty)| {
        let Some(documented) = documented_type(context, pred, at) else { return ty };
        let mut is_linked = false;
        ty.each_param(&mut |param| is_linked |= uses[&param] > 1);
        let solid = order.solid(ty.erase(Has::PARAM));
        let says_more = !ty.has(Has::PARAM) || !order.is_subtype(solid, documented);
        if says_more && !is_linked && order.is_subtype(documented, solid) { documented } else { ty }
    };
    own.iter().enumerate().map(argument).collect()
}

struct Reader<'c, 'a> {
    classes: &'c mut Classes<'a>,
    /// The classes that have become parameters.
    params: Vec<ClassId>,
    /// Those that the class at hand is a part of.
    open: Vec<ClassId>,
}

impl Reader<'_, '_> {
    /// The type to write for a class, at a position where the analysis has `found` on exit.
    fn read(&mut self, id: ClassId, found: Ty) -> Ty {
        let (order, root) = (self.classes.order, self.classes.find(id));
        let class = self.classes.get(root).clone();
        let found =
            if found == Ty::NEVER || order.accepts_all(found) { Ty::UNKNOWN } else { found };
        if class.is_free() && !class.traits.is_wide && found.is_gradual() {
            self.params.extend((!self.params.contains(&root)).then_some(root));
            return Ty::param(self.params.iter().position(|&it| it == root).unwrap_or(0));
        }
        let Some((head, parts)) = &class.applied else { return leaf(order, &class, found) };
        let is_tested = *head != Head::Closure
            && class.outline().is_some_and(|it| !order.is_subtype(class.tested, it));
        if class.traits.is_mixed
            || self.open.contains(&root)
            || self.open.len() > DEPTH
            || (is_tested || class.traits.is_wide && !class.is_closure()) && found.is_gradual()
        {
            return self.give_up(root, found);
        }
        let inside = match *head {
            Head::Con(con) => arguments(order, found, con),
            _ => vec![Ty::UNKNOWN; parts.len()],
        };
        self.open.push(root);
        let args: Types = parts.iter().zip(inside).map(|(&it, ty)| self.read(it, ty)).collect();
        self.open.pop();
        let others = if found.is_gradual() { order.join(class.given, class.seen) } else { found };
        let ty = with_others(order, Ty::new(*head, &args), others);
        if ty == anything(order) { self.give_up(root, Ty::UNKNOWN) } else { ty }
    }

    /// The class has no one type constructor, here or wherever else it stands.
    fn give_up(&mut self, id: ClassId, found: Ty) -> Ty {
        self.classes.get(id).traits.is_mixed = true;
        self.classes.mark_below(id, |it| &mut it.is_wide);
        readable(self.classes.order, found)
    }
}

/// The type of a class that has no type constructor. A pattern or a test may just fail, and leave
/// other terms to another clause; a declared predicate must be given what it asks for.
fn leaf(order: &Order, class: &Class, found: Ty) -> Ty {
    let is_demanded = class.traits.is_asked && !class.traits.is_wide && class.tested == Ty::NEVER;
    let own = order.join(class.given, class.seen);
    readable(order, if found.is_gradual() && is_demanded { own } else { found })
}
