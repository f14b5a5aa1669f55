::  A list of years.  Its file has one on each line.
/+  roman
|_  years=(list @ud)
++  grab
  |%
  ++  noun  (list @ud)
  ++  mime
    |=  [* file=octs]
    ^-  (list @ud)
    (turn (to-wain:format q.file) |=(line=@t (rash line dem)))
  --
++  grow
  |%
  ++  noun  years
  ++  json  `^json`a+(turn years numb:enjs:format)
  ++  txt   `wain`(turn years |=(year=@ud (crip (numeral:roman year))))
  ++  mime  [/text/plain (as-octt:mimes:html (of-wall:format (turn years (d-co:co 1))))]
  --
++  grad  %mime
--
