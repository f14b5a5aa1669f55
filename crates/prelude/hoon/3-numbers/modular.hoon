::  Modular arithmetic.
|%
::  The greatest common divisor d, with u and v such that d = ua + vb.
++  egcd
  |=  [a=@ b=@]
  ^-  [d=@ u=@s v=@s]
  ?:  =(0 a)  [b --0 --1]
  =/  rest  $(a (mod b a), b a)
  =/  times=@s  (sun:si (div b a))
  [d.rest (dif:si v.rest (pro:si times u.rest)) u.rest]

::  Arithmetic modulo a, which must be prime for +inv and +fra.
++  fo
  ^|
  |_  a=@
  ::  Reduce.
  ++  sit
    |=  b=@
    ^-  @
    (mod b a)

  ::  Add.
  ++  sum
    |=  [b=@ c=@]
    ^-  @
    (mod (add b c) a)

  ::  Subtract c from b.
  ++  dif
    |=  [b=@ c=@]
    ^-  @
    (sum b (sub a (mod c a)))

  ::  Multiply.
  ++  pro
    |=  [b=@ c=@]
    ^-  @
    (mod (mul b c) a)

  ::  The number that multiplies b to one.
  ++  inv
    |=  b=@
    ^-  @
    =/  bezout  (egcd b a)
    (dul:si u.bezout a)

  ::  Divide b by c.
  ++  fra
    |=  [b=@ c=@]
    ^-  @
    (pro (inv c) b)

  ::  Raise c to the power b.
  ++  exp
    |=  [b=@ c=@]
    ^-  @
    =/  power=@  1
    |-  ^-  @
    ?:  =(0 b)  power
    =?  power  =(1 (mod b 2))  (pro power c)
    $(b (div b 2), c (pro c c))
  --
--
