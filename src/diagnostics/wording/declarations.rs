//! Declarations that are wrong in themselves: which condition is broken, and why it matters.

use super::{Draft, Wording, listed};
use crate::diagnostics::Code;
use crate::diagnostics::problem::{Fault, Form};
use crate::program::{Key, PredHead};
use crate::source::Place;
use crate::syntax::{Atom, write_atom};
use crate::types::{Con, Style, Variance};

fn name(con: Con) -> String {
    format!("`{}`", write_atom(con.name))
}

fn names(cons: &[Con]) -> String {
    let more = (cons.len() > 6).then(|| format!("{} more", cons.len() - 6));
    listed(cons.iter().take(6).map(|&con| name(con)).chain(more), "and")
}

fn variance(variance: Variance) -> &'static str {
    match variance {
        Variance::Co => "covariant",
        Variance::Contra => "contravariant",
        Variance::Invariant => "invariant",
    }
}

fn expected(form: Form) -> &'static str {
    match form {
        Form::Type => "a type",
        Form::TypeHead => "a type's name and parameters, as in `tree(T)`",
        Form::Parameter => "a type parameter: `T`, `+T`, `-T`, `?T` or `T =< Bound`",
        Form::Constructor => "a constructor: an atom, an integer, or a functor over types",
        Form::Subtype => "two types, as in `dog =< animal`",
        Form::SubtypeSide => "a declared type whose arguments are parameters or types without any",
        Form::Func => "a constructor and its type, as in `sit(dog) -> command`",
        Form::FuncResult => "a declared type that the constructor builds",
        Form::Pred => "a predicate over types, as in `append(list(T), list(T), list(T))`",
        Form::Typing => "a variable and its type, as in `X:integer`",
        Form::OwnType => "a type that this module declares",
        Form::Atoms => "a list of atoms or integers",
        Form::Bound => "two integers in order, as in `between(0, 9)`",
        Form::Fields => "different keys with their types, as in `dict([name:atom, age:integer])`",
        Form::SignatureName => "the name of a signature",
        Form::SignatureItem => {
            "an opaque type, an alias or a `:- pred`, which are all that a signature holds"
        }
        Form::SignatureEnd => "`begin_signature` and `end_signature` in pairs, with the same name",
        Form::ModuleParameter => {
            "a variable that a `module(Signature, M)` of this declaration names"
        }
        Form::Equation => "an equation such as `symbol == L:symbol`",
        Form::PreludeDirective => "a directive about a predicate that this file declares",
    }
}

impl Wording<'_> {
    pub(super) fn declaration(&self, fault: &Fault, place: Place) -> Draft<'_> {
        let bad = |message| self.draft(Code::BadDeclaration, place, message);
        match fault {
            Fault::Malformed(Form::TypeHead) => bad(format!("expected {}, but found {}", expected(Form::TypeHead), self.quoted(place)))
                .help("constructors follow `--->`, as in `light ---> red ; green`, and an alias follows `==`"),
            Fault::Malformed(form) => bad(format!("expected {}, but found {}", expected(*form), self.quoted(place))),
            Fault::UnknownType { key, known } => self.unknown_type(*key, known, place),
            Fault::UnknownSignature { name, known } => {
                let known: Vec<Key> = known.iter().map(|&it| Key::new(it, 0)).collect();
                self.draft(Code::UnknownType, place, format!("there is no signature `{}`", write_atom(*name))).suggest(place, Key::new(*name, 0), &known)
            }
            Fault::UnknownDeterminism(word) => {
                let known = PredHead::DETERMINISMS.map(|it| Key::new(Atom::new(it), 0));
                let mut draft = bad(format!("`{}` is not a determinism", write_atom(*word)))
                    .suggest(place, Key::new(*word, 0), &known);
                // A declaration does not run, so mending it changes no program.
                draft.diagnostic.fix.iter_mut().for_each(|fix| fix.safe = true);
                draft.help("write `det`, `semidet`, `multi` or `nondet`")
            }
            Fault::NoSuchMember { signature, key } => {
                self.draft(Code::UnknownType, place, format!("the signature `{}` has no type {key}", write_atom(*signature)))
            }
            Fault::Duplicate { key, first } => bad(format!("{key} is declared twice")).label(*first, "first declared here"),
            Fault::RepeatedParameter(param) => bad(format!("the parameter `{}` is named twice", param.text())),
            Fault::FreeParameter(param) => bad(format!("`{}` is not a parameter of the type", param.text())),
            Fault::CyclicAlias(cons) => bad(format!("the alias {} stands for itself", names(&cons[cons.len() - 1..])))
                .note(format!("the cycle runs through {}; an alias may recur only under a constructor, such as `list`", names(cons))),
            Fault::CyclicSignature(cons) => bad(format!("the signature {} mentions itself", names(&cons[cons.len() - 1..])))
                .note(format!("the cycle runs through {}, so matching it might never end", names(cons))),
            Fault::SubtypeCycle(cons) => self
                .draft(Code::SubtypeCycle, place, format!("this closes a cycle of subtypes through {}", names(cons)))
                .note("types that are subtypes of one another would be the same type; an alias says that"),
            Fault::NewParameter(param) => self
                .draft(Code::BadInjection, place, format!("the supertype has a parameter `{}` that the subtype lacks", param.text()))
                .note("a supertype may drop and reorder parameters, but not add one: the subtype would have no single value for it"),
            Fault::NotInjective(param) => self
                .draft(Code::BadInjection, place, format!("the parameter `{}` stands twice on one side", param.text()))
                .note("each argument of the supertype comes from a different argument of the subtype"),
            Fault::Incoherent { sub, one, other, params, earlier } => {
                let distinct = params.iter().enumerate().all(|(at, it)| it.text() != "_" && !params[..at].contains(it));
                let names: &[Atom] = if distinct { params } else { &[] };
                let [sub, one, other] = [sub, one, other].map(|&ty| Style { params: names, ..Style::default() }.show(ty));
                self.draft(Code::IncoherentSubtypes, place, format!("`{sub}` is below both `{one}` and `{other}`"))
                    .label(*earlier, "another path starts here")
                    .note("two paths between two constructors must agree, or a term would have no least type")
            }
            Fault::UnwrapperNotAlone { con, other } => self
                .draft(Code::IncoherentSubtypes, place, format!("{} is a subtype of its own argument, so it can have no other subtype or supertype", name(*con)))
                .label(*other, "related to another type here"),
            Fault::NoRoot { sub, one, other, earlier } => self
                .draft(Code::NoRoot, place, format!("{} is below {} and {}, which have no common supertype", name(*sub), name(*one), name(*other)))
                .label(*earlier, "its other supertype")
                .note("every connected part of the order needs a greatest type, or a system may have no principal solution"),
            Fault::BadVariance { con, param, has, needs, declared, written } => {
                let (param, has_name, needed) = (param.text(), variance(*has), variance(*needs));
                let message = format!("the parameter `{param}` of {} is {has_name}, but is used where it must be {needed}", name(*con));
                let draft = self
                    .draft(Code::BadVariance, place, message)
                    .label(*declared, format!("{has_name} here"))
                    .help(format!("mark the parameter with `{}`", if *needs == Variance::Contra { "-` or `?" } else { "?" }));
                match written {
                    Some(written) => draft.fix(format!("Make `{param}` invariant"), *written, format!("?{param}"), true),
                    None => draft,
                }
            }
            Fault::BoundViolation { arg, bound, con, declared, is_warning } => self
                .draft(Code::BoundViolation, place, format!("`{arg}` is not below `{bound}`, the bound of this parameter of {}", name(*con)))
                .label(*declared, "bounded here")
                .warning_if(*is_warning),
            Fault::ExtendsOpaque { con, hidden } => self
                .draft(Code::OpaqueType, place, format!("{} is opaque, so only its own module can give it constructors, subtypes or supertypes", name(*con)))
                .label(*hidden, "made opaque here"),
            Fault::AmbiguousOverload { key, overlap, other } => {
                let overlap = listed(overlap.members().iter().map(|it| format!("`{it}`")), "and");
                self.draft(Code::AmbiguousOverload, place, format!("two overloads of {key} both fit {overlap}, and neither is more specific"))
                    .label(*other, "the other overload")
                    .help(format!("add an overload for {overlap}"))
            }
        }
    }

    fn unknown_type(&self, key: Key, known: &[Key], place: Place) -> Draft<'_> {
        let message = match known
            .iter()
            .filter(|it| it.name == key.name)
            .map(|it| it.arity)
            .min_by_key(|&it| (it.abs_diff(key.arity), it))
        {
            Some(arity) => format!(
                "the type `{}` takes {}, not {}",
                write_atom(key.name),
                super::counted(arity as usize, "argument"),
                key.arity
            ),
            None => format!("there is no type `{}`", write_atom(key.name)),
        };
        let draft = self.draft(Code::UnknownType, place, message);
        match key.name.text() {
            "in" | "out" => {
                draft.help("a mode stands before its type, as in `+integer` or `-atom`")
            }
            "->" => draft.help("a result is one more argument, as in `size(+tree, -integer)`"),
            _ => draft.suggest(place, key, known),
        }
    }
}
