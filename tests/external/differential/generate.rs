//! Random modules, each written twice: as the checker reads it, and with a trace of each goal.

use fastrand::Rng;
use std::ops::Range;

// In a template, `$` and a letter stand for: V a variable, T a term, and N a number, A an atom or
// L a list, any of which may be a variable instead; P a call of the module, H the same with no
// variable, C a closure that lacks one argument, D one that lacks two; G a body.

/// Goals that a clause may start with and still not be entered.
#[rustfmt::skip]
const TESTS: &[&str] = &[
    "$V = $T", "$V = $T", "$V = $T", "$V = $T", "$V = $V", "$V == $T", "$V \\== $T", "$V \\= $T",
    "var($V)", "nonvar($V)", "atom($V)", "integer($V)", "number($V)", "atomic($V)", "string($V)",
    "compound($V)", "callable($V)", "is_list($V)", "ground($V)", "float($V)", "$V > $N", "$V < $N",
    "$V >= $N", "$V =< $N", "$V =:= $N", "$V =\\= $N", "$V @< $T", "$V =@= $T",
];

#[rustfmt::skip]
const BUILT_INS: &[&str] = &[
    "$V is $N + $N", "$V is $N - 1", "$V is $N * 2", "$V is $N / 2", "$V is max($N, $N)", "$V is $V",
    "$V is $N mod 2", "succ($N, $N)", "plus($N, $N, $N)", "between(0, 2, $N)", "compare($V, $T, $T)",
    "length($L, $N)", "append($L, $L, $L)", "member($T, $L)", "memberchk($T, $L)", "reverse($L, $L)",
    "nth0($N, $L, $T)", "nth1($N, $L, $T)", "last($L, $T)", "msort($L, $V)", "sort($L, $L)",
    "sum_list($L, $N)", "select($T, $L, $V)", "keysort($L, $V)", "pairs_keys_values($L, $V, $V)",
    "delete($L, $T, $V)", "flatten($T, $V)", "list_to_set($L, $V)", "subtract($L, $L, $V)",
    "max_member($V, $L)", "atom_length($A, $N)", "atom_chars($A, $L)", "atom_codes($A, $V)",
    "atom_concat($A, $A, $A)", "atom_string($A, $V)", "atom_number($A, $N)", "char_code($A, $V)",
    "number_codes($N, $V)", "string_concat($A, $A, $V)", "atomic_list_concat($L, $A)",
    "atomic_list_concat($L, '-', $A)", "sub_atom($A, $N, $N, _, $A)", "upcase_atom($A, $V)",
    "format(atom($V), \"~w\", [$T])", "format(atom($V), \"~d\", $T)", "functor($T, $A, $N)",
    "arg($N, $T, $V)", "$V =.. [$A|$L]", "$T =.. $V", "copy_term($T, $V)", "term_variables($T, $V)",
    "setarg(1, $V, $T)", "nb_setarg(1, $V, $T)", "numbervars($V, 0, _)", "must_be(integer, $V)",
    "dif($V, $T)", "freeze($V, $V = $T)", "when(ground($V), $V = $T)", "b_setval(key, $T)",
    "b_getval(key, $T)", "get_dict(k, $V, $T)", "put_dict(k, _{}, $T, $V)", "$V = _{k: $T}",
    "list_to_assoc([a-$T], $V)", "get_assoc($A, $V, $T)", "option(f($V), $L, $T)", "throw(ball($T))",
    "fail",
];

#[rustfmt::skip]
const DATABASE: &[&str] = &[
    "own($T)", "own($T)", "assertz(own($T))", "retract(own($T))", "shared($T)", "asserta(shared($T))",
    "retractall(own($T))", "assertz((own($V) :- $G))", "assertz($H)", "retract($H)", "retractall($H)",
];

#[rustfmt::skip]
const CALLS: &[&str] = &[
    "$P", "$P", "$P", "$P", "$P", "$P", "$P", "$P", "call($C, $T)", "maplist($C, $L)",
    "maplist($D, $L, $L)", "include($C, $L, $V)", "with($C, $T)", "maplist([X]>>(X = $T), $L)",
];

/// Goals inside which a cut is local.
#[rustfmt::skip]
const OPAQUE: &[&str] = &[
    "\\+ ($G)", "\\+ ($G)", "findall($T, ($G), $V)", "forall(($G), ($G))", "once(($G))", "ignore(($G))",
    "catch(($G), ball($T), ($G))", "catch(($G), error(_, _), ($G))", "aggregate_all(count, ($G), $V)",
    "bagof($V, ($G), $V)", "setof($V, ($G), $V)",
];

const BRANCHES: &[&str] = &[
    "( $G -> $G ; $G )",
    "( $G -> $G ; $G )",
    "( $G ; $G )",
    "( $G -> $G )",
    "( $G *-> $G ; $G )",
];

const SHAPES: &[&str] = &["f($T)", "g($T, $T)", "[$T|$L]", "[$T]", "$T-$T", "\"st\"", "[]"];
const NUMBERS: &[&str] = &["0", "1", "2", "1.5"];
const ATOMS: &[&str] = &["a", "b", "ab"];
const LISTS: &[&str] = &["[]", "[$T]", "[$T, $T]", "[$T|$V]", "[1, 2]", "[a, b]"];
const VARIABLES: &[&str] = &["A", "B", "C", "D", "E"];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A clause, which is entered when its first tests have passed.
    Clause,
    /// A goal that calls no clause of the module.
    BuiltIn,
    Other,
}

/// A traced piece of the program. Its number is its index.
pub struct Site {
    pub span: Range<usize>,
    pub role: Role,
    /// Whether there is only one way to it, as far as its own clause shows.
    pub has_one_way: bool,
}

pub struct Module {
    pub name: String,
    pub plain: String,
    pub traced: String,
    pub sites: Vec<Site>,
}

struct Writer {
    module: Module,
    random: Rng,
    arities: Vec<usize>,
    has_one_way: bool,
    /// The clause, while it has had only tests.
    unentered: Option<usize>,
    depth: usize,
}

impl Writer {
    fn pick(&mut self, from: &[&'static str]) -> &'static str {
        from[self.random.usize(..from.len())]
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.random.u8(..100) < percent
    }

    fn write(&mut self, text: &str) {
        self.module.plain += text;
        self.module.traced += text;
    }

    fn fill(&mut self, template: &str) {
        let mut pieces = template.split('$');
        self.write(pieces.next().unwrap());
        self.depth += 1;
        for piece in pieces {
            self.hole(&piece[..1]);
            self.write(&piece[1..]);
        }
        self.depth -= 1;
    }

    fn hole(&mut self, letter: &str) {
        let choices = match letter {
            "G" => return self.body(),
            "P" => return self.call(0, "$T"),
            "H" => return self.call(0, "_"),
            "C" => return self.call(1, "$T"),
            "D" => return self.call(2, "$T"),
            _ if letter == "V" || self.depth > 4 || self.chance(55) => VARIABLES,
            "N" => NUMBERS,
            "A" => ATOMS,
            "L" => LISTS,
            _ => [NUMBERS, ATOMS, SHAPES, SHAPES][self.random.usize(..4)],
        };
        let template = self.pick(choices);
        self.fill(template);
    }

    /// The first predicate has two arguments, so that there is always one to choose.
    fn call(&mut self, lacking: usize, argument: &str) {
        let fitting = (0..self.arities.len()).filter(|&it| self.arities[it] >= lacking);
        let number = self.random.choice(fitting.collect::<Vec<_>>()).unwrap();
        self.head(number, lacking, argument);
    }

    fn head(&mut self, number: usize, lacking: usize, argument: &str) {
        match vec![argument; self.arities[number] - lacking].join(", ") {
            none if none.is_empty() => self.write(&format!("p{number}")),
            arguments => self.fill(&format!("p{number}({arguments})")),
        }
    }

    fn open(&mut self, role: Role) -> usize {
        let start = self.module.plain.len();
        self.module.sites.push(Site { span: start..start, role, has_one_way: self.has_one_way });
        self.module.sites.len() - 1
    }

    fn close(&mut self, site: usize) {
        self.module.sites[site].span.end = self.module.plain.len();
    }

    fn goal_from(&mut self, templates: &[&'static str]) {
        if let Some(clause) = self.unentered.take_if(|_| templates != TESTS) {
            self.module.traced += &format!("saw({clause}, exit), ");
        }
        let template = self.pick(templates);
        let calls_clauses = ["$P", "$C", "$D", "$G"].iter().any(|it| template.contains(it));
        let site = self.open(if calls_clauses { Role::Other } else { Role::BuiltIn });
        // A cut must not get inside a call.
        let (before, after) = match template == "!" || templates == BRANCHES {
            true => ("(".to_owned(), format!(", saw({site}, exit))")),
            false => (format!("traced({site}, ("), "))".to_owned()),
        };
        self.module.traced += &before;
        self.fill(template);
        self.module.traced += &after;
        self.close(site);
        self.has_one_way &= !template.contains("$G");
    }

    fn goal(&mut self) {
        let templates = match self.random.u8(if self.depth > 1 { 0..82 } else { 0..100 }) {
            0..24 => TESTS,
            24..47 => BUILT_INS,
            47..52 => DATABASE,
            52..75 => CALLS,
            75..82 => &["!"],
            82..90 => OPAQUE,
            _ => BRANCHES,
        };
        self.goal_from(templates);
    }

    fn body(&mut self) {
        self.goal();
        while self.chance(if self.depth == 0 { 55 } else { 25 }) {
            self.write(", ");
            self.goal();
        }
    }

    fn clause(&mut self, number: usize, neck: &str) {
        self.has_one_way = true;
        let clause = self.open(Role::Clause);
        let argument = if self.chance(40) { "$V" } else { "$T" };
        self.head(number, 0, argument);
        if neck == " :- " && self.chance(35) {
            self.module.traced += &format!(" :- saw({clause}, exit)");
        } else {
            self.write(neck);
            self.unentered = Some(clause);
            self.body();
            if self.unentered.take().is_some() {
                self.module.traced += &format!(", saw({clause}, exit)");
            }
        }
        self.close(clause);
        self.write(".\n");
    }
}

pub fn module(seed: u64) -> Module {
    let mut random = Rng::with_seed(seed);
    let count = random.usize(3..6);
    let arities: Vec<usize> =
        (0..count).map(|it| if it == 0 { 2 } else { random.usize(1..4) }).collect();
    let exported = arities.iter().enumerate().take(random.usize(2..=count));
    let exports: String = exported.map(|(number, arity)| format!("p{number}/{arity}, ")).collect();
    let module = Module {
        name: format!("m{seed}"),
        plain: String::new(),
        traced: String::new(),
        sites: Vec::new(),
    };
    let mut writer =
        Writer { module, random, arities, has_one_way: true, unentered: None, depth: 0 };
    writer
        .write(&format!(":- module(m{seed}, [{exports}shared/1]).\n:- dynamic own/1, shared/1.\n"));
    let necks: Vec<_> =
        (0..count).map(|_| if writer.chance(8) { " => " } else { " :- " }).collect();
    for (number, neck) in necks.iter().enumerate() {
        (0..writer.random.usize(1..4)).for_each(|_| writer.clause(number, neck));
    }
    if writer.chance(10) {
        writer.clause(0, necks[0]);
    }
    if writer.module.plain.contains("with(") {
        writer.write("with(Closure, Argument) :- call(Closure, Argument).\n");
    }
    writer.module
}
