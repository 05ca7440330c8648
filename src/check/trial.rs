//! Inferred declarations are guesses, so they are tried: they are put where the user will put them,
//! the files and their callers are checked, and each guess that brings a new finding is weakened.

use super::linked::Linked;
use super::workspace::{Failure, Workspace};
use crate::diagnostics::{Code, Diagnostic, Location, Report, Severity};
use crate::index::each_naming;
use crate::infer::{DataType, Guess, Spot, Text};
use crate::program::{Key, PredId, Program};
use crate::source::FileId;
use crate::syntax::Atom;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// After this many tries, a guess that is still at fault is given up.
const ROUNDS: usize = 12;

/// A file that declarations are inferred for.
pub(super) struct Target {
    pub path: PathBuf,
    /// The file that they are put in, which may be the same, and its text before them.
    pub home: PathBuf,
    pub before: String,
    pub types: Vec<DataType>,
    /// Its positions in `Trial::guesses`.
    pub guesses: Range<usize>,
    pub text: Text,
}

#[derive(Default)]
pub(super) struct Trial {
    pub targets: Vec<Target>,
    pub guesses: Vec<Guess>,
    /// The guess for each predicate, by what stays the same from one check to the next.
    numbers: FxHashMap<(Atom, Key), usize>,
    /// By guess: the files that define or name its predicate.
    users: Vec<BTreeSet<PathBuf>>,
    /// The places of the errors, and the lines of all findings, that were there before.
    known_errors: FxHashSet<(PathBuf, u32)>,
    known_lines: FxHashSet<(PathBuf, usize)>,
    /// A line that has a warning may not get an error in its place.
    pub is_strict: bool,
}

/// What a finding calls for.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Remedy {
    Widen(usize, Option<usize>),
    Loosen(Spot),
    DropModes(usize),
    Trust(usize),
    GiveUp(usize),
}

fn identity(program: &Program, pred: PredId) -> (Atom, Key) {
    (program.scope(program.pred(pred).scope).owner, program.pred(pred).key)
}

impl Trial {
    /// Only what is new is the fault of a guess. Where the code disagrees with PlDoc, so would it
    /// with a guess that follows PlDoc.
    pub fn allow(&mut self, report: &Report) {
        for Diagnostic { location, severity, code, .. } in &report.diagnostics {
            if *code != Code::DocMismatch {
                self.known_lines.insert((location.path().to_owned(), location.line()));
            }
            if *severity == Severity::Error {
                self.known_errors.insert((location.path().to_owned(), location.span.start));
            }
        }
    }

    /// `preds` has the predicate of each guess.
    pub fn find_users(&mut self, linked: &Linked, preds: &[PredId]) {
        let (lowered, program) = (linked.lowered(), &linked.program);
        self.numbers = (0..).zip(preds).map(|(at, &it)| (identity(program, it), at)).collect();
        let mut users = BTreeSet::<(usize, FileId)>::new();
        for id in lowered.reported_clauses() {
            let mut add =
                |pred| users.extend(self.number(program, pred).map(|it| (it, id.part.file)));
            program.pred_of(id).into_iter().for_each(&mut add);
            each_naming(lowered, id, |naming, _| add(naming.pred));
        }
        self.users = vec![BTreeSet::new(); preds.len()];
        for (guess, file) in users {
            self.users[guess].insert(linked.sources[file as usize].path.clone());
        }
    }

    fn number(&self, program: &Program, pred: PredId) -> Option<usize> {
        self.numbers.get(&identity(program, pred)).copied()
    }

    /// Brings the texts up to date, and gives the targets whose text has changed.
    pub fn write(&mut self) -> Vec<usize> {
        let mut changed = Vec::new();
        for (at, target) in self.targets.iter_mut().enumerate() {
            let mut text = Text::default();
            text.add_types(&target.types, self.guesses[target.guesses.clone()].iter());
            target.guesses.clone().for_each(|it| text.add_guess(it, &self.guesses[it]));
            changed.extend((text.text != target.text.text).then_some(at));
            target.text = text;
        }
        changed
    }

    pub fn run(&mut self, workspace: &mut Workspace) -> Result<(), Failure> {
        let mut changed: BTreeSet<usize> = (0..self.guesses.len()).collect();
        let mut files = BTreeSet::<PathBuf>::new();
        for round in 0.. {
            files.extend(changed.iter().flat_map(|&it| &self.users[it]).cloned());
            for target in self.write().into_iter().map(|at| &self.targets[at]) {
                target.put(workspace);
                files.extend([target.path.clone(), target.home.clone()]);
            }
            if changed.is_empty() {
                break;
            }
            let linked = workspace.analyse(&Vec::from_iter(files))?;
            let report = linked.check(&Default::default());
            let new = report.diagnostics.iter().filter(|it| self.is_new(it));
            files = new.clone().map(|it| it.location.path().to_owned()).collect();
            let choices: BTreeSet<_> = new.map(|it| self.remedies(&linked, it, round)).collect();
            // One remedy may serve several findings, and is taken once.
            let mut taken = BTreeSet::new();
            for choices in choices {
                let mut take =
                    |it: &Remedy| taken.contains(it) || self.take(*it) && taken.insert(*it);
                _ = choices.iter().any(|all| all.iter().filter(|it| take(it)).count() > 0);
            }
            changed = taken.into_iter().map(Remedy::guess).collect();
        }
        Ok(())
    }

    /// A call that mixes types under a polymorphic declaration is worth its warning, and so is a
    /// comment that is wrong.
    fn is_new(&self, Diagnostic { code, severity, location, .. }: &Diagnostic) -> bool {
        let path = location.path().to_owned();
        match severity {
            Severity::Error if self.is_strict => {
                !self.known_errors.contains(&(path, location.span.start))
            }
            _ if matches!(code, Code::MixedTypes | Code::DocMismatch) => false,
            _ => !self.known_lines.contains(&(path, location.line())),
        }
    }

    fn target_at(&self, path: &Path) -> Option<&Target> {
        self.targets.iter().find(|it| it.home == path)
    }

    fn spot(&self, location: &Location) -> Option<Spot> {
        let (target, range) = (self.target_at(location.path())?, location.span.range());
        let start = range.start.checked_sub(target.before.len())?;
        target.text.spot(start..start + range.len())
    }

    /// The ways to be rid of a finding, the mildest first.
    fn remedies(&self, linked: &Linked, finding: &Diagnostic, round: usize) -> Vec<Vec<Remedy>> {
        let locations = finding.labels.iter().map(|it| &it.location).chain([&finding.location]);
        let spots: Vec<Spot> = locations.filter_map(|it| self.spot(it)).collect();
        let (own, callees) = self.around(linked, &finding.location);
        let named = || spots.iter().map(|it| it.guess).chain(own).chain(callees.iter().copied());
        let widen = |it: &Spot| Remedy::Widen(it.guess, it.arg);
        let is_bold = |it: &&Spot| it.arg.is_some_and(|arg| self.guesses[it.guess].is_bold(arg));
        let of_modes = match finding.code {
            // It is the clause that is wrong about its own inputs, and not the callee.
            Code::PartialCall if spots.iter().any(|it| Some(it.guess) == own) => spots
                .iter()
                .filter(|it| Some(it.guess) == own)
                .map(|&it| Remedy::Loosen(it))
                .collect(),
            Code::ModeMismatch | Code::Determinism | Code::MissingCase => {
                spots.iter().map(|&it| Remedy::Loosen(it)).collect()
            }
            Code::PartialCall | Code::Unbound | Code::Unreachable => {
                own.into_iter().map(Remedy::DropModes).collect()
            }
            _ => Vec::new(),
        };
        let mut all: Vec<Vec<Remedy>> = vec![
            of_modes,
            spots.iter().filter(is_bold).map(widen).collect(),
            spots.iter().map(widen).collect(),
            own.into_iter().map(Remedy::Trust).collect(),
            callees.iter().map(|&it| Remedy::Widen(it, None)).collect(),
        ];
        all.truncate(if round < ROUNDS { all.len() } else { 0 });
        if finding.severity == Severity::Error || !spots.is_empty() {
            all.push(named().map(Remedy::GiveUp).collect());
        }
        if finding.severity == Severity::Error {
            let path = finding.location.path();
            let home = self.target_at(path).map_or(0..0, |it| it.guesses.clone());
            let is_near = |at: &usize| home.contains(at) || self.users[*at].contains(path);
            all.push((0..self.guesses.len()).filter(is_near).map(Remedy::GiveUp).collect());
        }
        all
    }

    /// The guess for the clause at a place, and those for the predicates that are named there.
    fn around(&self, linked: &Linked, location: &Location) -> (Option<usize>, Vec<usize>) {
        let (program, mut callees) = (&linked.program, Vec::new());
        let file = linked.sources.iter().position(|it| it.path == location.path());
        let Some(id) = file.and_then(|it| linked.clause_at(it as FileId, location.span)) else {
            return (None, callees);
        };
        let terms = linked.lowered().site(id).terms;
        each_naming(linked.lowered(), id, |naming, goal| {
            if terms.span(goal.term).contains(location.span) {
                callees.extend(self.number(program, naming.pred));
            }
        });
        (program.pred_of(id).and_then(|it| self.number(program, it)), callees)
    }

    /// Says whether the remedy has changed anything.
    fn take(&mut self, remedy: Remedy) -> bool {
        let guess = &mut self.guesses[remedy.guess()];
        match remedy {
            Remedy::Widen(_, Some(arg)) => guess.widen(arg),
            Remedy::Widen(_, None) => guess.widen_all(),
            Remedy::Loosen(spot) => guess.loosen(spot.usage, spot.arg),
            Remedy::DropModes(_) => guess.drop_modes(),
            Remedy::Trust(_) => guess.trust(),
            Remedy::GiveUp(_) => guess.give_up(),
        }
    }
}

impl Remedy {
    fn guess(self) -> usize {
        match self {
            Remedy::Widen(guess, _)
            | Remedy::DropModes(guess)
            | Remedy::Trust(guess)
            | Remedy::GiveUp(guess) => guess,
            Remedy::Loosen(spot) => spot.guess,
        }
    }
}

impl Target {
    /// From now on the workspace sees the declarations.
    pub fn put(&self, workspace: &mut Workspace) {
        workspace.set_text(&self.home, format!("{}{}", self.before, self.text.text));
    }
}
