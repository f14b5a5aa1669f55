::  The molds of Roman numerals.
|%
::  One or two letters, and the number that they stand for.
+$  symbol  [letters=tape worth=@ud]
--
