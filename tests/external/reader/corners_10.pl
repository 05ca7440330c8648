% What SWI-Prolog 10 reads and version 9 does not.

words(X¹, X₂, X¹, a², _⁰).
brackets(⟨a, b⟩, ⟦X :- ⌈X⌉⟧, ⟨⟩, ⟨ ⟩, ⟨⟩(a), 「a」).
quotes(«It's. 100% "text"\n», ‹›, «a ‹b› c»).
:- op(700, xfx, ≤).
solo(a≤-b, a≤b).
greeting(hello), true ==> [h, i].

:- op(10, fy, #).
#define(limit, 10).
macros(#limit, #f(X), [a|#limit], _{key: #limit}, #{a: 1}, #{}, 3 < #limit + 1).

:- set_prolog_flag(double_quotes, codes).
quotes(«ab»).
