::  A style sheet.
|_  mud=@t
++  grad  %mime
++  grab
  |%
  ++  noun  @t
  ++  mime  |=([* file=octs] `@t`q.file)
  --
++  grow
  |%
  ++  mime  [/text/css (as-octs:mimes:html mud)]
  ++  hymn
    ^-  manx
    =/  style=manx  [[%style ~] ;/((trip mud)) ~]
    [[%html ~] [[%head ~] style ~] [[%body ~] ~] ~]
  --
--
