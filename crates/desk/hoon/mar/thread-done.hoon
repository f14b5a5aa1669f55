::  The result of a thread.
|_  res=*
++  grad  %noun
++  grab
  |%
  ++  noun  *
  --
++  grow
  |%
  ++  noun  ^-(* res)
  --
--
