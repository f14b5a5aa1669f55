::  An event of an agent, with its effects.
/-  verb
|_  event=event-plus:verb
++  grad  %noun
++  grab
  |%
  ++  noun  event-plus:verb
  --
++  grow
  |%
  ++  noun  ^-(event-plus:verb event)
  --
--
