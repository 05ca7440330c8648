//! The predicates that `:- record` generates, with their types.

use super::signature::{Authority, Declared, Signature};
use super::{Builder, Item};
use crate::program::{Key, Keyword, Program};
use crate::syntax::{Atom, Term, TermId, Terms, atom};
use crate::types::{Head, Order, Scheme, Ty, Types};

struct Field {
    name: Atom,
    ty: Option<TermId>,
    default: Option<TermId>,
}

#[derive(Clone, Copy)]
enum Slot {
    Record,
    Field,
    Atom,
    List,
    /// A list of `name(Value)`.
    Fields,
    Anything,
}

fn fields(terms: &Terms, record: TermId) -> Vec<Field> {
    let field = |&term: &TermId| {
        let (typed, default) = terms
            .binary(term, atom::UNIFY)
            .map_or((term, None), |(it, default)| (it, Some(default)));
        let (name, ty) =
            terms.binary(typed, atom::COLON).map_or((typed, None), |(name, ty)| (name, Some(ty)));
        Field { name: terms.atom(name).unwrap_or(atom::ANONYMOUS), ty, default }
    };
    terms.children(record).iter().map(field).collect()
}

fn generated(terms: &Terms, record: TermId) -> Vec<(Key, &'static [Slot], usize)> {
    use Slot::{Anything, Fields, List, Record};
    let Some((name, _)) = terms.callable(record) else { return Vec::new() };
    let name = name.text();
    let entry = |text: String, slots: &'static [Slot], field| {
        (Key::new(Atom::new(&text), slots.len()), slots, field)
    };
    let mut all = vec![
        entry(format!("default_{name}"), &[Record], 0),
        entry(format!("is_{name}"), &[Anything], 0),
        entry(format!("make_{name}"), &[Fields, Record], 0),
        entry(format!("make_{name}"), &[List, Record, List], 0),
        entry(format!("set_{name}_fields"), &[Fields, Record, Record], 0),
        entry(format!("set_{name}_fields"), &[List, Record, Record, List], 0),
        entry(format!("set_{name}_field"), &[Anything, Record, Record], 0),
        entry(format!("{name}_data"), &[Slot::Atom, Record, Anything], 0),
    ];
    for (index, field) in fields(terms, record).iter().enumerate() {
        let field = field.name.text();
        all.push(entry(format!("{name}_{field}"), &[Record, Slot::Field], index));
        all.push(entry(format!("set_{field}_of_{name}"), &[Slot::Field, Record, Record], index));
        all.push(entry(format!("set_{field}_of_{name}"), &[Slot::Field, Record], index));
        all.push(entry(format!("nb_set_{field}_of_{name}"), &[Slot::Field, Record], index));
    }
    all
}

fn records<'a>(program: &'a Program, item: &Item) -> impl Iterator<Item = TermId> + use<'a> {
    let is_record = item.declaration.keyword == Keyword::Record;
    program
        .unit(item.part.file)
        .terms()
        .operands(item.declaration.body, atom::COMMA)
        .take_while(move |_| is_record)
}

pub(super) fn define(program: &mut Program, items: &[Item]) {
    for item in items.iter().filter(|item| item.declaration.keyword == Keyword::Record) {
        let terms = program.unit(item.part.file).terms();
        let all: Vec<_> =
            records(program, item).flat_map(|record| generated(terms, record)).collect();
        all.into_iter().for_each(|(key, ..)| _ = program.define(item.part.scope, key));
    }
}

impl Builder<'_> {
    pub(super) fn declare_records(&mut self) {
        let order = Order::new(&self.out.hierarchy);
        let basics = &order.hierarchy.basics;
        let mut all = Vec::new();
        for item in self.items(&[Keyword::Record]) {
            for record in records(self.program, &item) {
                let mut reader = self.elaborator(item);
                reader.lenient = true;
                let terms = reader.terms;
                // A default need not be of the field's type.
                let field_type = |field: &Field| {
                    let ty = field.ty.map_or(Ty::UNKNOWN, |ty| reader.ty(ty));
                    let default = match field.default.map(|it| terms.get(it)) {
                        Some(Term::Atom(name)) => Ty::shape(name, &[]),
                        Some(Term::Integer(value)) => Ty::new(Head::integer(value), &[]),
                        _ => ty,
                    };
                    if order.is_subtype(default, ty) { ty } else { Ty::union([ty, default]) }
                };
                let types: Types = fields(terms, record).iter().map(field_type).collect();
                let settings = Ty::union(
                    fields(terms, record)
                        .iter()
                        .zip(&types)
                        .map(|(field, &ty)| Ty::shape(field.name, &[ty])),
                );
                let whole = Ty::shape(terms.callable(record).map_or(atom::NIL, |it| it.0), &types);
                for (key, slots, field) in generated(terms, record) {
                    let ty = |slot: &Slot| match slot {
                        Slot::Record => whole,
                        Slot::Field => types[field],
                        Slot::Atom => basics.atom,
                        Slot::Fields => order.hierarchy.list_of(settings),
                        Slot::List => order.hierarchy.list_of(Ty::UNKNOWN),
                        Slot::Anything => Ty::UNKNOWN,
                    };
                    let shape = Ty::shape(key.name, &slots.iter().map(ty).collect::<Types>());
                    let signature = Signature::new(
                        &order,
                        Scheme { shape, params: Box::default() },
                        reader.place(record),
                        Default::default(),
                    );
                    all.push((
                        self.program.scope(item.part.scope).preds[&key],
                        Declared::new(key, Authority::Trusted, signature),
                    ));
                }
            }
        }
        for (pred, declared) in all {
            self.out.declared[pred as usize].get_or_insert_with(|| Box::new(declared));
        }
    }
}
