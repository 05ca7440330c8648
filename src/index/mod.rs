//! What a walk over the lowered clauses shows without types: who calls whom, where each predicate
//! is named or asserted, what is called that does not exist, and how many goals there are.

mod calls;
mod counts;
mod mentions;

pub(crate) use calls::{Calls, Change, each_naming};
pub(crate) use counts::Counts;
pub(crate) use mentions::{Mention, Mentions, Missing};

use crate::declarations::Declarations;
use crate::ir::{Ir, Site};
use crate::program::{ClauseId, Program};

/// A linked program with its declarations and its lowered clauses.
#[derive(Clone, Copy)]
pub(crate) struct Lowered<'a> {
    pub program: &'a Program,
    pub declarations: &'a Declarations,
    pub ir: &'a Ir,
    /// By file: it was asked for, or is the program or declarations beside one that was.
    pub reported: &'a [bool],
}

impl<'a> Lowered<'a> {
    pub fn site(&self, id: ClauseId) -> Site<'a> {
        Site::new(self.program, id)
    }

    pub fn is_reported(&self, file: crate::source::FileId) -> bool {
        self.reported[file as usize]
    }

    pub fn reported_parts(&self) -> impl Iterator<Item = crate::program::Part> + use<'a> {
        let reported = self.reported;
        self.program.parts.iter().copied().filter(move |part| reported[part.file as usize])
    }

    pub fn clauses(&self) -> impl Iterator<Item = ClauseId> + use<'a> {
        let program = self.program;
        program.parts.iter().flat_map(|&part| program.clauses_of(part))
    }

    pub fn reported_clauses(&self) -> impl Iterator<Item = ClauseId> + use<'a> {
        let program = self.program;
        self.reported_parts().flat_map(|part| program.clauses_of(part))
    }
}

pub(crate) struct Index {
    pub calls: Calls,
    pub mentions: Mentions,
}

impl Index {
    pub fn of(lowered: Lowered) -> Index {
        let (calls, mentions) = rayon::join(|| Calls::of(lowered), || Mentions::of(lowered));
        Index { calls, mentions }
    }
}
