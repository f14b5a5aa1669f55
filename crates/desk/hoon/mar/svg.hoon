::  An SVG image, as its bytes.
|_  dat=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  mime  [/image/'svg+xml' (as-octs:mimes:html dat)]
  --
--
