//! `static-procedure`, for a goal that adds or removes clauses of a predicate that is not dynamic.
//! `redefinition` has the other half of the code.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording};
use crate::index::Change;
use crate::ir::{Call, Goal, Kind, Site};
use crate::program::{Callee, ClauseId, ClauseKind, Gap, Key, PredId, indicator};
use crate::source::{Place, Span};
use crate::syntax::{TermId, atom, write_atom};
use crate::tasks;
use rustc_hash::{FxHashMap, FxHashSet};

/// The other goals that change the predicate, as far as they get a label.
const OTHERS: usize = 4;

#[derive(Debug)]
struct Static {
    key: Key,
    changer: Key,
    /// The head and the start of its first clause; `None` for a built-in.
    first: Option<[Place; 2]>,
    others: Vec<Place>,
}

impl Finding for Static {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let Static { key, changer, .. } = *self;
        let why = if self.first.is_some() { "is not dynamic" } else { "is a built-in" };
        let message = format!("{key} {why}, so {changer} raises a permission error");
        let draft =
            wording.draft(Code::StaticProcedure, place, message).label(place, "changed here");
        let draft = self.others.iter().fold(draft, |draft, &at| draft.label(at, "and here"));
        let Some([head, start]) = self.first else {
            return draft.help("give the predicate another name");
        };
        let name = write_atom(key.name);
        let name = if name.starts_with(char::is_alphabetic) { name } else { format!("({name})") };
        let directive = format!(":- dynamic({name}/{}).", key.arity);
        draft
            .label(head, "a clause in a file makes it static")
            .help(format!("declare `{directive}` before its clauses"))
            .fix(format!("Declare {key} dynamic"), start, directive + "\n", false)
    }
}

enum Use {
    /// The goal changes a predicate that is static when it runs.
    Change(PredId, Key, Place),
    /// The predicate is abolished, or is changed before its clauses are loaded, and so is dynamic.
    Frees(Key),
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let lowered = facts.lowered;
    let of_clause = |&id: &ClauseId| {
        let (site, mut uses) = (lowered.site(id), Vec::new());
        let is_due = !site.clause.conditional && site.clause.kind != ClauseKind::Test(true);
        if let Some(body) = &lowered.ir.clause(id).body {
            collect(facts, &site, body, is_due, &mut uses);
        }
        uses
    };
    let clauses: Vec<ClauseId> = lowered.clauses().collect();
    let (mut freed, mut changes) = (FxHashSet::default(), FxHashMap::<_, Vec<_>>::default());
    for it in tasks::flat_map(&clauses, of_clause) {
        match it {
            Use::Frees(key) => _ = freed.insert(key),
            Use::Change(pred, by, at) => changes.entry((pred, at.file)).or_default().push((by, at)),
        }
    }
    let problem = |((pred, _), goals): ((PredId, _), Vec<(Key, Place)>)| {
        let (pred, &(changer, place)) = (lowered.program.pred(pred), goals.first()?);
        let first = pred.clauses.first().map(|&id| lowered.site(id)).and_then(|site| {
            let start = site.unit.sentence(site.clause.sentence).span.start;
            let start = Place { file: site.file, span: Span::new(start, start) };
            Some([site.place(site.clause.head?), start])
        });
        let others = goals[1..].iter().take(OTHERS).map(|it| it.1).collect();
        (!freed.contains(&pred.key))
            .then(|| Static { key: pred.key, changer, first, others }.at(place))
    };
    changes.into_iter().filter_map(problem).collect()
}

/// `is_due`: an error here is neither caught nor expected.
fn collect(facts: &Facts, site: &Site, goal: &Goal, is_due: bool, uses: &mut Vec<Use>) {
    if let Some(call) = goal.call() {
        let found =
            abolished(site, call).map(Use::Frees).or_else(|| change(facts, site, goal, call));
        uses.extend(found.filter(|it| is_due || matches!(it, Use::Frees(_))));
    }
    let is_due = is_due && !matches!(goal.kind, Kind::Catch(_));
    goal.each_part(|part| collect(facts, site, part, is_due, uses));
}

fn abolished(site: &Site, call: &Call) -> Option<Key> {
    let terms = site.terms;
    let written = |at: usize| -> Option<TermId> { call.args.get(at)?.written() };
    match call.key.arity {
        1 | 2 if call.key.name.text() != "abolish" => None,
        1 => Some(indicator(terms, written(0)?)?.1),
        2 => match terms.get(written(1)?) {
            crate::syntax::Term::Integer(arity) => {
                Some(Key::new(terms.atom(written(0)?)?, usize::try_from(arity).ok()?))
            }
            _ => None,
        },
        _ => None,
    }
}

fn change(facts: &Facts, site: &Site, goal: &Goal, call: &Call) -> Option<Use> {
    let (lowered, program) = (facts.lowered, site.program);
    let (_, at) = lowered.change(site, call).filter(|it| it.0 != Change::LookedUp)?;
    let clause = call.args[at].written()?;
    let (_, Callee::Pred(id)) = lowered.stored_head(site, call, clause)? else { return None };
    let (pred, scope) = (program.pred(id), program.scope(program.pred(id).scope));
    let is_static = match pred.clauses.first() {
        None => {
            pred.scope == program.system
                && program.catalogue.is_some_and(|it| it.is_protected(pred.key))
        }
        Some(first)
            if site.clause.kind == ClauseKind::Directive
                && (first.part != site.id.part || site.id.index < first.index) =>
        {
            return Some(Use::Frees(pred.key));
        }
        Some(&first) => {
            // A module that asserts what only `user` defines gets a predicate of its own.
            let is_inherited = !scope.is_module
                && program.scope(site.home).is_module
                && site.terms.binary(clause, atom::COLON).is_none();
            // A script may be loaded after a file that declares its predicates.
            let may_be_declared =
                scope.gap > if scope.is_module { Gap::OtherNames } else { Gap::None };
            !(is_inherited || may_be_declared || program.clause(first).conditional)
        }
    };
    let is_probed = || facts.index.mentions.probed.reach(program, pred.key, site.home);
    (is_static && !pred.open && !pred.rewritten && !is_probed())
        .then(|| Use::Change(id, call.key, site.place(goal.term)))
}
