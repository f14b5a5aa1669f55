::  Floating point of any precision.
|%
::  Floats of p bits, with exponents from v to v + w, rounding mode r and underflow rule d.
++  fl
  ::  r rounds to the nearest (%n), up (%u), down (%d), toward zero (%z) or away from it (%a).
  ::  d keeps denormals (%d), flushes them to zero (%f), or lifts the exponent's bounds (%i).
  =/  [[p=@u v=@s w=@u] r=?(%n %u %d %z %a) d=?(%d %f %i)]
    [[113 -16.494 32.765] %n %d]
  ::  The format, and rounding. [e a] is the magnitude a * 2^e. Here +add is still the integers'.
  =>  |%
      ::  The precision, which must be at least two bits.
      ++  prc  ?<((lth p 2) p)

      ::  The underflow rule.
      ++  den  d

      ::  The least exponent.
      ++  emn  v

      ::  The greatest exponent.
      ++  emx  (sum:si v (sun:si w))

      ::  The rounding mode that applies to the magnitude of a negative number.
      ++  swr
        ^+  r
        ?:  =(%u r)  %d
        ?:(=(%d r) %u r)

      ::  Zero.
      ++  zer  [e=--0 a=0]

      ::  The least denormal number.
      ++  spd  [e=v a=1]

      ::  The least normal number.
      ++  spn  [e=v a=(bex (dec prc))]

      ::  The greatest finite number.
      ++  lfn  [e=emx a=(dec (bex prc))]

      ::  The least power of two that is greater than every finite number.
      ++  lfe  (sum:si (sun:si prc) emx)

      ::  The logarithm to base two, rounded down.
      ++  ibl
        |=  a=[e=@s a=@u]
        ^-  @s
        (sum:si e.a (sun:si (dec (xeb a.a))))

      ::  The digits of a magnitude when written with the exponent b, rounded down.
      ++  digits-at
        |=  [a=[e=@s a=@u] b=@s]
        ^-  @
        =/  gap  (dif:si e.a b)
        ?:  (syn:si gap)  (lsh [0 (abs:si gap)] a.a)
        (rsh [0 (abs:si gap)] a.a)

      ::  The lower of two exponents.
      ++  lower
        |=  [a=@s b=@s]
        ^-  @s
        ?:((syn:si (dif:si a b)) b a)

      ::  The exponent of the last digit that the format keeps of a magnitude.
      ++  last-place
        |=  a=[e=@s a=@u]
        ^-  @s
        =/  full  (sum:si e.a (dif:si (sun:si (xeb a.a)) (sun:si prc)))
        ?:(|(=(%i d) =(v (lower v full))) full v)

      ::  How the digits below exponent b compare with half a unit there; ~ if they are zero.
      ++  remainder
        |=  [a=[e=@s a=@u] b=@s]
        ^-  ?(~ %under %half %over)
        ?:  =(b (lower e.a b))  ~
        =/  count  (abs:si (dif:si b e.a))
        =/  rest  ?:((gte count (xeb a.a)) a.a (end [0 count] a.a))
        ?:  =(0 rest)  ~
        ?:  (lth (xeb rest) count)  %under
        ?:(=(0 (dis rest (dec rest))) %half %over)

      ::  Drop trailing zero bits, which gives each number one form.
      ++  uni
        |=  a=[e=@s a=@u]
        =/  zeros  (dec (xeb (mix a.a (dec a.a))))
        ?:  =(0 zeros)  a
        [e=(sum:si e.a (sun:si zeros)) a=(rsh [0 zeros] a.a)]

      ::  Add trailing zero bits, as many as the format keeps.
      ++  xpd
        |=  a=[e=@s a=@u]
        =/  place  (lower e.a (last-place a))
        ?:  =(place e.a)  a
        [e=place a=(digits-at a place)]

      ::  Round by rule t. s is no if the true value lies a little above a.
      ++  lug
        |=  [t=?(%fl %ce %sm %lg %ne %na %nt) a=[e=@s a=@u] s=?]
        ^-  fn
        ::  %fl and %ce are floor and ceiling; %sm and %lg, the next float below and above.
        ::  The rest are nearest, with ties to even, away from zero and toward zero.
        ?>  (gth (xeb a.a) ?:(s 0 prc))
        =/  place  (last-place a)
        =/  kept  (digits-at a place)
        =/  lost  (remainder a place)
        =/  exact  &(s =(~ lost))
        ?:  &(exact =(%sm t))
          $(t %fl, a [(dif:si place --2) (dec (mul 4 kept))])
        =/  up=?
          ?-  t
            ?(%fl %sm)  |
            %lg         &
            %ce         !exact
            %na         ?=(?(%half %over) lost)
            %nt         ?:(=(%half lost) !s =(%over lost))
            %ne         ?:(=(%half lost) |(!s =(1 (mod kept 2))) =(%over lost))
          ==
        =?  kept  up  +(kept)
        =/  out=[e=@s a=@u]
          ?.  (gth (xeb kept) prc)  [place kept]
          [(sum:si place --1) (div kept 2)]
        ?:  |(=(0 kept) &(=(%f d) (lth (xeb kept) prc)))  [%f & zer]
        ?:  |(=(%i d) =(e.out (lower e.out emx)))  [%f & out]
        [%i &]

      ::  The rule of +lug that the rounding mode means for a magnitude.
      ++  rule-of-mode
        ^-  ?(%fl %ce %ne)
        ?-(r %n %ne, ?(%d %z) %fl, ?(%u %a) %ce)

      ::  Round in the current mode. t is no if the true value lies a little above a.
      ++  rau
        |=  [a=[e=@s a=@u] t=?]
        ^-  fn
        (lug rule-of-mode a t)

      ::  Two magnitudes' digits at one exponent. Unless exact, a far smaller one only tips the rounding.
      ++  align
        |=  [a=[e=@s a=@u] b=[e=@s a=@u] exact=?]
        ^-  [e=@s a=@ b=@]
        =/  beside
          |=  [big=_a small=_a]
          ^+  a
          ?:  |(exact =(0 a.big) =(0 a.small))  small
          =/  faint  (dif:si (lower e.big (last-place big)) --3)
          ?:(=(faint (lower faint (ibl small))) small [faint 1])
        =:  a  (beside b a)
            b  (beside a b)
          ==
        =/  e  (lower e.a e.b)
        [e (digits-at a e) (digits-at b e)]

      ::  Compare two magnitudes: -1, --0 or --1.
      ++  compare
        |=  [a=[e=@s a=@u] b=[e=@s a=@u]]
        ^-  @s
        =/  both  (align a b |)
        (cmp:si (sun:si a.both) (sun:si b.both))

      ::  The shortest decimal for a magnitude; tight if the float below is nearer than the one above.
      ++  shortest
        |=  [a=[e=@s a=@u] tight=?]
        ^-  [@s @u]
        ~>(%native.'shortest:fl' !!)

      ::  Change the sign.
      ++  fli
        |=  a=fn
        ^-  fn
        ?:  ?=(%n -.a)  a
        ?:(?=(%i -.a) [%i !s.a] [%f !s.a e.a a.a])

      ::  Multiply by 2^b, with no rounding.
      ++  shf
        |=  [a=fn b=@s]
        ^-  fn
        ?.(?=(%f -.a) a [%f s.a (sum:si b e.a) a.a])

      ::  Insist on a finite number.
      ++  ned
        |=  a=fn
        ^-  [%f s=? e=@s a=@u]
        ~_  leaf+"need-float"
        ?>(?=(%f -.a) a)
      --
  ::  Arithmetic on magnitudes that are not zero.
  =>  |%
      ::  Round a magnitude.
      ++  rou
        |=  a=[e=@s a=@u]
        ^-  fn
        (lug rule-of-mode a &)

      ::  Add magnitudes, exactly if e is yes.
      ++  add
        |=  [a=[e=@s a=@u] b=[e=@s a=@u] e=?]
        ^-  fn
        =/  both  (align a b e)
        =/  total  [e.both (^add a.both b.both)]
        ?:(e [%f & total] (rou total))

      ::  Subtract magnitudes, exactly if e is yes.
      ++  sub
        |=  [a=[e=@s a=@u] b=[e=@s a=@u] e=?]
        ^-  fn
        =/  both  (align a b e)
        ?:  =(a.both b.both)  [%f & zer]
        ?:  (gth b.both a.both)  (fli $(a b, b a, r swr))
        =/  rest  [e.both (^sub a.both b.both)]
        ?:(e [%f & rest] (rou rest))

      ::  Multiply magnitudes.
      ++  mul
        |=  [a=[e=@s a=@u] b=[e=@s a=@u]]
        ^-  fn
        (rou [(sum:si e.b e.a) (^mul a.b a.a)])

      ::  Divide magnitudes.
      ++  div
        |=  [a=[e=@s a=@u] b=[e=@s a=@u]]
        ^-  fn
        ::  Enough extra bits that the quotient has more than the precision.
        =/  place  (dif:si e.a (sun:si +((^add prc (xeb a.b)))))
        =/  [quotient=@ rest=@]  (dvr (digits-at a place) a.b)
        (rau [(dif:si place e.b) quotient] =(0 rest))

      ::  The square root of a magnitude.
      ++  sqt
        |=  a=[e=@s a=@u]
        ^-  fn
        =/  place  (dif:si (fra:si e.a --2) (sun:si (^add prc 2)))
        =/  [root=@ rest=@]  (^sqt (digits-at a (pro:si --2 place)))
        (rau [place root] =(0 rest))

      ::  Is magnitude a less than b?
      ++  lth
        |=  [a=[e=@s a=@u] b=[e=@s a=@u]]
        ^-  ?
        =(-1 (compare a b))

      ::  Are two magnitudes equal?
      ++  equ
        |=  [a=[e=@s a=@u] b=[e=@s a=@u]]
        ^-  ?
        =(--0 (compare a b))

      ::  A magnitude in decimal: a power of ten, and digits.
      ++  drg
        |=  a=[e=@s a=@u]
        ^-  [@s @u]
        =/  full  (xpd a)
        %+  shortest  full
        &(=(a:spn a.full) |(=(%i d) !=(v e.full)))

      ::  Round a magnitude to an integer.
      ++  toj
        |=  a=[e=@s a=@u]
        ^-  fn
        ?:  (syn:si e.a)  [%f & a]
        =/  whole  (digits-at a --0)
        =/  lost  (remainder a --0)
        =/  up=?
          ?-  r
            ?(%d %z)  |
            ?(%u %a)  !=(~ lost)
            %n        ?:(=(%half lost) =(1 (mod whole 2)) =(%over lost))
          ==
        [%f & --0 ?:(up +(whole) whole)]

      ::  Is it a zero of either sign?
      ++  is-zero
        |=  a=fn
        ^-  ?
        ?=([%f * * %0] a)
      --
  |%
  ::  Is the sign positive? It is for a NaN.
  ++  syn
    |=  a=fn
    ^-  ?
    ?:  ?=(%n -.a)  &
    ?:(?=(%i -.a) s.a s.a)

  ::  The absolute value.
  ++  abs
    |=  a=fn
    ^-  fn
    ?:((syn a) a (fli a))

  ::  Round to the format.
  ++  rou
    |=  a=fn
    ^-  fn
    ?.  (syn a)  (fli $(a (fli a), r swr))
    ?.  ?=(%f -.a)  a
    ?:(=(0 a.a) [%f & zer] (^rou e.a a.a))

  ::  Add, exactly or not.
  ++  combine
    |=  [a=fn b=fn exact=?]
    ^-  fn
    ?.  &(?=(%f -.a) ?=(%f -.b))
      ?:  ?=(%f -.a)  b
      ?:(|(?=(%f -.b) =(a b)) a [%n ~])
    =/  cancelled=fn  [%f !=(%d r) zer]
    ?:  &(=(0 a.a) =(0 a.b))
      ?:(=(s.a s.b) [%f s.a zer] cancelled)
    ?:  |(=(0 a.a) =(0 a.b))
      =/  other=fn  ?:(=(0 a.a) b a)
      ?:(exact other (rou other))
    =/  total=fn
      =?  r  !s.a  swr
      ?:  =(s.a s.b)  (^add [e.a a.a] [e.b a.b] exact)
      (^sub [e.a a.a] [e.b a.b] exact)
    ?:  (is-zero total)  cancelled
    ?:(s.a total (fli total))

  ::  Add.
  ++  add
    |=  [a=fn b=fn]
    ^-  fn
    (combine a b |)

  ::  Add, with no rounding.
  ++  ead
    |=  [a=fn b=fn]
    ^-  fn
    (combine a b &)

  ::  Subtract b from a.
  ++  sub
    |=  [a=fn b=fn]
    ^-  fn
    (combine a (fli b) |)

  ::  Multiply, with no rounding.
  ++  emu
    |=  [a=fn b=fn]
    ^-  fn
    =/  sign  =((syn a) (syn b))
    =/  vanishes  |((is-zero a) (is-zero b))
    ?:  &(?=(%f -.a) ?=(%f -.b))
      [%f sign ?:(vanishes zer [(sum:si e.a e.b) (^^mul a.a a.b)])]
    ?:(|(vanishes =(%n -.a) =(%n -.b)) [%n ~] [%i sign])

  ::  Multiply.
  ++  mul
    |=  [a=fn b=fn]
    ^-  fn
    (rou (emu a b))

  ::  Multiply a by b and add c, rounding once.
  ++  fma
    |=  [a=fn b=fn c=fn]
    ^-  fn
    (combine (emu a b) c |)

  ::  Divide a by b.
  ++  div
    |=  [a=fn b=fn]
    ^-  fn
    ::  To divide by zero is to multiply by infinity, and the reverse.
    ?:  (is-zero b)  (emu a [%i (syn b)])
    ?:  ?=(%i -.b)  (emu a [%f s.b zer])
    ?.  &(?=(%f -.a) ?=(%f -.b) !=(0 a.a))  (emu a b)
    ?.  =(s.a s.b)  (fli $(a (fli a), r swr))
    (^div [e.a a.a] [e.b a.b])

  ::  One divided by a.
  ++  inv
    |=  a=fn
    ^-  fn
    (div [%f s=& e=--0 a=1] a)

  ::  The square root.
  ++  sqt
    |=  a=fn
    ^-  fn
    ?:  (is-zero a)  (rou a)
    ?.  (syn a)  [%n ~]
    ?.(?=(%f -.a) a (^sqt e.a a.a))

  ::  An unsigned integer as a float.
  ++  sun
    |=  a=@u
    ^-  fn
    (san (sun:si a))

  ::  A signed integer as a float.
  ++  san
    |=  a=@s
    ^-  fn
    (rou %f (syn:si a) --0 (abs:si a))

  ::  Compare: -1, --0 or --1, or ~ if either is a NaN.
  ++  order
    |=  [a=fn b=fn]
    ^-  (unit @s)
    ?:  |(=(%n -.a) =(%n -.b))  ~
    ?:  |(=(a b) &((is-zero a) (is-zero b)))  `--0
    =/  size=@s
      ?:  |(!=((syn a) (syn b)) =(%i -.a))  --1
      ?.  &(?=(%f -.a) ?=(%f -.b))  -1
      (compare [e.a a.a] [e.b a.b])
    `?:((syn a) size (pro:si -1 size))

  ::  Is a less than b? ~ if either is a NaN.
  ++  lth
    |=  [a=fn b=fn]
    ^-  (unit ?)
    (bind (order a b) |=(c=@s =(-1 c)))

  ::  Is a at most b? ~ if either is a NaN.
  ++  lte
    |=  [a=fn b=fn]
    ^-  (unit ?)
    (bind (order a b) |=(c=@s !=(--1 c)))

  ::  Are they equal? ~ if either is a NaN.
  ++  equ
    |=  [a=fn b=fn]
    ^-  (unit ?)
    (bind (order a b) |=(c=@s =(--0 c)))

  ::  Is a at least b? ~ if either is a NaN.
  ++  gte
    |=  [a=fn b=fn]
    ^-  (unit ?)
    (bind (order a b) syn:si)

  ::  Is a greater than b? ~ if either is a NaN.
  ++  gth
    |=  [a=fn b=fn]
    ^-  (unit ?)
    (bind (order a b) |=(c=@s =(--1 c)))

  ::  The shortest decimal that rounds back to a.
  ++  drg
    |=  a=fn
    ^-  dn
    ?.  ?=(%f -.a)  a
    [%d s.a ?:(=(0 a.a) zer (^drg e.a a.a))]

  ::  The float nearest to a decimal, whatever the rounding mode.
  ++  grd
    |=  a=dn
    ^-  fn
    ?.  ?=(%d -.a)  a
    ::  10^e is 2^e * 5^e.
    =/  scaled=fn  [%f s.a e.a a.a]
    =/  fives=fn  [%f & --0 (pow 5 (abs:si e.a))]
    =.  r  %n
    ?:((syn:si e.a) (mul scaled fives) (div scaled fives))

  ::  Round to an integer that is still a float.
  ++  toj
    |=  a=fn
    ^-  fn
    ?.  (syn a)  (fli $(a (fli a), r swr))
    ?.  ?=(%f -.a)  a
    ?:(=(0 a.a) [%f & zer] (^toj e.a a.a))

  ::  Round to a signed integer, if a is finite.
  ++  toi
    |=  a=fn
    ^-  (unit @s)
    =/  whole  (toj a)
    ?.  ?=(%f -.whole)  ~
    `(new:si s.whole (digits-at [e.whole a.whole] --0))
  --
--
