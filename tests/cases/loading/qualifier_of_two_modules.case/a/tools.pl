:- module(tools, [saw/0]).
saw.
