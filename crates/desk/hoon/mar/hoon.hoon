::  Hoon, as its text.
|_  own=@t
++  grad  %txt
++  grab
  |%
  ++  noun  @t
  ++  txt   of-wain:format
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  txt   (to-wain:format own)
  ++  mime  `^mime`[/text/x-hoon (as-octs:mimes:html own)]
  --
--
