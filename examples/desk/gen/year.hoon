::  +year: asks for a year, and gives its numeral.
/+  *generators, *roman
:-  %ask
|=  *
%+  prompt  [& %year "which year? "]
%+  parse  dem
|=  n=@ud
(produce noun+(numeral n))
