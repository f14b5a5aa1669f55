::  The body of a web page, as a tree.
|_  own=manx
++  grad  %noun
++  grab
  |%
  ++  noun  manx
  --
++  grow
  |%
  ++  mime  [/text/html (as-octs:mimes:^html html)]
  ++  html  (crip (en-xml:^html hymn))
  ++  hymn  [[%html ~] [[%head ~] ~] [[%body ~] own ~] ~]
  --
--
