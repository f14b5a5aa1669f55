::  XML, as its text.
|_  xml=@t
++  grad  %mime
++  grab
  |%
  ++  noun  @t
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  hymn  (need (de-xml:html xml))
  ++  mime  [/application/xml (as-octs:mimes:html xml)]
  --
--
