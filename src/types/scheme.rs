//! The declared type of a predicate or function symbol, with its parameters.

use super::{Has, Head, Hierarchy, Ty, Types, Variance};
use crate::syntax::Atom;

#[derive(Clone, Debug)]
pub(crate) struct Parameter {
    pub name: Atom,
    pub bound: Option<Ty>,
    /// What it must be below because an alias passes it to a bounded parameter.
    pub alias_bound: Option<Ty>,
    /// It occurs only where a larger type accepts more, so its greatest value is the principal one.
    pub covariant: bool,
    pub occurrences: u32,
}

impl Parameter {
    pub fn named(name: Atom) -> Self {
        Self { name, bound: None, alias_bound: None, covariant: true, occurrences: 0 }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Scheme {
    /// The symbol applied to its argument types, over `Param`s.
    pub shape: Ty,
    pub params: Box<[Parameter]>,
}

impl Scheme {
    pub fn args(&self) -> &'static [Ty] {
        self.shape.args()
    }

    /// The argument types with `values[i]` for each `Param(i)`. Unlike the shape of an instance,
    /// they leave no new type in the interner for each symbol and use.
    pub fn args_at(&self, values: &[Ty]) -> Types {
        self.args().iter().map(|arg| arg.substitute(values)).collect()
    }

    /// Works out what the arguments say of each parameter. The variances must be settled.
    pub fn survey(&mut self, hierarchy: &Hierarchy) {
        for &arg in self.shape.args() {
            self.survey_part(hierarchy, arg, Variance::Co);
        }
    }

    fn survey_part(&mut self, hierarchy: &Hierarchy, ty: Ty, polarity: Variance) {
        if !ty.has(Has::PARAM) {
            return;
        }
        if let Head::Param(index) = ty.head() {
            let param = &mut self.params[index as usize];
            param.occurrences += 1;
            param.covariant &= polarity == Variance::Co;
        }
        for (index, &arg) in ty.args().iter().enumerate() {
            if let (Head::Param(param), Some(con)) = (arg.head(), ty.con()) {
                let both = |known: Option<Ty>, new: Option<Ty>| {
                    known.or(new).map(|_| Ty::meet(known.into_iter().chain(new)))
                };
                let param = &mut self.params[param as usize];
                param.bound = both(param.bound, hierarchy.bound(con, index));
                let through_alias = hierarchy.alias_bounds.get(&(con, index)).copied();
                param.alias_bound = both(param.alias_bound, through_alias);
            }
            self.survey_part(hierarchy, arg, polarity.then(hierarchy.variance(ty.head(), index)));
        }
    }

    /// The parameters as new constants: the paper's definitional genericity.
    pub fn rigid(&self) -> Types {
        let constant = |(index, param): (usize, &Parameter)| {
            Ty::new(
                Head::Rigid(param.name, index as u32),
                param.bound.or(param.alias_bound).as_slice(),
            )
        };
        self.params.iter().enumerate().map(constant).collect()
    }

    /// The shape with nothing known of the parameters but their bounds.
    pub fn erased(&self) -> Ty {
        self.instance(|_, param| param.bound.unwrap_or(Ty::UNKNOWN))
    }

    /// The shape with a value for each parameter.
    pub fn instance(&self, value: impl Fn(usize, &Parameter) -> Ty) -> Ty {
        let values = self.params.iter().enumerate().map(|(index, param)| value(index, param));
        self.shape.substitute(&values.collect::<Types>())
    }
}
