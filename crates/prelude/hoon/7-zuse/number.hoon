::  Number theory.
|%
::  Primes, remainders and finite fields.
++  number
  ^?
  |%
  ::  Arithmetic modulo p times q, on pairs of remainders.
  ++  fu
    |=  a=[p=@ q=@]
    =/  mod-p  ~(. fo p.a)
    =/  mod-q  ~(. fo q.a)
    |%
    ::  A number as its pair of remainders.
    ++  sit  |=(c=@ [(sit:mod-p c) (sit:mod-q c)])
    ::  The number that has a pair of remainders.
    ++  out
      |=  c=[@ @]
      ^-  @
      =/  gap  (dif:mod-p -.c (sit:mod-p +.c))
      (add +.c (mul q.a (fra:mod-p gap (sit:mod-p q.a))))
    ::  Add.
    ++  sum  |=([c=[@ @] d=[@ @]] [(sum:mod-p -.c -.d) (sum:mod-q +.c +.d)])
    ::  Subtract.
    ++  dif  |=([c=[@ @] d=[@ @]] [(dif:mod-p -.c -.d) (dif:mod-q +.c +.d)])
    ::  Multiply.
    ++  pro  |=([c=[@ @] d=[@ @]] [(pro:mod-p -.c -.d) (pro:mod-q +.c +.d)])
    ::  Raise d to the power c, where p and q are prime.
    ++  exp
      |=  [c=@ d=[@ @]]
      [(exp:mod-p (mod c (dec p.a)) -.d) (exp:mod-q (mod c (dec q.a)) +.d)]
    --
  ::  Is a large number probably prime? Small primes can fail this Miller-Rabin test.
  ++  pram
    |=  a=@
    ^-  ?
    ?:  |((lth a 3) =(0 (mod a 2)))  |
    ?:  (lien (gulf 3 1.023) |=(factor=@ &(!=(a factor) =(0 (mod a factor)))))  |
    =/  twos=@  =|(n=@ |-(?:(=(1 (cut 0 [n 1] (dec a))) n $(n +(n)))))
    %+  levy  (gulf 0 63)
    |=  round=@
    =/  base   (~(raw og (add a round)) (met 0 a))
    =/  power  (~(exp fo a) (rsh [0 twos] (dec a)) base)
    ?|  =(1 power)
        |-  ^-  ?
        ?:  =(0 twos)  |
        |(=(+(power) a) $(twos (dec twos), power (mod (mul power power) a)))
    ==
  ::  A random prime of at most a bits from the seed c, not 1 modulo any of b.
  ++  ramp
    |=  [a=@ b=(list @) c=@]
    ^-  @ux
    ?:  =(0 a)  ~|(%ar-ramp !!)
    =/  seed  (shas %ramp c)
    |-  ^-  @ux
    =/  guess  (~(raw og seed) a)
    ?:  (lien b |=(modulus=@ =(1 (mod guess modulus))))  $(seed +(seed))
    ?:((pram guess) guess $(seed +(seed)))
  ::  Multiply the Curve25519 point b by the scalar a, with bit 254 set and bit 0 clear.
  ++  curt
    |=  [a=@ b=@]
    ^-  @
    ~>(%native.'curt:number' !!)
  ::  Arithmetic in the field of 2^p elements with the polynomial q and generator r.
  ++  ga
    |=  a=[p=@ q=@ r=@]
    =/  size  (bex p.a)
    |%
    ::  Cut a number to the size of an element.
    ++  sit  |=(b=@ `@`(end [0 p.a] b))
    ::  Add, which is also to subtract.
    ++  dif
      |=  [b=@ c=@]
      ^-  @
      ?:  (lth (max b c) size)  (mix b c)
      ~|([%dif-ga a] !!)
    ::  Multiply by x.
    ++  dub
      |=  b=@
      ^-  @
      ?:  (gte b size)  ~|([%dub-ga a] !!)
      =/  shifted  (mul 2 b)
      ?:((lth shifted size) shifted (sit (mix shifted q.a)))
    ::  Multiply; what is not an element counts as zero.
    ++  pro
      |=  [b=@ c=@]
      ^-  @
      ?:  |(=(0 b) (gte (max b c) size))  0
      (mix (mul c (mod b 2)) $(b (div b 2), c (dub c)))
    ::  Raise c to the power b.
    ++  pow
      |=  [b=@ c=@]
      ^-  @
      ?:  =(0 (sit b))  1
      =/  even  $(b (div (sit b) 2), c (pro c c))
      ?:(=(0 (mod b 2)) even (pro c even))
    ::  The inverse of an element other than zero.
    ++  inv
      |=  b=@
      ^-  @
      ?:  |(=(0 b) (gte b size))  ~|([%inv-ga a] !!)
      (pow (sub size 2) b)
    ::  Divide.
    ++  fra  |=([b=@ c=@] `@`(pro b (inv c)))
    --
  --
--
