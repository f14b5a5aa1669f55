::  The cipher that keeps a planet's name from showing its star.
|%
::  Scramble ship numbers, with Black and Rogaway's cipher for a domain of any size.
++  ob
  |%
  ::  The number that a ship's name spells.
  ++  fein
    |=  pyn=@
    ^-  @
    ~>(%native.'fein:ob' !!)

  ::  The ship whose name spells this number.
  ++  fynd
    |=  cry=@
    ^-  @
    ~>(%native.'fynd:ob' !!)

  ::  Encipher a planet's index, which is below 0xffff.0000.
  ++  feis
    |=  m=@
    ^-  @
    (fee 4 65.535 65.536 0xffff.0000 eff m)

  ::  Undo +feis.
  ++  tail
    |=  m=@
    ^-  @
    (feen 4 65.535 65.536 0xffff.0000 eff m)

  ::  Encipher m with +fe, and once more if that leaves the domain below k.
  ++  fee
    |=  [r=@ a=@ b=@ k=@ prf=$-([j=@ r=@] @) m=@]
    ^-  @
    =/  once  (fe r a b prf m)
    ?:((gte once k) (fe r a b prf once) once)

  ::  Undo +fee.
  ++  feen
    |=  [r=@ a=@ b=@ k=@ prf=$-([j=@ r=@] @) m=@]
    ^-  @
    =/  once  (fen r a b prf m)
    ?:((gte once k) (fen r a b prf once) once)

  ::  Run r Feistel rounds, modulo a and b by turns, with prf as the round function.
  ++  fe
    |=  [r=@ a=@ b=@ prf=$-([j=@ r=@] @) m=@]
    ^-  @
    =/  [right=@ left=@]  (dvr m a)
    =|  round=@
    |-  ^-  @
    ?:  (lth round r)
      =/  modulus  ?:(=(0 (mod round 2)) a b)
      $(round +(round), left right, right (~(sum fo modulus) left (prf round right)))
    ::  A half that equals a does not fit the low place.
    ?:  &(=(0 (mod r 2)) !=(a right))  (add right (mul a left))
    (add left (mul a right))

  ::  Undo +fe.
  ++  fen
    |=  [r=@ a=@ b=@ prf=$-([j=@ r=@] @) m=@]
    ^-  @
    =/  [high=@ low=@]  (dvr m a)
    =/  [left=@ right=@]  ?:(&(=(0 (mod r 2)) !=(a high)) [high low] [low high])
    |-  ^-  @
    ?:  =(0 r)  (add left (mul a right))
    =/  round  (dec r)
    =/  modulus  ?:(=(0 (mod round 2)) a b)
    $(r round, right left, left (~(dif fo modulus) right (prf round left)))

  ::  The round function: a hash of r with the seed of round j.
  ++  eff
    |=  [j=@ r=@]
    ^-  @
    =/  seed  (snag j raku)
    (muk seed 2 r)

  ::  The seeds of the four rounds.
  ++  raku
    ^-  (list @ux)
    ~[0xb76d.5eed 0xee28.1300 0x85bc.ae01 0x4b38.7af7]
  --
--
