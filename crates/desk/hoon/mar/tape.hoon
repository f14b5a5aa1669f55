::  Text, as a list of bytes.
|_  tap=tape
++  grad  %noun
++  grab
  |%
  ++  noun  tape
  --
++  grow
  |%
  ++  noun  tap
  ++  json  [%s (crip tap)]
  --
--
