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
  =/  zeros  0
  |-
  ?.(=(0 (cut 0 [zeros 1] a)) zeros $(zeros +(zeros)))

::  Count the one bits.
++  ham
  |=  a=@
  ?:  =(0 a)  0
  =/  words  (rip 5 a)
  =/  count  0
  |-  ^-  @ud
  ?~  words  count
  ?:  =(0 i.words)  $(words t.words)
  ::  Subtracting one from a word clears its lowest one bit.
  $(i.words (dis i.words (dec i.words)), count +(count))
--
