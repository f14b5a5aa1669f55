::  Escaping text so that it fits in a knot or a message.
|%
::  Escape a cord as a knot: a space is a dot, and other characters follow a ~.
++  wood
  |=  a=@t
  ^-  @ta
  %+  rap  3
  %+  turn  (rip 5 (taft a))
  |=  point=@
  ^-  @
  ?:  |(=('-' point) (byte-between 'a' 'z' point) (byte-between '0' '9' point))
    point
  ?:  =(' ' point)  '.'
  ?:  |(=('.' point) =('~' point))  (cat 3 '~' point)
  =/  digits  (turn (flop (rip 2 point)) |=(digit=@ ~(x ne digit)))
  (rap 3 '~' (snoc digits '.'))

::  Undo +wood; crashes on a bad escape.
++  woad
  |=  a=@ta
  ^-  @t
  =/  bytes  (rip 3 a)
  =|  pieces=(list @)
  |-  ^-  @t
  ?~  bytes  (rap 3 (flop pieces))
  ?.  =('~' i.bytes)
    $(bytes t.bytes, pieces [?:(=('.' i.bytes) ' ' i.bytes) pieces])
  =/  escape  t.bytes
  ?:  ?=([?(%'.' %'~') *] escape)
    $(bytes t.escape, pieces [i.escape pieces])
  =|  point=@
  =/  digits=(list @)  escape
  |-  ^-  @t
  ?~  digits  !!
  ?:  =('.' i.digits)  ^$(bytes t.digits, pieces [(tuft point) pieces])
  =/  value
    ?:  (byte-between '0' '9' i.digits)  (sub i.digits '0')
    ?>  (byte-between 'a' 'z' i.digits)
    (add 10 (sub i.digits 'a'))
  $(digits t.digits, point (add value (mul 16 point)))

::  Escape ~ and _ in a knot, so that it can stand inside another.
++  wack
  |=  a=@ta
  ^-  @ta
  %+  rap  3
  %+  turn  (rip 3 a)
  |=  byte=@
  ^-  @
  ?+(byte byte %'~' '~~', %'_' '~-')

::  Undo +wack; empty on a bad escape.
++  wick
  |=  a=@
  ^-  (unit @ta)
  =/  bytes  (rip 3 a)
  =|  plain=(list @)
  |-  ^-  (unit @ta)
  ?+  bytes  $(bytes t.bytes, plain [i.bytes plain])
    ~              `(rap 3 (flop plain))
    [%'~' %'~' *]  $(bytes t.t.bytes, plain ['~' plain])
    [%'~' %'-' *]  $(bytes t.t.bytes, plain ['_' plain])
    [%'~' *]       ~
  ==

::  Escape backslashes, single quotes and every byte that is not printable ASCII.
++  mesc
  |=  vib=tape
  ^-  tape
  %+  reel  vib
  |=  [byte=@ rest=tape]
  ^-  tape
  ?:  =('\\' byte)  [byte byte rest]
  ?:  &(!=('\'' byte) (byte-between ' ' '~' byte))  [byte rest]
  ['\\' (weld ~(rux at byte) `tape`['/' rest])]
--
