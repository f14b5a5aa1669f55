::  The agents that a desk runs.
|_  bil=(list dude:gall)
++  grad  %noun
++  grab
  |%
  ++  noun  (list dude:gall)
  ++  mime
    |=  [* file=octs]
    =/  listed  (slap !>(~) (ream q.file))
    !<((list dude:gall) listed)
  --
++  grow
  |%
  ++  noun  bil
  ++  txt   (to-wain:format hoon)
  ++  mime  `^mime`[/text/x-bill (as-octs:mimes:html hoon)]
  ++  hoon
    ^-  @t
    ?~  bil  '~\0a'
    =/  names=(list @t)  (join '\0a    %' `(list @t)`bil)
    (rap 3 ':~  %' (rap 3 names) '\0a==\0a' ~)
  --
--
