::  Markdown, as its lines.
|_  txt=wain
++  grad  %mime
++  grab
  |%
  ++  noun  wain
  ++  mime  |=([* file=octs] (to-wain:format q.file))
  --
++  grow
  |%
  ++  mime  [/text/plain (as-octs:mimes:html (of-wain:format txt))]
  --
--
