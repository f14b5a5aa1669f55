::  A source map.
|_  mud=@
++  grad  %mime
++  grab
  |%
  ++  noun  cord
  ++  mime  |=([* file=octs] `@t`q.file)
  --
++  grow
  |%
  ++  mime  [/application/octet-stream (as-octs:mimes:html mud)]
  --
--
