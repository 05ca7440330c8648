//! The clauses whose heads may match the same call, by their outermost symbols. They are indexed on
//! the argument that tells most of them apart, so a table of facts takes linear time.

use super::{Subject, Symbol};
use crate::limits;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

pub(in crate::rules) struct Rivals {
    /// By clause: the symbols of the arguments that count.
    outlines: Vec<SmallVec<[Option<Symbol>; 4]>>,
    column: usize,
    /// The positions of the clauses, in order, by their symbol in `column`.
    buckets: FxHashMap<Option<Symbol>, Vec<usize>>,
}

impl Rivals {
    /// `counts` says whether an argument may tell clauses apart.
    pub fn of(subject: &Subject, counts: impl Fn(usize) -> bool) -> Rivals {
        let (lowered, arity) = (subject.facts.lowered, subject.pred.key.arity as usize);
        let outline = |&id| {
            let site = lowered.site(id);
            let args = lowered.ir.clause(id).head(&site).enumerate().filter(|it| counts(it.0));
            args.map(|(_, arg)| Symbol::of(site.terms, arg.written()?)).chain([None]).collect()
        };
        let outlines: Vec<SmallVec<_>> = subject.pred.clauses.iter().map(outline).collect();
        let symbols = |column: &usize| {
            outlines.iter().filter_map(|it| it[*column]).collect::<FxHashSet<_>>().len()
        };
        let columns = 0..(0..arity).filter(|&it| counts(it)).count();
        let column = columns.max_by_key(symbols).unwrap_or(0);
        let mut buckets = FxHashMap::<_, Vec<usize>>::default();
        for (at, outline) in outlines.iter().enumerate() {
            buckets.entry(outline[column]).or_default().push(at);
        }
        Rivals { outlines, column, buckets }
    }

    /// The positions of the clauses that may match a call that this one matches, in order, and
    /// whether those are all. Only the nearest are looked at.
    pub fn near(&self, at: usize) -> (Vec<usize>, bool) {
        let (own, reach) = (&self.outlines[at], limits::COMPARED_CLAUSES);
        let (mut found, mut is_whole) = (Vec::new(), true);
        let mut window = |middle: usize, len: usize| {
            let range = middle.saturating_sub(reach)..len.min(middle + reach + 1);
            is_whole &= range.len() == len;
            range
        };
        match own[self.column] {
            None => found.extend(window(at, self.outlines.len())),
            symbol => {
                for all in [symbol, None].iter().filter_map(|it| self.buckets.get(it)) {
                    found.extend(&all[window(all.partition_point(|&it| it < at), all.len())]);
                }
            }
        }
        let agree =
            |(a, b): (&Option<Symbol>, &Option<Symbol>)| a.zip(*b).is_none_or(|it| it.0 == it.1);
        found.retain(|&other| other != at && own.iter().zip(&self.outlines[other]).all(agree));
        found.sort_unstable();
        (found, is_whole)
    }
}
