::  +roman 14: one numeral.
/+  roman
|=  n=@ud
^-  tape
(numeral:roman n)
