::  Atoms as runs of blocks, lowest first. A bloq of n means blocks of 2^n bits.
|%
::  Two to the power a.
++  bex
  ~/  %bex
  |=  a=bloq
  ^-  @
  ?:  =(0 a)  1
  =/  half  $(a (dec a))
  (add half half)

::  How many bits a bite spans.
++  bite-width
  |=  a=bite
  ^-  @
  ?@(a (bex a) (mul step.a (bex bloq.a)))

::  Shift left by a bite.
++  lsh
  ~/  %lsh
  |=  [a=bite b=@]
  ^-  @
  (mul b (bex (bite-width a)))

::  Shift right by a bite.
++  rsh
  ~/  %rsh
  |=  [a=bite b=@]
  ^-  @
  (div b (bex (bite-width a)))

::  The lowest bite of an atom.
++  end
  ~/  %end
  |=  [a=bite b=@]
  ^-  @
  (mod b (bex (bite-width a)))

::  The c blocks of d that start at block b.
++  cut
  ~/  %cut
  |=  [a=bloq [b=step c=step] d=@]
  ^-  @
  (rsh [a b] (end [a (add b c)] d))

::  How many blocks an atom fills.
++  met
  ~/  %met
  |=  [a=bloq b=@]
  ^-  @
  ?:(=(0 b) 0 +($(b (rsh a b))))

::  How many bits an atom fills.
++  xeb
  ~/  %xeb
  |=  a=@
  ^-  @
  (met 0 a)

::  Join two atoms: the blocks of b, then those of c.
++  cat
  ~/  %cat
  |=  [a=bloq b=@ c=@]
  ^-  @
  (add b (lsh [a (met a b)] c))

::  Join atoms, each cut or padded to its own count of blocks.
++  can
  ~/  %can
  |=  [a=bloq b=(list [p=step q=@])]
  ^-  @
  %+  reel  b
  |=  [[size=step part=@] higher=@]
  (add (lsh [a size] higher) (end [a size] part))

::  Join atoms, each taking as many blocks as it fills.
++  rap
  ~/  %rap
  |=  [a=bloq b=(list @)]
  ^-  @
  (reel b |=([part=@ higher=@] (cat a part higher)))

::  Join atoms, each cut or padded to one bite.
++  rep
  ~/  %rep
  |=  [a=bite b=(list @)]
  ^-  @
  (reel b |=([part=@ higher=@] (add (lsh a higher) (end a part))))

::  Split an atom into bites.
++  rip
  ~/  %rip
  |=  [a=bite b=@]
  ^-  (list @)
  ?:(=(0 b) ~ [(end a b) $(b (rsh a b))])

::  Repeat the block c, b times.
++  fil
  ~/  %fil
  |=  [a=bloq b=step c=@]
  ^-  @
  (rep a (reap b c))

::  Reverse the blocks of an atom.
++  swp
  ~/  %swp
  |=  [a=bloq b=@]
  ^-  @
  (rep a (flop (rip a b)))

::  Reverse the lowest len blocks of an atom, counting leading zeros.
++  rev
  ~/  %rev
  |=  [boz=bloq len=@ud dat=@]
  ^-  @
  =|  reversed=@
  |-  ^-  @
  ?:  =(0 len)  reversed
  %=  $
    len       (dec len)
    dat       (rsh boz dat)
    reversed  (add (lsh boz reversed) (end boz dat))
  ==

::  Replace the c blocks of e that start at block b with d.
++  sew
  |=  [a=bloq [b=step c=step d=@] e=@]
  ^-  @
  =/  old  (lsh [a b] (cut a [b c] e))
  =/  new  (lsh [a b] (end [a c] d))
  (add (sub e old) new)

::  Apply a gate to each bite of an atom, and join the products.
++  run
  |=  [a=bite b=@ c=$-(@ @)]
  ^-  @
  (rep a (turn (rip a b) c))

::  Apply a gate to each bite of an atom, and list the products.
++  rut
  |*  [a=bite b=@ c=$-(@ *)]
  (turn (rip a b) c)

::  An offset given as a bite, in blocks of size b, rounding up.
++  rig
  |=  [=bite b=bloq]
  ^-  step
  ?@  bite  0
  ?:  (gte bloq.bite b)  (lsh [0 (sub bloq.bite b)] step.bite)
  ?:  =(0 step.bite)  0
  +((rsh [0 (sub b bloq.bite)] (dec step.bite)))

::  Make a gate that cuts a tree of sizes out of c, and gives the offset reached.
++  hew
  |=  [a=bite c=@]
  =/  d=[=bloq =step]  ?@(a [a 0] a)
  |*  b=*
  ^+  [b d]
  ?@  b
    :-  (cut bloq.d [step.d b] c)
    d(step (add b step.d))
  =/  left  $(b -.b)
  =/  right  $(b +.b, d +.left)
  [[-.left -.right] +.right]

::  Arithmetic that wraps around within one block of size a.
++  fe
  |_  a=bloq
  ::  The modulus: one more than the greatest value of a block.
  ++  out
    ^-  @
    (lsh a 1)

  ::  Cut an atom down to one block.
  ++  sit
    |=  b=@
    ^-  @
    (end a b)

  ::  Add, wrapping around.
  ++  sum
    |=  [b=@ c=@]
    ^-  @
    (end a (add b c))

  ::  Subtract, wrapping around.
  ++  dif
    |=  [b=@ c=@]
    ^-  @
    (sum b (sub out (sit c)))

  ::  Flip every bit of the block.
  ++  inv
    |=  b=@
    ^-  @
    (sub out +((sit b)))

  ::  Reverse the bytes of the block.
  ++  net
    |=  b=@
    ^-  @
    ?:  (lte a 3)  (sit b)
    (rev 3 (bex (sub a 3)) b)

  ::  Rotate d left by c blocks of size b.
  ++  rol
    |=  [b=bloq c=@ d=@]
    ^-  @
    =/  shifted  (lsh [b (mod c (bex (sub a b)))] (sit d))
    (con (sit shifted) (rsh a shifted))

  ::  Rotate d right by c blocks of size b.
  ++  ror
    |=  [b=bloq c=@ d=@]
    ^-  @
    =/  blocks  (bex (sub a b))
    (rol b (sub blocks (mod c blocks)) d)
  --
--
