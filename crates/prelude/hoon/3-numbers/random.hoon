::  Random numbers from a seed.
|%
::  A random number generator; its sample is the seed, such as eny.
++  og
  |_  a=@
  ::  A number of b random bits.
  ++  raw
    |=  b=@
    ^-  @
    =/  link  (shas %og-a (mix a b))
    =|  blocks=(list @)
    =/  left  b
    |-  ^-  @
    ?:  =(0 left)  (end [0 b] (rep 8 (flop blocks)))
    =.  link  (shas %og-b :(mix a left link))
    $(blocks [link blocks], left (sub left (min left 256)))
  ::  A random number below b.
  ++  rad
    |=  b=@
    ^-  @
    ?:  =(0 b)  ~_(leaf+"rad-zero" !!)
    =/  draw  (raw (met 0 b))
    ?.  (gte draw b)  draw
    $(a +(a))
  ::  A number of b random bits, and the generator for the next draw.
  ++  raws
    |=  b=@
    =/  draw  (raw b)
    [draw +>.$(a (shas %og-s (mix draw a)))]
  ::  A random number below b, and the generator for the next draw.
  ++  rads
    |=  b=@
    =/  draw  (rad b)
    [draw +>.$(a (shas %og-s (mix draw a)))]
  --
--
