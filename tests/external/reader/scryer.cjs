// Takes a JSON list of [SOURCE, WRITTEN], each one clause, and prints a line for each pair: `same` if
// Scryer Prolog reads them as variants, `unreadable` if it cannot read SOURCE, or `differs`.

const program = `
:- use_module(library(charsio)).
:- use_module(library(lists)).

verdict(Source, Written, Verdict) :-
    (   read_codes(Source, Theirs)
    ->  (   read_codes(Written, Ours), subsumes_term(Ours, Theirs), subsumes_term(Theirs, Ours)
        ->  Verdict = same
        ;   Verdict = differs
        ),
        (   Theirs = (:- op(Priority, Fixity, Name)) -> op(Priority, Fixity, Name) ; true )
    ;   Verdict = unreadable
    ).

read_codes(Codes, Term) :-
    maplist(char_code, Chars, Codes),
    catch(read_from_chars(Chars, Term), _, fail).
`;

const codes = (text) => JSON.stringify([...text].map((character) => character.codePointAt(0)));

(async () => {
  const { init, Prolog } = require("scryer");
  await init();
  const prolog = new Prolog();
  prolog.consultText(program);
  for (const [source, written] of JSON.parse(process.argv[2])) {
    const [answer] = [...prolog.query(`verdict(${codes(source)}, ${codes(written)}, Verdict).`)];
    console.log(answer.bindings.Verdict.value);
  }
})();
