::  A parsed URL.
|_  url=purl:eyre
++  grad  %noun
++  grab
  |%
  ++  noun  purl:eyre
  --
++  grow
  |%
  ++  noun  url
  ++  hiss  [url %get ~ ~]
  --
--
