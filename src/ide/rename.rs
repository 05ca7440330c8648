//! Renames a predicate or a variable, or says why that would break the program.

use super::Snapshot;
use super::tokens::{Kind, is_operator, name_of, tokens};
use super::uses::{Role, Use};
use crate::diagnostics::Location;
use crate::program::{Callee, Key, Keyword, PredHead, ScopeId};
use crate::source::{FileId, Place, Span};
use crate::syntax::{Atom, write_atom};
use std::path::PathBuf;

const NOTHING_HERE: &str = "only a predicate or a variable can be renamed";

impl Snapshot<'_> {
    /// The name at an offset, if it is of a kind that can be renamed. `own` are the project's files.
    pub fn renamable(&self, offset: u32, own: &[PathBuf]) -> Result<Span, String> {
        let is_here = |span: &Span| span.start <= offset && offset <= span.end;
        if let Some(span) = self.variable_at(offset).into_iter().find(is_here) {
            return Ok(span);
        }
        let seeds = self.uses_at(offset);
        seeds.iter().try_for_each(|seed| self.require_own(seed, own))?;
        Ok(seeds.first().ok_or(NOTHING_HERE)?.place.span)
    }

    /// The names to replace, and the text for them.
    pub fn rename(
        &self,
        offset: u32,
        new: &str,
        own: &[PathBuf],
    ) -> Result<(Vec<Location>, String), String> {
        self.renamable(offset, own)?;
        let (new, variable) = (new.trim(), self.variable_at(offset));
        let token = match tokens(self.unit(), new, Span::new(0, new.len() as u32))[..] {
            [only] => Some(only),
            _ => None,
        };
        if !variable.is_empty() {
            if token.is_none_or(|it| it.kind != Kind::Variable) || new == "_" && variable.len() > 1
            {
                return Err(format!("`{new}` is not a name for this variable"));
            }
            let mut others =
                self.variables_near(offset).into_iter().filter(|it| !variable.contains(&it.1));
            if new != "_" && others.any(|(name, _)| name.text() == new) {
                return Err(format!("the clause has a variable `{new}` already"));
            }
            let places = variable.into_iter().map(|span| Place { file: self.file, span });
            return Ok((places.map(|it| self.location(it)).collect(), new.to_owned()));
        }
        // A name of symbols would run into the `/` or the `.` after it.
        let name = token.and_then(|it| name_of(new, &it));
        let name = name.filter(|it| {
            write_atom(*it).starts_with(|first: char| first.is_alphabetic() || first == '\'')
        });
        let name = name.ok_or_else(|| format!("`{new}` is not a name for a predicate"))?;
        if is_operator(self.unit(), name.text()) {
            return Err(format!("`{new}` is an operator"));
        }
        Ok((self.rename_predicate(&self.uses_at(offset), name)?, write_atom(name)))
    }

    fn rename_predicate(&self, seeds: &[Use], new: Atom) -> Result<Vec<Location>, String> {
        let old = seeds.first().ok_or(NOTHING_HERE)?.symbol.key;
        let named = self.uses_named(old.name);
        let mut uses = self.same_predicate(seeds, &named);
        if let Some(call) =
            named.iter().find(|it| it.symbol.scope.is_none() && it.symbol.key == old)
        {
            return Err(format!(
                "{old} may be called through an unknown module, at {}",
                self.at(call.place)
            ));
        }
        let is_operator_use = |it: &&Use| {
            let after =
                &self.linked.sources[it.place.file as usize].text[it.place.span.end as usize..];
            it.whole != it.place.span
                && !(it.whole.start == it.place.span.start && after.starts_with('('))
        };
        if let Some(it) = uses.iter().find(is_operator_use) {
            return Err(format!("{old} is written as an operator, at {}", self.at(it.place)));
        }
        if self.is_generated(&uses) {
            return Err(format!("{old} is made by a directive or by expansion"));
        }
        self.require_no_other_use(old)?;
        if new != old.name {
            self.require_free(&uses, Key { name: new, ..old })?;
        }
        uses.retain(|it| it.written == old.name);
        uses.dedup_by_key(|it| it.place);
        Ok(uses.iter().map(|it| self.location(it.place)).collect())
    }

    /// Whether the predicate exists with no clause, declaration or property that names it.
    fn is_generated(&self, uses: &[Use]) -> bool {
        let program = &self.linked.program;
        let has_property = |it: &Use| {
            let unit = program.unit(it.place.file);
            unit.properties.iter().any(|named| unit.terms().span(named.term).contains(it.whole))
        };
        uses.iter().any(|it| self.pred(it.symbol).is_some())
            && !uses.iter().any(|it| it.role == Role::Defines || has_property(it))
    }

    fn require_own(&self, seed: &Use, own: &[PathBuf]) -> Result<(), String> {
        let (program, key) = (&self.linked.program, seed.symbol.key);
        if seed.written != key.name {
            return Err(format!(
                "this is an import's name for {key}, which can be renamed where it is defined"
            ));
        }
        let is_own = |file: FileId| own.contains(&program.unit(file).source.path);
        let is_ours = match self.pred(seed.symbol).map(|id| program.pred(id)) {
            Some(pred) if !pred.clauses.iter().all(|it| is_own(it.part.file)) => false,
            _ => seed
                .symbol
                .scope
                .is_some_and(|it| program.scope(it).files.iter().any(|&it| is_own(it))),
        };
        is_ours.then_some(()).ok_or_else(|| format!("{key} is not defined in this project"))
    }

    /// A signature, or a clause that does not read or is not compiled as it is written, may name the
    /// predicate where `uses` cannot tell.
    fn require_no_other_use(&self, old: Key) -> Result<(), String> {
        let program = &self.linked.program;
        for part in self.linked.reported_parts().filter(|it| !program.is_foreign(it.file)) {
            let (file, unit) = (part.file, program.unit(part.file));
            let unread = unit.parsed.errors.iter().map(|it| (it.clause, "does not read"));
            let unchecked = program.written_clauses(part).filter(|&id| !program.is_checked(id));
            let unchecked = unchecked
                .map(|id| (unit.sentence(program.clause(id).sentence).span, "is not checked"));
            for (clause, why) in unread.chain(unchecked) {
                let mut names = tokens(unit, &unit.source.text, clause).into_iter();
                if let Some(name) =
                    names.find(|it| name_of(&unit.source.text, it) == Some(old.name))
                {
                    let at = self.at(Place { file, span: name.span });
                    return Err(format!("a clause that {why} may name {old}, at {at}"));
                }
            }
            let required = unit.declarations.iter().filter(|it| it.signature.is_some());
            let mut heads = required.flat_map(|&it| PredHead::all(unit.terms(), it));
            if let Some(head) =
                heads.find(|it| it.key == Some(old)).filter(|_| self.implements_any(old))
            {
                let at = self.at(program.place(file, head.term));
                return Err(format!("a signature asks for {old}, at {at}"));
            }
        }
        Ok(())
    }

    /// Whether a module that defines such a predicate implements a signature.
    fn implements_any(&self, key: Key) -> bool {
        let program = &self.linked.program;
        let mut parts =
            program.parts.iter().filter(|it| program.scope(it.scope).preds.contains_key(&key));
        parts.any(|part| {
            program.unit(part.file).declarations.iter().any(|it| it.keyword == Keyword::Implements)
        })
    }

    /// No module that sees the predicate may have another by its new name, unless that would only
    /// be autoloaded and is not called.
    fn require_free(&self, uses: &[Use], new: Key) -> Result<(), String> {
        let program = &self.linked.program;
        let mut preds = Vec::from_iter(uses.iter().filter_map(|it| self.pred(it.symbol)));
        preds.sort_unstable();
        preds.dedup();
        let sees_it = |&scope: &ScopeId| {
            uses.iter().any(|it| it.symbol.scope == Some(scope))
                || preds
                    .iter()
                    .any(|&it| program.resolve(scope, program.pred(it).key) == Callee::Pred(it))
        };
        let is_spare = program.catalogue.is_some_and(|it| it.autoloads(new).is_some())
            && self.uses_named(new.name).iter().all(|it| it.symbol.key != new);
        let is_taken = |scope| program.resolve(scope, new) != Callee::Unknown;
        if !is_spare && (0..program.scopes.len() as ScopeId).filter(sees_it).any(is_taken) {
            return Err(format!("there is a predicate {new} already"));
        }
        Ok(())
    }

    fn at(&self, place: Place) -> String {
        let at = self.location(place);
        format!("{}:{}", at.path().file_name().unwrap_or_default().display(), at.line())
    }
}
