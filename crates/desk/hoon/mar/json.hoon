::  JSON, as a tree.  A text that is not JSON reads as null.
|_  jon=json
++  grad  %mime
++  grab
  |%
  ++  noun  json
  ++  time  time:enjs:format
  ++  numb  numb:enjs:format
  ++  mime
    |=  [* file=octs]
    ^-  json
    =/  read  (de:json:html q.file)
    ?~(read ~ u.read)
  --
++  grow
  |%
  ++  txt   [(en:json:html jon) ~]
  ++  mime  [/application/json (as-octs:mimes:html (en:json:html jon))]
  --
--
