::  A web page, as its text.
|_  htm=@t
++  grad  %mime
++  grab
  |%
  ++  noun  @t
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  hymn  (need (de-xml:html htm))
  ++  mime  [/text/html (met 3 htm) htm]
  --
--
