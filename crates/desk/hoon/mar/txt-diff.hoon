::  The changes from one list of lines to another.
|_  txt-diff=(urge:clay cord)
++  grad  %noun
++  grab
  |%
  ++  noun  (urge:clay cord)
  --
++  grow
  |%
  ++  noun  txt-diff
  --
--
