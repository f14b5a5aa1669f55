::  A PNG image, as its bytes.
|_  dat=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  mime  [/image/png (as-octs:mimes:html dat)]
  --
--
