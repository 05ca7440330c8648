//! What each kind of goal does with the columns of its arguments.

use super::columns::{Column, Copies, Uses};
use super::flow::{Listing, is_plain};
use super::shapes::Shape;
use super::walk::{Walk, listing};
use crate::analysis::format_parameters;
use crate::declarations::{Context, Role};
use crate::index::Lowered;
use crate::ir::{Arg, Call, Goal, Kind, Primitive, Standing};
use crate::limits;
use crate::program::{Callee, PredId};
use crate::syntax::Term;

impl Walk<'_, '_> {
    pub fn goal(&mut self, goal: &Goal) {
        match &goal.kind {
            Kind::Call(call) => self.call(goal, call),
            &Kind::Bind(one, other) => self.bind(one, other),
            &Kind::Terminals { from, to } => {
                self.bind(from, to);
                let (terms, list) = (self.site.terms, self.flow.columns.fresh(1));
                self.place(from, list, 0, None);
                let element = self.flow.columns.elements(list);
                let listed = listing(self.site.program.pred_of(self.site.id));
                for item in terms.list(goal.term).0 {
                    self.place(Arg::Term(item), element, listed, None);
                }
            }
            Kind::CallVar { extra, .. } => {
                let args = extra.iter().copied().chain([Arg::Term(goal.term)]);
                args.for_each(|it| self.mark(it, Uses::UNKNOWN));
            }
            &Kind::PhraseVar { from, to, .. } => {
                [Arg::Term(goal.term), from, to]
                    .into_iter()
                    .for_each(|it| self.mark(it, Uses::UNKNOWN));
            }
            Kind::Opaque | Kind::TooDeep => self.mark(Arg::Term(goal.term), Uses::UNKNOWN),
            _ => {}
        }
    }

    fn call(&mut self, goal: &Goal, call: &Call) {
        let (lowered, site) = (self.flow.lowered, self.site);
        if let Some((_, at)) = lowered.change(&site, call)
            && let Some(clause) = call.args[at].written()
            && let Some((head, Callee::Pred(pred))) = lowered.stored_head(&site, call, clause)
        {
            let args = site.terms.children(head).iter().map(|&it| Arg::Term(it));
            return self.own_call(pred, args.map(Some));
        }
        match (call.primitive, call.callee, &call.args[..]) {
            (Some(Primitive::Unify | Primitive::Identical), _, &[one, other]) => {
                self.bind(one, other)
            }
            (
                Some(Primitive::NotUnify | Primitive::NotIdentical | Primitive::Dif),
                _,
                &[one, other],
            ) => {
                self.bind(one, other);
                let is_pattern =
                    |it: Arg| it.written().is_some_and(|it| !site.terms.children(it).is_empty());
                if is_pattern(one) || is_pattern(other) {
                    [one, other].into_iter().for_each(|it| self.mark(it, Uses::TESTED));
                }
            }
            (Some(Primitive::Is), _, &[result, expression]) => {
                self.mark(result, Uses::COMPUTED);
                self.evaluate(expression);
                // `Value is Expression` is there for a term that has been built.
                if expression.var(site.terms).is_some() {
                    self.mark(expression, Uses::TESTED);
                }
            }
            (Some(Primitive::Compare(_)), _, sides) => {
                sides.iter().for_each(|&it| self.evaluate(it))
            }
            (Some(Primitive::Var | Primitive::Nonvar | Primitive::Order(_)), ..) => {}
            (Some(_), _, args) => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
            (None, Callee::Pred(pred), args) => match lowered.declarations.own(pred) {
                Some(declared) if !is_plain(lowered, pred) => {
                    let signature = self.shapes.of(self.order, pred, declared);
                    let params = self.flow.columns.fresh(signature.params);
                    let (role, listed) = (|it| declared.role(it), listing((site.id, goal.term)));
                    let ball = role(Role::Thrown).or(role(Role::Caught));
                    for (at, shape) in signature.args.iter().enumerate() {
                        match Some(at) == ball {
                            true => self.place(args[at], self.flow.balls, listed, None),
                            false => self.argument(call, at, shape, params, listed),
                        }
                    }
                    if let Some((format, arguments)) = role(Role::Format).zip(role(Role::Arguments))
                    {
                        self.format(args[format], args[arguments]);
                    }
                }
                _ if self.is_own(pred) => {
                    let data = |(at, &arg)| Some(arg).filter(|_| !call.runs_argument(at));
                    self.own_call(pred, args.iter().enumerate().map(data));
                }
                _ => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
            },
            (None, _, args) => args.iter().for_each(|&it| self.mark(it, Uses::UNKNOWN)),
        }
    }

    /// Whether the file has all the clauses of a predicate.
    fn is_own(&self, pred: PredId) -> bool {
        let (pred, part) = (self.site.program.pred(pred), self.site.id.part);
        let mut ends = pred.clauses.first().into_iter().chain(pred.clauses.last());
        pred.scope == part.scope && !pred.declared.multifile && ends.all(|it| it.part == part)
    }

    fn own_call(&mut self, pred: PredId, args: impl Iterator<Item = Option<Arg>>) {
        let (program, lowered) = (self.site.program, self.flow.lowered);
        let is_finished = lowered.is_inferred(pred)
            && self.heads.contains_key(&pred)
            && program.pred(pred).clauses.first().is_some_and(|first| {
                !self.group.iter().take(limits::COLUMN_CLAUSES).any(|it| it == first)
            });
        let mut copies = Copies::new();
        for (own, arg) in (self.head(pred)..).zip(args) {
            let Some(arg) = arg else { continue };
            let column =
                if is_finished { self.flow.columns.instance(own, &mut copies) } else { own };

            self.place(arg, column, listing((self.site.id, own)), None);
        }
    }

    /// An argument of a declared predicate. `params` is the column of its first parameter.
    fn argument(&mut self, call: &Call, at: usize, shape: &Shape, params: Column, listed: Listing) {
        let arg = call.args[at];
        match shape {
            Shape::Closure(parts) => {
                let own = call
                    .closures
                    .iter()
                    .filter(|it| it.arg == at && it.standing == Standing::Argument);
                for (var, part) in own.flat_map(|it| it.params.clone()).zip(parts) {
                    let column = self.column(part, params);
                    self.place(Arg::Var(var), column, listed, None);
                }
            }
            _ if call.runs_argument(at) => {}

            &Shape::Leaf(uses) if arg.var(self.site.terms).is_some() => self.mark(arg, uses),
            // These elements have nothing to do with one another.
            Shape::Leaf(Uses::NONE) => self.each_alone(arg, Uses::NONE, listed),
            Shape::List(element) if element.uses().is_some() && self.is_written_out(arg) => {
                element.uses().into_iter().for_each(|uses| self.each_alone(arg, uses, listed))
            }
            Shape::Leaf(_) => self.mark(arg, Uses::UNKNOWN),
            _ => {
                let column = self.column(shape, params);
                self.place(arg, column, listed, None);
            }
        }
    }

    fn is_written_out(&self, arg: Arg) -> bool {
        arg.written().and_then(|it| self.site.terms.proper_list(it)).is_some()
    }

    /// Gives a term, or each element of a list, a column of its own.
    fn each_alone(&mut self, arg: Arg, uses: Uses, listed: Listing) {
        let (terms, Some(whole)) = (self.site.terms, arg.written()) else { return };
        for item in terms.proper_list(whole).unwrap_or_else(|| vec![whole]) {
            if terms.atom(item).is_some() {
                let column = self.flow.columns.fresh(1);
                self.place(Arg::Term(item), column, listed, None);
            } else {
                let is_whole = terms.var(item).is_some() || uses == Uses::NONE;
                self.mark(Arg::Term(item), if is_whole { uses } else { Uses::UNKNOWN });
            }
        }
    }

    fn column(&mut self, shape: &Shape, params: Column) -> Column {
        if let Shape::Param(index) = shape {
            return params + index;
        }
        let column = self.flow.columns.fresh(1);
        let (uses, first, parts) = match shape {
            Shape::List(element) => {
                (Uses::LIST, self.flow.columns.elements(column), std::slice::from_ref(&**element))
            }
            Shape::Compound(key, uses, parts) => {
                (*uses, self.flow.columns.fields(column, *key), &parts[..])
            }
            Shape::Leaf(uses) => (*uses, column, &[][..]),
            Shape::Param(_) | Shape::Closure(_) => (Uses::UNKNOWN, column, &[][..]),
        };
        self.flow.columns.mark(column, uses);
        for (field, part) in (first..).zip(parts) {
            let own = self.column(part, params);
            self.flow.columns.unify(field, own);
        }
        column
    }

    fn evaluate(&mut self, expression: Arg) {
        let terms = self.site.terms;
        let parts = || expression.written().into_iter().flat_map(|it| terms.subterms(it));
        // What stands before the dot of a dict is no number.
        if parts().any(|it| terms.is_computed(it)) {
            return self.mark(expression, Uses::UNKNOWN);
        }
        for (term, var) in parts().filter_map(|it| Some((it, terms.var(it)?))) {
            self.mark(Arg::Term(term), Uses::EVALUATED);
            self.flow.evaluations.push((term, self.vars + var));
        }
    }

    /// The arguments that a written format string takes for numbers.
    fn format(&mut self, format: Arg, arguments: Arg) -> Option<()> {
        let (terms, Lowered { program, declarations, ir, .. }) =
            (self.site.terms, self.flow.lowered);
        let text = match terms.get(format.written()?) {
            Term::Atom(name) => name.text(),
            Term::Text(_, text) => text,
            _ => return None,
        };
        let items = terms.proper_list(arguments.written()?).filter(|it| !it.is_empty())?;
        let wanted =
            format_parameters(Context { program, declarations, ir, order: self.order }, text)
                .ok()?;
        let numbers = items.into_iter().zip(wanted).filter(|it| "dDefg".contains(it.1.0));
        numbers.for_each(|it| self.evaluate(Arg::Term(it.0)));
        Some(())
    }
}
