::  An icon, as its bytes.
|_  dat=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  mime  [/image/x-icon (as-octs:mimes:html dat)]
  --
--
