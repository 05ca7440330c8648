//! Whether a call of a declared predicate is instantiated enough, what it binds, and how many
//! answers it has: by the prelude's `runs` lines, or by the modes of a user's declaration.

use super::calls::Invocation;
use super::interpreter::Interpreter;
use super::observation::{Event, Unbound, Unused};
use super::state::{Answers, Free, Ref, View};
use super::value::{Instantiation, Marks};
use crate::declarations::{Authority, Declared, Determinism, Effect, Mode, ModeLine, Need, Run};
use crate::program::Meta;
use crate::syntax::{TermId, atom};
use smallvec::SmallVec;

/// What the modes say of one call.
#[derive(Default)]
pub(super) struct Calling {
    /// Empty if nothing is known.
    effects: SmallVec<[Effect; 8]>,
    determinism: Option<Determinism>,
    /// Its results are new variables, so it has all the answers that its mode has.
    is_free: bool,
    /// Its determinism is that of just this call, and not only of any that may be made.
    is_exact: bool,
    /// It is a built-in, which raises on an argument of another type where a library may fail.
    pub raises_on_types: bool,
    /// The arguments that are narrowed only once the parameters are known.
    pub postponed: SmallVec<[usize; 2]>,
}

impl Calling {
    pub fn effect(&self, arg: usize) -> Effect {
        self.effects.get(arg).copied().unwrap_or(Effect::Unknown)
    }

    pub fn instantiation(&self, arg: usize) -> Instantiation {
        match self.effect(arg) {
            Effect::Ground => Instantiation::Ground,
            Effect::Bound => Instantiation::Bound,
            Effect::Untouched | Effect::Called | Effect::Unknown => Instantiation::Unknown,
        }
    }

    pub fn answers(&self, goal: TermId) -> Answers {
        use Determinism::{Det, Multi, Nondet, Semidet};
        let Some(determinism) = self.determinism else { return Answers::UNKNOWN };
        let known = |holds: bool| Some(goal).filter(|_| holds && self.is_exact);
        Answers {
            is_certain: matches!(determinism, Det | Multi) && self.is_free,
            may_fail: known(matches!(determinism, Semidet | Nondet)),
            may_repeat: known(matches!(determinism, Multi | Nondet) && self.is_free),
        }
    }
}

/// Whether an argument is as instantiated as a line needs.
#[derive(Clone, Copy, PartialEq)]
enum Met {
    Yes,
    /// A declaration says so.
    Given,
    Maybe,
    /// A variable is unbound, in all the ways that lead here or in the branch with this term.
    No {
        at: Ref,
        way: Option<TermId>,
    },
}

impl Interpreter<'_> {
    /// Looks at the arguments before the call. `None` if it certainly raises.
    pub(super) fn calling(&mut self, call: Invocation, declared: &Declared) -> Option<Calling> {
        if declared.authority != Authority::Prelude && declared.behaviour().runs.is_empty() {
            return Some(self.declared_calling(call, declared));
        }
        let program = self.context.program;
        let raises_on_types = program
            .scope(program.system)
            .preds
            .get(&declared.key)
            .and_then(|&it| self.context.declarations.own(it))
            .is_some_and(|it| std::ptr::eq(it, declared));
        let mut calling = Calling { raises_on_types, ..Calling::default() };
        let mut possible = SmallVec::<[(&Run, Met); 4]>::new();
        let mut refused = SmallVec::<[(usize, Ref, Option<TermId>); 2]>::new();
        for run in &declared.behaviour().runs {
            match self.meets(call, declared, run) {
                (index, Met::No { at, way }) => refused.push((index, at, way)),
                (_, met) => possible.push((run, met)),
            }
        }
        let Some(&(first, met)) = possible.first() else {
            let Some(&(index, at, _)) = refused.first() else { return Some(calling) };
            let way = refused.iter().find_map(|it| it.2);
            let has_alternatives = refused.iter().any(|it| it.0 != index);
            let event = self.unbound(call, (index, at), way, has_alternatives, None);
            if way.is_some() {
                self.on_one_way(event);
                return Some(calling);
            }
            self.fail_with(event);
            return None;
        };
        calling.effects = (0..call.args.len()).map(|at| effect_of(&possible, at)).collect();
        calling.is_exact = met != Met::Maybe;
        let agree = possible.iter().all(|it| it.0.determinism == first.determinism);
        calling.determinism = first.determinism.filter(|_| calling.is_exact || agree);
        calling.is_free =
            calling.determinism.is_some() && self.is_free(call, declared, first, raises_on_types);
        Some(calling)
    }

    /// The least that the arguments meet of a line, and the argument that it is least for.
    fn meets(&mut self, call: Invocation, declared: &Declared, run: &Run) -> (usize, Met) {
        let mut least = (0, Met::Yes);
        for (index, (&arg, &(need, _))) in call.args.iter().zip(&run.args).enumerate() {
            match self.meets_need(arg, need) {
                // The goals of a plan run before its other arguments are looked at.
                Met::No { .. } if declared.behaviour().plan.is_some() && !declared.plans(index) => {
                    least = (index, Met::Maybe)
                }
                met @ Met::No { .. } => return (index, met),
                Met::Yes => {}
                met if least.1 != Met::Maybe => least = (index, met),
                _ => {}
            }
        }
        least
    }

    fn meets_need(&mut self, mut arg: Ref, need: Need) -> Met {
        match need {
            Need::Nothing => return Met::Yes,
            Need::Bound => {}
            Need::List => {
                while let View::Callable(atom::CONS, args) = self.find(arg).view
                    && args.len() == 2
                    && self.step()
                {
                    arg = self.heap.arg(args, 1);
                }
            }
            Need::Ground => {
                let mut least = Met::Yes;
                self.each_free(arg, |it, var, free| {
                    match it.is_met(Ref::Var(var), &free, Instantiation::Ground) {
                        met @ Met::No { .. } => least = met,
                        met if least == Met::Yes || met == Met::Maybe => least = met,
                        _ => {}
                    }
                    !matches!(least, Met::No { .. })
                });
                // What has been narrowed before is not looked into again.
                let is_written =
                    |it: &mut Self| it.value_of(arg).instantiation == Instantiation::Ground;
                return if least == Met::Yes && self.find(arg).holder.is_some() && !is_written(self)
                {
                    Met::Maybe
                } else {
                    least
                };
            }
        }
        match self.find(arg).view {
            View::Free(var, free) if need == Need::List => {
                let is_list =
                    super::pattern::elements(self.order(), self.order().expand(free.value.ty))
                        .is_some();
                match self.is_met(Ref::Var(var), &free, Instantiation::Ground) {
                    Met::Yes | Met::Given if !is_list => Met::Maybe,
                    met => met,
                }
            }
            View::Free(var, free) => self.is_met(Ref::Var(var), &free, Instantiation::Bound),
            _ => Met::Yes,
        }
    }

    /// A term is put to a use that raises no error on an unbound variable, but makes no sense of one.
    pub(super) fn note_unbound_result(&mut self, term: Ref, using: Unused) {
        let way = self.unbound_way(term).filter(|_| using == Unused::Printed);
        let is_unbound = way.is_some() || self.is_unbound(term) && !self.is_result(term);
        if let Some(at) = term.written().filter(|_| is_unbound && self.state.is_live()) {
            self.remark(Event::Valueless { at, using, way });
        }
    }

    /// The branch that leaves a variable unbound, if nothing since could have told it from the others.
    pub(super) fn unbound_way(&self, term: Ref) -> Option<TermId> {
        let View::Free(_, free) = self.find(term).view else { return None };
        if let Met::No { way, .. } = self.is_met(term, &free, Instantiation::Bound) {
            way
        } else {
            None
        }
    }

    fn is_met(&self, at: Ref, free: &Free, needed: Instantiation) -> Met {
        let ways = free
            .ways
            .map(|it| &self.heap.ways[it as usize])
            .filter(|it| it.epoch == self.state.epoch);
        let way = ways.and_then(|it| it.each.iter().find(|way| way.value.is_unbound()));
        match free.value.instantiation {
            Instantiation::Unbound => Met::No { at, way: None },
            _ if way.is_some() => Met::No { at, way: way.map(|it| it.origin.term) },
            _ if free.value.marks.has(Marks::UNBOUND_WAY) && !self.is_strict() => {
                let origin = self.heap.origin(free.origin).map(|it| it.term);
                Met::No { at, way: origin.or(self.site.clause.head) }
            }
            known if known >= needed => Met::Yes,
            _ if free.value.marks.has(Marks::GIVEN) => Met::Given,
            _ => Met::Maybe,
        }
    }

    /// Whether the call is just as the line's determinism assumes: well typed, with new variables
    /// for its results, and with no closure that could fail.
    fn is_free(
        &mut self,
        call: Invocation,
        declared: &Declared,
        run: &Run,
        raises_on_types: bool,
    ) -> bool {
        let mut results = SmallVec::<[Ref; 4]>::new();
        for (index, (&arg, &(need, effect))) in call.args.iter().zip(&run.args).enumerate() {
            let is_free = match (need, effect) {
                _ if declared.meta(index) != Meta::Data => declared.plans(index),
                (Need::Nothing, Effect::Untouched) => true,
                (Need::Nothing, _) => {
                    let found = self.find(arg).at;
                    let is_new = !results.contains(&found);
                    results.push(found);
                    is_new && self.is_unbound(arg) && !self.is_result(arg)
                        || self.is_strict() && self.is_unbound(arg)
                }
                (Need::Bound, Effect::Bound) if self.holds_unknown(arg) => false,
                _ if raises_on_types => true,
                _ => {
                    let (order, ty) = (self.order(), self.type_of(arg));
                    declared.general().is_some_and(|it| {
                        order.is_subtype(order.solid(ty), it.erased.args()[index])
                    })
                }
            };
            if !is_free {
                return false;
            }
        }
        true
    }

    /// Whether a term may hold a result that is bound already, as `atom(A)` may.
    fn holds_unknown(&mut self, term: Ref) -> bool {
        match self.find(term).view {
            View::Free(_, free) => free.value.ty.is_gradual() || !free.value.ty.args().is_empty(),
            view => self.heap.parts(view).into_iter().any(|it| !self.is_unbound(it)),
        }
    }

    /// A call that breaks the modes of a user's declaration may still have answers.
    fn declared_calling(&mut self, call: Invocation, declared: &Declared) -> Calling {
        let lines = || {
            declared.signatures.iter().flat_map(|it| it.modes.iter().map(move |line| (it, line)))
        };
        let refusal = |line: &ModeLine| {
            let inputs = call
                .args
                .iter()
                .enumerate()
                .filter(|it| line.args[it.0] == Mode::In && declared.meta(it.0) == Meta::Data);
            inputs.into_iter().find_map(|(index, &arg)| match self.find(arg).view {
                View::Free(_, free) => match self.is_met(arg, &free, Instantiation::Bound) {
                    Met::No { way, .. } => Some((index, way)),
                    _ => None,
                },
                _ => None,
            })
        };
        let mut possible = lines().filter(|it| refusal(it.1).is_none()).map(|it| it.1);
        let Some(first) = possible.next() else {
            // The head of a CHR rule is not given its inputs, but receives them.
            let (clause, terms) = (self.site.clause, self.site.terms);
            let is_head = |guard| terms.span(guard).contains(terms.span(self.point.goal));
            let all_moded = declared.signatures.iter().all(|it| !it.modes.is_empty())
                && !(clause.head.is_none() && clause.guard.is_some_and(is_head));
            let refused = lines().next().and_then(|(it, line)| Some((it, refusal(line)?)));
            if let Some((signature, (index, way))) = refused.filter(|_| all_moded) {
                let has_alternatives = lines().count() > 1;
                let event = self.unbound(
                    call,
                    (index, call.args[index]),
                    way,
                    has_alternatives,
                    Some(signature.place_of(index)),
                );
                self.doubt(event);
            }
            return Calling::default();
        };
        let determinism = first.determinism.map(|it| it.0);
        let agree = possible.all(|it| it.determinism.map(|it| it.0) == determinism);
        let is_free = call
            .args
            .iter()
            .zip(&first.args)
            .all(|(&arg, &mode)| mode == Mode::In || self.is_unbound(arg));
        // Only in declared code is a promise taken for a fact.
        let determinism = determinism.filter(|_| agree && self.is_strict());
        Calling { determinism, is_free, is_exact: true, ..Calling::default() }
    }

    fn unbound(
        &mut self,
        call: Invocation,
        (index, var): (usize, Ref),
        way: Option<TermId>,
        has_alternatives: bool,
        declared: Option<crate::source::Place>,
    ) -> Event {
        let (terms, root) = (self.site.terms, self.find(var).at);
        let arg = call.args[index].written().unwrap_or(self.point.goal);
        let mut parts = terms.subterms(arg).take(crate::limits::LAMBDA_SYMBOLS);
        let at = parts
            .find(|&it| terms.var(it).is_some() && self.find(Ref::Written(it)).at == root)
            .unwrap_or(arg);
        Event::Unbound(Box::new(Unbound {
            at,
            key: Some(call.key),
            has_alternatives,
            way,
            declared,
        }))
    }
}

/// Each line that is met holds. Of the others, one does.
fn effect_of(possible: &[(&Run, Met)], arg: usize) -> Effect {
    let strength = |effect: Effect| match effect {
        Effect::Unknown | Effect::Called => 0,
        Effect::Bound => 1,
        Effect::Untouched => 2,
        Effect::Ground => 3,
    };
    let effect = |it: &(&Run, Met)| it.0.args[arg].1;
    let met =
        possible.iter().filter(|it| it.1 == Met::Yes).map(effect).max_by_key(|&it| strength(it));
    let common = possible.iter().map(effect).reduce(|all, it| match (all, it) {
        _ if all == it => all,
        (Effect::Bound | Effect::Ground, Effect::Bound | Effect::Ground) => Effect::Bound,
        _ => Effect::Unknown,
    });
    met.into_iter().chain(common).max_by_key(|&it| strength(it)).unwrap_or(Effect::Unknown)
}
