//! `:- record`: the type of that name, and the predicates that it generates.

use super::signature::{Authority, Declared, Signature};
use super::{Builder, Item};
use crate::program::{Key, Keyword, PredId, Program};
use crate::syntax::{Atom, Term, TermId, Terms, atom};
use crate::types::{Con, Definition, Head, Order, Scheme, Ty, Types};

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

/// A default need not be of the field's type.
fn with_default(order: &Order, terms: &Terms, field: &Field, ty: Ty) -> Ty {
    let default = match field.default.map(|it| terms.get(it)) {
        Some(Term::Atom(name)) => Ty::shape(name, &[]),
        Some(Term::Integer(value)) => Ty::new(Head::integer(value), &[]),
        _ => ty,
    };
    if order.is_subtype(default, ty) { ty } else { Ty::union([ty, default]) }
}

impl Builder<'_> {
    /// A record is an alias of its shape, unless its module declares a type of that name.
    pub(super) fn name_records(&mut self) {
        for item in self.items(&[Keyword::Record]) {
            let (terms, scope) = (self.program.unit(item.part.file).terms(), item.part.scope);
            for record in records(self.program, &item) {
                let Some((name, args)) = terms.callable(record) else { continue };
                let con = Con::new(self.program.scope(scope).owner, name, 0);
                if self.out.hierarchy.get(con).is_none() {
                    let place = self.program.place(item.part.file, record);
                    let alias = Some(Ty::shape(name, &vec![Ty::UNKNOWN; args.len()]));
                    let definition = Definition::new(con, place, Default::default());
                    self.out.hierarchy.define(Definition { alias, ..definition });
                    self.out.names.add_implied(scope, con);
                }
            }
        }
    }

    /// Gives the records' fields their types, and returns the generated predicates' declarations.
    pub(super) fn define_records(&mut self) -> Vec<(PredId, Declared)> {
        let order = Order::new(&self.out.hierarchy);
        let (mut aliases, mut accessors) = (Vec::new(), Vec::new());
        for item in self.items(&[Keyword::Record]) {
            for record in records(self.program, &item) {
                aliases.extend(self.define_record(&order, item, record, &mut accessors));
            }
        }
        for (con, shape) in aliases {
            self.out.hierarchy.get_mut(con).into_iter().for_each(|it| it.alias = Some(shape));
        }
        accessors
    }

    fn define_record(
        &self,
        order: &Order,
        item: Item,
        record: TermId,
        accessors: &mut Vec<(PredId, Declared)>,
    ) -> Option<(Con, Ty)> {
        let mut reader = self.elaborator(item);
        reader.lenient = true;
        let (terms, place, scope) = (reader.terms, reader.place(record), item.part.scope);
        let fields = fields(terms, record);
        let written: Types =
            fields.iter().map(|it| it.ty.map_or(Ty::UNKNOWN, |ty| reader.ty(ty))).collect();
        let types: Types = fields
            .iter()
            .zip(&written)
            .map(|(it, &ty)| with_default(order, terms, it, ty))
            .collect();
        let shape = Ty::shape(terms.callable(record)?.0, &types);
        let record_named =
            |name| self.out.names.implied_named(self.program, scope, Key::new(name, 0));
        // A field that is a record is one in the type, but the generated predicates take any term.
        let nested = fields.iter().zip(&types).map(|(field, &ty)| {
            let inner =
                field.ty.and_then(|it| record_named(terms.atom(it)?)).filter(|_| ty == Ty::UNKNOWN);
            inner.map_or(ty, |con| with_default(order, terms, field, con.generic()))
        });
        let alias = shape.with_args(&nested.collect::<Types>());
        let con = record_named(terms.callable(record)?.0);
        let con = con.filter(|&it| order.hierarchy.get(it).is_some_and(|it| it.place == place));
        let whole = con.filter(|_| alias == shape).map_or(shape, Con::generic);
        let settings =
            Ty::union(fields.iter().zip(&types).map(|(it, &ty)| Ty::shape(it.name, &[ty])));
        for (key, slots, field) in generated(terms, record) {
            let ty = |slot: &Slot| match slot {
                Slot::Record => whole,
                Slot::Field => types[field],
                Slot::Atom => order.hierarchy.basics.atom,
                Slot::Fields => order.hierarchy.list_of(settings),
                Slot::List => order.hierarchy.list_of(Ty::UNKNOWN),
                Slot::Anything => Ty::UNKNOWN,
            };
            let shape = Ty::shape(key.name, &slots.iter().map(ty).collect::<Types>());
            let scheme = Scheme { shape, params: Box::default() };
            let signature = Signature::new(order, scheme, place, Default::default());
            let pred = self.program.scope(scope).preds[&key];
            accessors.push((pred, Declared::new(key, Authority::Trusted, signature)));
        }
        Some((con?, alias))
    }
}
