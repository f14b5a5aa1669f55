::  Udon, Hoon's own Markdown.
|_  mud=@t
++  grad  %txt
++  grab
  |%
  ++  noun  @t
  ++  txt   of-wain:format
  ++  mime  |=([* file=octs] q.file)
  --
++  grow
  |%
  ++  txt   (to-wain:format mud)
  ++  mime  [/text/x-unmark (as-octs:mimes:html mud)]
  --
--
