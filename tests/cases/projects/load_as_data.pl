% A term that only looks like a load defines nothing.
job(Job) :- Job = compile(main).
advice(Advice) :- Advice = consult(doctor).

run :- jobb(_).                             %~ warning unknown-predicate
