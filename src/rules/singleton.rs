//! `singleton`: a named variable that is used only once, where the dialect's own compiler warns.
//! SWI-Prolog also counts each branch of a disjunction and each `\+` apart, and warns of a variable
//! whose name says that it is used once when it is not.

use super::Facts;
use super::style::unless_silenced;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, may_be_near};
use crate::program::{
    ClauseId, ClauseKind, Part, Program, Style, Unit, is_types_file, unqualified,
};
use crate::source::{FileId, Place};
use crate::syntax::{Atom, Dialect, Sentence, Term, TermId, Terms, VarId, atom};
use crate::tasks;
use rustc_hash::FxHashSet;

/// In a clause with more variables than this, no near names are looked for.
const MOST_NAMES: usize = 200;

#[derive(Debug)]
enum Lone {
    /// With a variable of nearly the same name, and its place if it is used only once too.
    InClause(Option<(Atom, Option<Place>)>),
    InBranch,
    InNegation,
    /// It is marked as used once, and is used again.
    Repeated,
}

impl Finding for Lone {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let name = wording.text(place);
        let draft = |what| wording.draft(Code::Singleton, place, format!("`{name}` {what}"));
        let unnamed = |draft: Draft<'w>| {
            let help = "if it is meant to match anything, write `_`";
            draft.help(help).fix("Change to `_`".to_owned(), place, "_".to_owned(), false)
        };
        match *self {
            Lone::InClause(None) => unnamed(draft("is used only once")),
            Lone::InClause(Some((near, at))) => {
                let near = near.text();
                let draft = draft("is used only once").help(format!("did you mean `{near}`?"));
                at.into_iter()
                    .fold(draft, |draft, at| draft.label(at, format!("so is `{near}`")))
                    .fix(format!("Change to `{near}`"), place, near.to_owned(), false)
            }
            Lone::InBranch => unnamed(draft("is used only once in this branch")),
            Lone::InNegation => {
                unnamed(draft("is used only once under `\\+`, which binds nothing"))
            }
            Lone::Repeated => draft("is used more than once, though its name says that it is not")
                .help("these are one variable: drop the underscore, or write `_` for each"),
        }
    }
}

/// What the name of a variable says of its use.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    Shared,
    Once,
    Nothing,
}

fn naming(name: Atom, dialect: Dialect) -> Naming {
    let Some(rest) = name.text().strip_prefix('_') else { return Naming::Shared };
    match rest.chars().next().filter(|_| dialect == Dialect::Swi) {
        Some(next) if next == '_' || next.is_uppercase() => Naming::Once,
        Some(next) if !next.is_numeric() => Naming::Shared,
        _ => Naming::Nothing,
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    let is_program = |part: &Part| !is_types_file(&program.unit(part.file).source.path);
    let parts: Vec<Part> = facts.lowered.reported_parts().filter(is_program).collect();
    let of_part =
        |&part: &Part| unless_silenced(facts.lowered, part, "singleton", in_part(program, part));
    tasks::each(&parts, of_part).flatten().collect()
}

fn in_part(program: &Program, part: Part) -> Vec<Problem> {
    let unit = program.unit(part.file);
    let style = program.style(part, Style::Singleton);
    let declarations: FxHashSet<u32> = unit.declarations.iter().map(|it| it.sentence).collect();
    let mut problems = Vec::new();
    for (index, sentence) in (0..).zip(&unit.parsed.sentences) {
        if sentence.vars.is_empty()
            || declarations.contains(&index)
            || unit.is_skipped(sentence.span)
            || !style(sentence.span.start)
        {
            continue;
        }
        let Some(uses) = Uses::of(unit, part.file, sentence, program.dialect) else { continue };
        problems.extend(uses.singletons());
        let id =
            ClauseId { part, index: unit.clauses.partition_point(|it| it.sentence < index) as u32 };
        let clause = unit.clauses.get(id.index as usize).filter(|it| it.sentence == index);
        if let Some(clause) = clause.filter(|it| it.kind != ClauseKind::Directive)
            && program.dialect == Dialect::Swi
            && program.is_checked(id)
        {
            problems.extend(uses.by_branch(sentence.term, clause.kind.is_grammar()));
        }
    }
    problems
}

/// How the variables of one sentence are used.
struct Uses<'a> {
    terms: &'a Terms,
    file: FileId,
    dialect: Dialect,
    names: &'a [Atom],
    /// By variable: how often it is written, and where last.
    written: Vec<(u32, TermId)>,
}

impl<'a> Uses<'a> {
    /// `None` if it has a quasi quotation, whose text may use any variable.
    fn of(unit: &'a Unit, file: FileId, sentence: &Sentence, dialect: Dialect) -> Option<Self> {
        let names =
            &unit.parsed.var_names[sentence.vars.start as usize..sentence.vars.end as usize];
        let (terms, mut written) = (unit.terms(), vec![(0, sentence.term); names.len()]);
        for term in terms.subterms(sentence.term) {
            match terms.get(term) {
                Term::Var(var) => written[var as usize] = (written[var as usize].0 + 1, term),
                Term::Quotation(_) => return None,
                _ => {}
            }
        }
        Some(Uses { terms, file, dialect, names, written })
    }

    fn naming(&self, var: usize) -> Naming {
        naming(self.names[var], self.dialect)
    }

    fn place(&self, term: TermId) -> Place {
        Place { file: self.file, span: self.terms.span(term) }
    }

    /// Two that are nearly the same are one slip, reported at the later.
    fn singletons(&self) -> Vec<Problem> {
        let is_lone = |var: usize| self.written[var].0 == 1 && self.naming(var) == Naming::Shared;
        let near = |var: usize| {
            let mut others =
                (0..self.names.len()).take(MOST_NAMES).filter(|&it| it != var && var < MOST_NAMES);
            others.find(|&it| {
                self.naming(it) == Naming::Shared && is_slip(self.names[var], self.names[it])
            })
        };
        let problem = |var: usize| {
            let near = near(var);
            let is_left_to_other = near.is_some_and(|it| it > var && is_lone(it));
            let other = near
                .map(|it| (self.names[it], is_lone(it).then(|| self.place(self.written[it].1))));
            (!is_left_to_other).then(|| Lone::InClause(other).at(self.place(self.written[var].1)))
        };
        (0..self.names.len()).filter(|&var| is_lone(var)).filter_map(problem).collect()
    }

    fn by_branch(&self, clause: TermId, is_grammar: bool) -> Vec<Problem> {
        let vars = vec![Count::default(); self.names.len()];
        let mut walk = Branches { terms: self.terms, vars, fresh: Vec::new() };
        let clause = unqualified(self.terms, clause).1;
        match self.terms.callable(clause) {
            Some((
                atom::NECK | atom::SSU_NECK | atom::GRAMMAR_NECK | atom::SSU_GRAMMAR_NECK,
                &[head, body],
            )) => {
                walk.data(head);
                walk.goal(body, is_grammar, 0);
            }
            _ => walk.data(clause),
        }
        let problem = |(var, count): (usize, &Count)| {
            let (lone, term) = match self.naming(var) {
                Naming::Once if count.times > 1 => (Lone::Repeated, self.written[var].1),
                Naming::Shared if self.written[var].0 > 1 => count
                    .in_branch
                    .map(|term| (Lone::InBranch, term))
                    .or(count.in_negation.map(|term| (Lone::InNegation, term)))?,
                _ => return None,
            };
            Some(lone.at(self.place(term)))
        };
        walk.vars.iter().enumerate().filter_map(problem).collect()
    }
}

/// `X1` and `X2`, or `Xs` and `X`, are not.
fn is_slip(one: Atom, other: Atom) -> bool {
    let stem = |it: Atom| it.text().trim_end_matches(|c: char| c.is_ascii_digit() || c == 's');
    one.text().eq_ignore_ascii_case(other.text())
        || one.text().len() > 3 && stem(one) != stem(other) && may_be_near(one, other)
}

#[derive(Clone, Copy, Default)]
struct Count {
    /// The most uses on one way through the clause so far, and the latest.
    times: u32,
    latest: Option<TermId>,
    /// Its only use in a branch, while nothing after the disjunction has used it.
    in_branch: Option<TermId>,
    in_negation: Option<TermId>,
}

struct Branches<'a> {
    terms: &'a Terms,
    vars: Vec<Count>,
    /// The variables in the order of their first use.
    fresh: Vec<VarId>,
}

impl Branches<'_> {
    fn data(&mut self, term: TermId) {
        for term in self.terms.subterms(term) {
            let Some(var) = self.terms.var(term) else { continue };
            let count = &mut self.vars[var as usize];
            self.fresh.extend((count.times == 0).then_some(var));
            *count =
                Count { times: count.times + 1, latest: Some(term), in_branch: None, ..*count };
        }
    }

    fn goal(&mut self, goal: TermId, is_grammar: bool, depth: u32) {
        let terms = self.terms;
        let goal = if terms.binary(goal, atom::COLON).is_some_and(|it| terms.atom(it.0).is_some()) {
            terms.children(goal)[1]
        } else {
            goal
        };
        match terms.callable(goal).filter(|_| depth < crate::limits::GOAL_DEPTH) {
            Some((name @ (atom::COMMA | atom::IF_THEN | atom::SOFT_IF), [_, _])) => {
                terms.operands(goal, name).for_each(|it| self.goal(it, is_grammar, depth + 1))
            }
            Some((atom::SEMICOLON, [_, _])) => {
                self.disjunction(goal, atom::SEMICOLON, is_grammar, depth)
            }
            Some((atom::BAR, [_, _])) if is_grammar => {
                self.disjunction(goal, atom::BAR, true, depth)
            }
            Some((atom::CURLY, &[inner])) if is_grammar => self.goal(inner, false, depth + 1),
            Some((atom::NOT, &[inner])) => {
                let start = self.fresh.len();
                self.goal(inner, is_grammar, depth + 1);
                for &var in &self.fresh[start..] {
                    let count = &mut self.vars[var as usize];
                    count.in_negation =
                        count.in_negation.or(count.latest.filter(|_| count.times == 1));
                }
            }
            _ => self.data(goal),
        }
    }

    /// Each branch counts from nothing the variables that are new in it.
    fn disjunction(&mut self, goal: TermId, operator: Atom, is_grammar: bool, depth: u32) {
        let start = self.fresh.len();
        let mut ended = Vec::new();
        for branch in self.terms.operands(goal, operator) {
            self.goal(branch, is_grammar, depth + 1);
            let new = self.fresh.drain(start..);
            ended.extend(new.map(|var| (var, std::mem::take(&mut self.vars[var as usize]))));
        }
        for (var, branch) in ended {
            let count = &mut self.vars[var as usize];
            self.fresh.extend((count.times == 0).then_some(var));
            *count = Count {
                times: count.times.max(branch.times),
                latest: branch.latest,
                in_branch: count
                    .in_branch
                    .or(branch.in_branch)
                    .or(branch.latest.filter(|_| branch.times == 1)),
                in_negation: count.in_negation.or(branch.in_negation),
            };
        }
    }
}
