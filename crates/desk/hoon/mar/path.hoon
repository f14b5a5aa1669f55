::  A path.
|_  pax=path
++  grad  %noun
++  grab
  |%
  ++  noun  path
  --
++  grow
  |%
  ++  noun  pax
  --
--
