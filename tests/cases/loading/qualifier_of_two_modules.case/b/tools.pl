:- module(tools, [drill/0]).
drill.
