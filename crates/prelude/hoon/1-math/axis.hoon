::  Tree addresses: axis 1 is the whole noun, and axis n has children 2n and 2n+1.
|%
::  Is an axis inside the head (%2) or the tail (%3)?
++  cap
  ~/  %cap
  |=  a=@
  ^-  ?(%2 %3)
  ?>  (gth a 1)
  ?:  (gth a 3)  $(a (div a 2))
  ?:(=(2 a) %2 %3)

::  An axis, relative to the head or tail that holds it.
++  mas
  ~/  %mas
  |=  a=@
  ^-  @
  ?>  (gth a 1)
  ?:  (lth a 4)  1
  =/  parent  (dvr a 2)
  (add (mul 2 $(a p.parent)) q.parent)

::  The axis of b within the subtree at axis a.
++  peg
  ~/  %peg
  |=  [a=@ b=@]
  ^-  @
  ?<  |(=(0 a) =(0 b))
  ?:  =(1 b)  a
  =/  parent  (dvr b 2)
  (add (mul 2 $(b p.parent)) q.parent)

::  The version of Hoon that this library follows; later versions count down.
++  hoon-version  %136
--
