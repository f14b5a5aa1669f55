::  JavaScript.
|_  mud=@
++  grad  %mime
++  grab
  |%
  ++  noun  cord
  ++  mime  |=([* file=octs] `@t`q.file)
  --
++  grow
  |%
  ++  mime  [/application/javascript (as-octs:mimes:html mud)]
  ++  hymn
    ^-  manx
    =/  script=manx  [[%script ~] ;/((trip mud)) ~]
    [[%html ~] [[%head ~] script ~] [[%body ~] ~] ~]
  --
--
