::  A web font, with its length.
|_  dat=octs
++  grad  %mime
++  grab
  |%
  ++  noun  octs
  ++  mime  |=([* file=octs] file)
  --
++  grow
  |%
  ++  mime  [/font/woff2 dat]
  --
--
