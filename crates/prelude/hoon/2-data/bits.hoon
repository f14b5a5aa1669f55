::  Bitwise logic and bit counts.
|%
::  Bitwise and.
++  dis
  ~/  %dis
  |=  [a=@ b=@]
  ^-  @
  ?:  |(=(0 a) =(0 b))  0
  =/  higher  $(a (div a 2), b (div b 2))
  (add (mul 2 higher) (mul (mod a 2) (mod b 2)))

::  Bitwise or.
++  con
  ~/  %con
  |=  [a=@ b=@]
  ^-  @
  (sub (add a b) (dis a b))

::  Bitwise exclusive or.
++  mix
  ~/  %mix
  |=  [a=@ b=@]
  ^-  @
  (sub (con a b) (dis a b))

::  Flip the bits of the lowest b blocks of c.
++  not
  |=  [a=bloq b=@ c=@]
  ^-  @
  (mix c (dec (lsh [a b] 1)))

::  Count the leading zero bits within the lowest bite of b.
++  clz
  |=  [a=bite b=@]
  ^-  @
  (sub (bite-width a) (xeb (end a b)))

::  Count the trailing zero bits; zero has none.
++  ctz
  |=  a=@
  ?:  =(0 a)  0
  ::  Subtracting one flips the trailing zeros and the lowest one bit.
  `@ud`(dec (xeb (mix a (dec a))))

::  Count the one bits.
++  ham
  |=  a=@
  ^-  @ud
  %+  roll  (rip 6 a)
  |=  [word=@ count=@ud]
  ^-  @ud
  ?:  =(0 word)  count
  $(word (dis word (dec word)), count +(count))
--
