::  A jammed noun.
|_  mud=@
++  grad  %mime
++  grab
  |%
  ++  noun  @
  --
++  grow
  |%
  ++  mime  [/application/x-urb-jam (as-octs:mimes:html mud)]
  --
--
