::  Any noun.  A change is the whole new value, so two changes never merge.
|_  non=*
++  grab
  |%
  ++  noun  *
  --
++  grow
  |%
  ++  mime  [/application/x-urb-jam (as-octs:mimes:html (jam non))]
  --
++  grad
  |%
  ++  form  %noun
  ++  pact  |=(new=* `*`new)
  ++  diff  pact
  ++  mash  |=([[ship desk *] ship desk *] `*`~|(%noun-mash !!))
  ++  join  |=(^ `(unit *)`~)
  --
--
