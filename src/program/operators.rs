//! The operators that each file is read with, as Prolog scopes them. A module gives its importer
//! those that it exports, and any other file gives all that it has. Those of module `user` are in
//! force in everything that is loaded later.

use super::directives::{Certainty, FileSpec, Keyword, Load};
use super::graph::{File, Graph, Target};
use super::unit::{DeclaredOperator, Reach};
use super::vocabulary::{Context, Vocabulary};
use crate::source::FileId;
use crate::syntax::{Syntax, atom};
use rustc_hash::FxHashMap;

/// What a file does that bears on operators, in the order of its text.
enum Event<'a> {
    Declares(&'a [DeclaredOperator]),
    Loads(&'a Load, Target),
}

fn events(file: &File) -> impl Iterator<Item = Event<'_>> {
    let unit = &file.unit;
    let directives = unit.operators.chunk_by(|a, b| (a.at, a.reach) == (b.at, b.reach));
    let declared = directives.map(|all| (all[0].at, Event::Declares(all)));
    let loads = unit.loads.iter().zip(&file.links.targets).map(|(load, &target)| {
        let is_later = load.certainty == Certainty::Guessed;
        let at = if is_later { u32::MAX } else { unit.terms().span(load.term).start };
        (at, Event::Loads(load, target))
    });
    let mut all: Vec<_> = declared.chain(loads).collect();
    all.sort_by_key(|&(at, _)| at);
    all.into_iter().map(|(_, event)| event)
}

fn declared(operators: &[DeclaredOperator]) -> Vocabulary {
    Vocabulary::of(operators.iter().map(|it| it.operator))
}

/// What loading a file does.
#[derive(Clone, Default)]
struct Effect {
    on_loader: Vocabulary,
    on_user: Vocabulary,
}

/// What is in force at a point of a file.
#[derive(Clone, Default)]
struct State {
    in_user: Vocabulary,
    /// In the module that is being loaded, if that is not `user`.
    in_module: Option<Vocabulary>,
    flags: Option<Syntax>,
}

struct Scoping<'a> {
    files: &'a [Option<File>],
    plain: &'a Syntax,
    effects: Vec<Effect>,
    /// By file: the state in which it is loaded. Of several loads, it has the operators of all.
    starts: Vec<Option<State>>,
}

/// The context of each file; none for one that has not been read.
pub(super) fn contexts(files: &[Option<File>], graph: &Graph, plain: &Syntax) -> Vec<Context> {
    let (effects, starts) = (vec![Effect::default(); files.len()], vec![None; files.len()]);
    let mut scoping = Scoping { files, plain, effects, starts };
    let order = graph.post_order();
    let in_order = order.iter().filter_map(|&id| Some((id as usize, files[id as usize].as_ref()?)));
    // The second time, each file of a cycle has what the others give.
    for (id, file) in in_order.clone().chain(in_order.clone()) {
        scoping.effects[id] = scoping.effect(file);
    }
    // A file that nothing is seen to load may be the one that a program names only as it runs.
    let mut anywhere = Vocabulary::default();
    let mut ends = vec![State::default(); files.len()];
    for (id, file) in in_order.clone().rev() {
        let end = scoping.hand_down(id, file);
        if file.unit.loads_computed {
            anywhere.extend(&Vocabulary::of(end.in_user.operators.iter().copied()));
        }
        ends[id] = end;
    }
    for (id, file) in in_order {
        if let Some(tested) = file.links.tested {
            scoping.start(id as FileId, &ends[tested as usize]);
        }
    }
    let context = |(id, file): (usize, &Option<File>)| {
        let Some(file) = file.as_ref().filter(|it| it.prelude.is_none()) else {
            return Context::default();
        };
        let start = scoping.starts[id].clone();
        let is_assumed = start.is_none() && !anywhere.is_empty();
        let State { in_user: mut inherited, in_module, flags } =
            start.unwrap_or_else(|| State { in_user: anywhere.clone(), ..State::default() });
        in_module.iter().for_each(|own| inherited.extend(own));
        Context { inherited, is_assumed, flags, imported: scoping.imported(file) }
    };
    files.iter().enumerate().map(context).collect()
}

impl Scoping<'_> {
    fn file(&self, id: FileId) -> Option<&File> {
        self.files[id as usize].as_ref()
    }

    fn is_standard(&self, target: Target) -> bool {
        let file = target.file().and_then(|id| self.file(id));
        matches!(target, Target::Index(_)) || file.is_some_and(|it| it.prelude.is_some())
    }

    fn effect_of(&self, target: Target) -> Effect {
        let on_loader = match target {
            Target::File(id) | Target::Described(id, _) => {
                return self.effects[id as usize].clone();
            }
            Target::Index(library) => Vocabulary::of(library.operators()),
            Target::Missing | Target::Computed => Vocabulary::unknown(),
        };
        Effect { on_loader, ..Effect::default() }
    }

    /// What a load gives the module that it loads into.
    fn given(&self, load: &Load, target: Target) -> Vocabulary {
        if load.takes_operators { self.effect_of(target).on_loader } else { Vocabulary::default() }
    }

    /// What a file's loads give it, beyond what the index says. It may load one file twice.
    fn imported(&self, file: &File) -> FxHashMap<FileSpec, Vocabulary> {
        let mut all = FxHashMap::<FileSpec, Vocabulary>::default();
        for (load, &target) in file.unit.loads.iter().zip(&file.links.targets) {
            let Some(spec) = &load.spec else { continue };
            let mut given = self.given(load, target);
            given.extend(&self.effect_of(target).on_user);
            let is_in_index = self.is_standard(target) && spec.library().is_some();
            if !is_in_index && (!given.is_empty() || load.takes_operators) {
                all.entry(spec.clone()).or_default().extend(&given);
            }
        }
        all
    }

    fn effect(&self, file: &File) -> Effect {
        if file.prelude.is_some() {
            let operators = file.library.into_iter().flat_map(|library| library.operators());
            return Effect { on_loader: Vocabulary::of(operators), ..Effect::default() };
        }
        let is_module = file.unit.module.is_some();
        let mut effect = Effect::default();
        let exported = file.unit.exports.iter().map(|it| it.0);
        effect.on_loader.keywords =
            exported.filter(|&key| Keyword::may_be_imported(key)).map(|key| key.name).collect();
        for event in events(file) {
            match event {
                Event::Declares(all) => match all[0].reach {
                    Reach::Global => effect.on_user.extend(&declared(all)),
                    Reach::Local if is_module => {}
                    Reach::Local | Reach::Exported => effect.on_loader.extend(&declared(all)),
                },
                Event::Loads(load, _) if load.certainty == Certainty::Guessed => {}
                Event::Loads(load, target) => {
                    effect.on_user.extend(&self.effect_of(target).on_user);
                    if load.into == Some(atom::USER) {
                        effect.on_user.extend(&self.given(load, target));
                    } else if load.reexport || !is_module {
                        effect.on_loader.extend(&self.given(load, target));
                    }
                }
            }
        }
        effect
    }

    /// Goes through a file, gives each that it loads the state at that point, and returns the last.
    fn hand_down(&mut self, id: usize, file: &File) -> State {
        let mut state = self.starts[id].clone().unwrap_or_default();
        if file.prelude.is_some() || file.is_sidecar() {
            return state;
        }
        if file.unit.module.is_some() {
            (state.in_module, state.flags) = (Some(Vocabulary::default()), None);
        }
        let syntax = &file.unit.parsed.syntax;
        if !syntax.same_flags(self.plain) {
            state.flags = Some(self.plain.with_flags_of(syntax));
        }
        for event in events(file) {
            let (added, is_global) = match event {
                Event::Declares(all) => (declared(all), all[0].reach == Reach::Global),
                Event::Loads(load, target) => {
                    target.file().into_iter().for_each(|child| self.start(child, &state));
                    state.in_user.extend(&self.effect_of(target).on_user);
                    (self.given(load, target), load.into == Some(atom::USER))
                }
            };
            let own = state.in_module.as_mut().filter(|_| !is_global);
            own.unwrap_or(&mut state.in_user).extend(&added);
        }
        file.links.companion.into_iter().for_each(|sidecar| self.start(sidecar, &state));
        state
    }

    fn start(&mut self, child: FileId, state: &State) {
        let is_module = self.file(child).is_some_and(File::is_importable);
        let start = self.starts[child as usize].get_or_insert_default();
        start.in_user.extend(&state.in_user);
        if !is_module {
            if let Some(own) = &state.in_module {
                start.in_module.get_or_insert_default().extend(own);
            }
            start.flags = start.flags.take().or_else(|| state.flags.clone());
        }
    }
}
