::  A ship's name.
|_  s=ship
++  grad  %noun
++  grab
  |%
  ++  noun  ship
  ++  json  (su:dejs:format ;~(pfix sig fed:ag))
  ++  mime  |=([* file=octs] (slav %p (head (to-wain:format q.file))))
  --
++  grow
  |%
  ++  noun  s
  ++  json  [%s (scot %p s)]
  ++  mime  `^mime`[/text/x-ship (as-octs:mimes:html (scot %p s))]
  --
--
