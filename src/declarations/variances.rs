//! The variance of each parameter: as declared, or as the type's constructors need. Either way it
//! is then checked against the constructors and the subtype declarations.

use super::Builder;
use super::type_declarations::TypeDeclaration;
use crate::diagnostics::problem::Fault;
use crate::source::Place;
use crate::syntax::atom;
use crate::types::{Con, Has, Head, Hierarchy, Ty, Variance};
use rustc_hash::{FxHashMap, FxHashSet};

/// The variances of the places where a type's parameters occur.
fn occurrences(
    hierarchy: &Hierarchy,
    ty: Ty,
    polarity: Variance,
    each: &mut impl FnMut(usize, Variance),
) {
    match ty.head() {
        _ if !ty.has(Has::PARAM) => {}
        Head::Param(index) => each(index as usize, polarity),
        head => {
            for (index, &arg) in ty.args().iter().enumerate() {
                occurrences(hierarchy, arg, polarity.then(hierarchy.variance(head, index)), each);
            }
        }
    }
}

/// Each use that a type's constructors or alias make of its parameters.
fn uses(hierarchy: &Hierarchy, con: Con, each: &mut impl FnMut(usize, Variance, Place)) {
    let Some(definition) = hierarchy.get(con) else { return };
    if let Some(alias) = definition.alias {
        occurrences(hierarchy, alias, Variance::Co, &mut |index, needs| {
            each(index, needs, definition.place)
        });
    }
    for func in definition.funcs.iter().map(|&id| hierarchy.func(id)) {
        occurrences(hierarchy, func.scheme.shape, Variance::Co, &mut |param, needs| {
            let positions = func.result.args().iter().enumerate();
            let positions = positions.filter(|(_, arg)| arg.head() == Head::Param(param as u32));
            positions.for_each(|(index, _)| each(index, needs, func.place));
        });
    }
}

/// The parameters with no declared variance whose uses need another than they have so far.
fn unmet_needs(hierarchy: &Hierarchy, declaration: &TypeDeclaration) -> Vec<(Con, usize)> {
    let (con, mut unmet) = (declaration.con, Vec::new());
    uses(hierarchy, con, &mut |index, needs, _| {
        let has = hierarchy.variance(Head::Con(con), index);
        let is_free = declaration.params.get(index).is_none_or(|it| it.variance.is_none());
        if is_free && has != needs && has != Variance::Invariant {
            unmet.push((con, index));
        }
    });
    unmet.sort_unstable_by_key(|it| it.1);
    unmet.dedup();
    unmet
}

impl Builder<'_> {
    pub(super) fn settle_variances(&mut self, types: &[TypeDeclaration]) {
        let hierarchy = &mut self.out.hierarchy;
        for declaration in
            types.iter().filter(|it| it.params.iter().any(|it| it.variance.is_some()))
        {
            let variances =
                hierarchy.get_mut(declaration.con).into_iter().flat_map(|it| &mut it.variances);
            variances
                .zip(&declaration.params)
                .for_each(|(it, param)| *it = param.variance.unwrap_or(Variance::Co));
        }
        // A parameter changes at most twice: to what its uses need, and then to invariant.
        let mut changed = FxHashSet::default();
        loop {
            let all = types.iter().filter(|it| it.con.arity > 0);
            let unmet: Vec<_> = all.flat_map(|it| unmet_needs(hierarchy, it)).collect();
            if unmet.is_empty() {
                break;
            }
            for (con, index) in unmet {
                // Its recursive uses were judged as covariant, so it may yet be contravariant.
                let is_first = changed.insert((con, index));
                let variance = if is_first { Variance::Contra } else { Variance::Invariant };
                hierarchy.get_mut(con).into_iter().for_each(|it| it.variances[index] = variance);
            }
        }
        let mut funcs = std::mem::take(&mut hierarchy.funcs);
        funcs.iter_mut().for_each(|func| func.scheme.survey(hierarchy));
        hierarchy.funcs = funcs;
        self.check_variances(types);
    }

    fn check_variances(&mut self, types: &[TypeDeclaration]) {
        let hierarchy = &self.out.hierarchy;
        let by_con: FxHashMap<Con, _> = types.iter().map(|it| (it.con, it)).collect();
        let mut check = |con: Con, index: usize, needs: Variance, place: Place| {
            let Some(definition) = hierarchy.get(con) else { return };
            let has = definition.variances[index];
            let problems = &mut self.findings.problems;
            if has != needs
                && has != Variance::Invariant
                && problems.last().is_none_or(|last| last.place != place)
            {
                let param = definition.params.get(index).copied().unwrap_or(atom::ANONYMOUS);
                let (file, declared) = (definition.place.file, definition.place);
                let own = by_con.get(&con).filter(|_| file == place.file);
                let written = own.and_then(|it| it.params.get(index));
                let written = written.map(|it| self.program.place(file, it.marked));
                let fault = Fault::BadVariance { con, param, has, needs, declared, written };
                problems.push(fault.at(place));
            }
        };
        for declaration in
            types.iter().filter(|it| it.params.iter().any(|param| param.variance.is_some()))
        {
            uses(hierarchy, declaration.con, &mut |index, needs, place| {
                check(declaration.con, index, needs, place)
            });
        }
        for edge in hierarchy.graph.edge_weights() {
            let Some(con) = edge.sub.con() else { continue };
            occurrences(hierarchy, edge.sup, Variance::Co, &mut |index, needs| {
                check(con, index, needs, edge.place)
            });
        }
        self.unwrappers
            .iter()
            .for_each(|&(place, con, index)| check(con, index, Variance::Co, place));
    }
}
