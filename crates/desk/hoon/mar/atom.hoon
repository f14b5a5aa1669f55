::  Any atom.
|_  ato=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  mime  [/application/x-urb-unknown (as-octs:mimes:html ato)]
  --
--
