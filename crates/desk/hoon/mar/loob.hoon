::  Yes or no.
|_  loob=?
++  grad  %noun
++  grab
  |%
  ++  noun  ?
  --
++  grow
  |%
  ++  noun  loob
  ++  json  [%b loob]
  --
--
