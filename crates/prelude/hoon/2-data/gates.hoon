::  Small gates, and gates that make gates.
|%
::  The sample itself.
++  same  |*(* +<)

::  The head of a cell.
++  head  |*(^ ,:+<-)

::  The tail of a cell.
++  tail  |*(^ ,:+<+)

::  Add one.
++  succ  |=(@ +(+<))

::  Are two nouns equal?
++  test  |=(^ =(+<- +<+))

::  Make a gate that puts a fixed head before its sample.
++  lead
  |*  *
  |*  *
  [+>+< +<]

::  Make a gate that puts a fixed tail after its sample.
++  late
  |*  *
  |*  *
  [+< +>+<]

::  Make a builder of pair molds whose head is the mold a.
++  fore
  |*  a=$-(* *)
  |*  b=$-(* *)
  (pair a b)

::  Make a builder of pair molds whose tail is the mold a.
++  aftr
  |*  a=$-(* *)
  |*  b=$-(* *)
  (pair b a)

::  Make a wet gate dry, by fixing the mold of its sample.
++  bake
  |*  [f=gate a=mold]
  |=  arg=a
  (f arg)

::  Compose two gates: apply a, then b.
++  cork
  |*  [a=$-(* *) b=$-(* *)]
  (corl b a)

::  Compose two gates: apply b, then a.
++  corl
  |*  [a=$-(* *) b=$-(* *)]
  ::  The trap is built and dropped, so that gates that don't fit fail here.
  =<  +:|.((a (b)))
  |*  c=_,.+<.b
  (a (b c))

::  Fix the head of a gate's sample.
++  cury
  |*  [a=$-(^ *) b=*]
  |*  c=_,.+<+.a
  (a b c)

::  Fix the tail of a gate's sample.
++  curr
  |*  [a=$-(^ *) c=*]
  |*  b=_,.+<-.a
  (a b c)
--
