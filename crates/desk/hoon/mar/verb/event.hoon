::  The arm of an agent that ran.
/-  verb
|_  event=event:verb
++  grad  %noun
++  grab
  |%
  ++  noun  event:verb
  --
++  grow
  |%
  ++  noun  ^-(event:verb event)
  --
--
