::  Containers from null-terminated tuples, as in (my ~[[%a 1] [%b 2]]).
|%
::  Make a list from a null-terminated tuple.
++  ly  le:nl

::  Make a map from a null-terminated tuple of pairs.
++  my  my:nl

::  Make a set from a null-terminated tuple.
++  sy  si:nl

::  List gates that keep the type of every item of a tuple.
++  nl
  |%
  ::  Make a list whose item type is the union of the tuple's.
  ++  le
    |*  a=(list)
    ^+  =<  $
        |@
        ++  $  ?:(*? ~ [i=(snag 0 a) t=$])
        --
    a

  ::  Make a set.
  ++  si
    |*  a=(list)
    =>  .(a ^+((le a) a))
    =/  empty  `(set _i.-.a)`~
    (~(gas in empty) a)

  ::  Make a map.
  ++  my
    |*  a=(list (pair))
    =>  .(a ^+((le a) a))
    =/  empty  `(map _p.i.-.a _q.i.-.a)`~
    (~(gas by empty) a)

  ::  The item at index a; crashes past the end.
  ++  snag
    |*  [a=@ b=(list)]
    ?~  b  ~>(%mean.'snag-fail' !!)
    ?:(=(0 a) i.b $(a (dec a), b t.b))

  ::  Join two lists.
  ++  weld
    |*  [a=(list) b=(list)]
    =>  .(a ^+((le a) a), b ^+((le b) b))
    |-
    ?~(a b [i=i.a t=$(a t.a)])
  --
--
