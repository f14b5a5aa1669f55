::  +count 5, =from 3: the numerals of a range.
/+  *roman
:-  %say
|=  [* [to=@ud ~] from=_1]
:-  %noun
(turn (gulf from to) numeral)
