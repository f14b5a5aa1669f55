::  Bytes with a media type.  A change is the whole new value.
|_  own=mime
++  grab
  |%
  ++  noun  mime
  ++  tape  |=(text=^tape [/application/x-urb-unknown (as-octt:mimes:html text)])
  --
++  grow
  |%
  ++  jam  `@`q.q.own
  --
++  grad
  |%
  ++  form  %mime
  ++  pact  |=(new=mime new)
  ++  diff  pact
  ++  mash  |=([[ship desk mime] ship desk mime] `mime`~|(%mime-mash !!))
  ++  join  |=([mime mime] *(unit mime))
  --
--
