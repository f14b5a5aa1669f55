::  An HTTP response.  Only a success has a body to convert.
|_  hit=httr:eyre
++  grad  %noun
++  grab
  |%
  ++  noun  httr:eyre
  --
++  grow
  |%
  ++  noun  hit
  ++  octs  ~|(hit ?>(&((gte p.hit 200) (lth p.hit 300)) (need r.hit)))
  ++  cord  q:octs
  ++  json  (need (de:json:html cord))
  ++  wain  (to-wain:format cord)
  ++  wall  (turn wain trip)
  --
--
