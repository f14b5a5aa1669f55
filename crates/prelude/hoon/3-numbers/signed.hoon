::  Signed integers: --n is the atom 2n, and -n is 2n - 1.
|%
::  Arithmetic on signed integers.
++  si
  ^?
  |%
  ::  The magnitude, without the sign.
  ++  abs
    |=  a=@s
    ^-  @
    (div +(a) 2)

  ::  Is it zero or more?
  ++  syn
    |=  a=@s
    ^-  ?
    =(0 (mod a 2))

  ::  The atom that stands for an unsigned number as a signed one.
  ++  sun
    |=  a=@u
    ^-  @
    (add a a)

  ::  Join a sign (yes for positive) and a magnitude.
  ++  new
    |=  [a=? b=@]
    ^-  @s
    ?:  |(a =(0 b))  (add b b)
    (dec (add b b))

  ::  Split into a sign and a magnitude.
  ++  old
    |=  a=@s
    ^-  [? @]
    [(syn a) (abs a)]

  ::  Add.
  ++  sum
    |=  [a=@s b=@s]
    ^-  @s
    =/  [x=@ y=@]  [(abs a) (abs b)]
    ?:  =((syn a) (syn b))  (new (syn a) (add x y))
    ?:  (gth x y)  (new (syn a) (sub x y))
    (new (syn b) (sub y x))

  ::  Subtract b from a.
  ++  dif
    |=  [a=@s b=@s]
    ^-  @s
    (sum a (pro -1 b))

  ::  Multiply.
  ++  pro
    |=  [a=@s b=@s]
    ^-  @s
    (new =((syn a) (syn b)) (mul (abs a) (abs b)))

  ::  Divide, rounding toward zero.
  ++  fra
    |=  [a=@s b=@s]
    ^-  @s
    (new =((syn a) (syn b)) (div (abs a) (abs b)))

  ::  What +fra leaves over, which has the sign of a.
  ++  rem
    |=  [a=@s b=@s]
    ^-  @s
    (new (syn a) (sub (abs a) (mul (abs b) (div (abs a) (abs b)))))

  ::  Reduce modulo b. A negative number must be no lower than -b.
  ++  dul
    |=  [a=@s b=@]
    ^-  @
    ?.  (syn a)  (sub b (abs a))
    (mod (abs a) b)

  ::  Compare: -1 if a is less than b, --0 if equal, --1 if greater.
  ++  cmp
    |=  [a=@s b=@s]
    ^-  @s
    =/  gap  (dif a b)
    (new (syn gap) (min 1 (abs gap)))
  --
--
