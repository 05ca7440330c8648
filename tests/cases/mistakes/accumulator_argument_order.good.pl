sum_pairs([], Sum, Sum).
sum_pairs([_-V|Ps], Acc, Sum) :- Next is Acc + V, sum_pairs(Ps, Next, Sum).
