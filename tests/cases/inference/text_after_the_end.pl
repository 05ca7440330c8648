% The declarations are tried even where the file has text that is not read.
% infer: double(term, number)
double(X, Y) :- Y is 2 * X.
go :- double(1 + 2, _).
end_of_file.
Notes follow.
