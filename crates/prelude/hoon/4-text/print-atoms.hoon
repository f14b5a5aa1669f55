::  Atoms as text.
|%
::  An atom's text in an aura, as a knot: (scot %ux 255) is ~.0xff.
++  scot
  |=  mol=dime
  ^-  @ta
  ~>(%native.'scot' !!)

::  An atom's text in an aura, as a tape: (scow %ud 1.000) is "1.000".
++  scow
  |=  mol=dime
  ^-  tape
  ~>(%native.'scow' !!)

::  Print a coin, or a number's bare digits. Each arm puts its text before the tape rep.
++  co
  =|  rep=tape
  =>  |%
      ::  A coin's text.
      ++  coin-text
        |=  lot=coin
        ^-  @ta
        ~>(%native.'coin-text:co' !!)

      ::  A decimal float's text.
      ++  decimal-text
        |=  a=dn
        ^-  tape
        ~>(%native.'decimal-text:co' !!)

      ::  At least min digits in base bas. par takes whether a digit is the top one, the digit, and the text so far.
      ++  em-co
        |=  [[bas=@ min=@] par=$-([? @ tape] tape)]
        |=  hol=@
        ^-  tape
        =/  [count=@ text=tape]  [0 rep]
        |-  ^-  tape
        ?.  |((lth count min) (gth hol 0))  text
        =/  higher  (div hol bas)
        $(count +(count), hol higher, text (par =(0 higher) (mod hol bas) text))

      ::  Put a decimal point after the first exp digits of int, adding zeros where they are needed.
      ++  ed-co
        |=  [exp=@s int=tape]
        ^-  tape
        =/  places  (abs:si exp)
        ?:  |(=(0 places) !(syn:si exp))  ['0' '.' (runt [places '0'] int)]
        ?:  (gte places (lent int))  (weld int (runt [(sub places (lent int)) '0'] ~))
        (weld (scag places int) `tape`['.' (slag places int)])

      ::  Digits in base bas, spelled by dug, with a dot between groups of gop.
      ++  ox-co
        |=  [[bas=@ gop=@] dug=$-(@ @)]
        |=  hol=@
        ^-  tape
        =/  [count=@ text=tape]  [0 rep]
        |-  ^-  tape
        ?:  =(0 hol)  text
        ?:  =(gop count)  ?<(=(0 gop) $(count 0, text ['.' text]))
        $(count +(count), hol (div hol bas), text [(dug (mod hol bas)) text])

      ::  The lowest dop blocks of size buz, each after a dot, in base bas and spelled by dug.
      ++  ro-co
        |=  [[buz=@ bas=@ dop=@] dug=$-(@ @)]
        |=  hol=@
        ^-  tape
        ?:  =(0 dop)  rep
        =/  field  ((padded bas 1 dug) (end buz hol))
        $(dop (dec dop), hol (rsh buz hol), rep ['.' field])

      ::  At least width digits in a base, each spelled by spell.
      ++  padded
        |=  [base=@ width=@ spell=$-(@ @)]
        (em-co [base width] |=([? digit=@ text=tape] `tape`[(spell digit) text]))

      ::  At least min decimal digits.
      ++  d-co  |=(min=@ (padded 10 min |=(a=@ ~(d ne a))))

      ::  At least min hexadecimal digits.
      ++  x-co  |=(min=@ (padded 16 min |=(a=@ ~(x ne a))))

      ::  At least min digits in base 32.
      ++  v-co  |=(min=@ (padded 32 min |=(a=@ ~(v ne a))))

      ::  At least min digits in base 64.
      ++  w-co  |=(min=@ (padded 64 min |=(a=@ ~(w ne a))))

      ::  Digits in Bitcoin's base 58.
      ++  c-co  (padded 58 1 |=(a=@ ~(c ne a)))

      ::  Decimal digits, with no dots.
      ++  a-co
        |=  dat=@
        ^-  tape
        (weld (slag 2 (scow %ui dat)) rep)

      ::  At least two decimal digits.
      ++  y-co
        |=  dat=@
        ^-  tape
        ?:((lth dat 10) ['0' (a-co dat)] (a-co dat))

      ::  0x and hexadecimal digits, with no dots.
      ++  z-co
        |=  dat=@
        ^-  tape
        (weld (scow %$ dat) rep)

      ::  Each number after a dot, in at least four hexadecimal digits.
      ++  s-co
        |=  esc=(list @)
        ^-  tape
        =/  groups  (flop esc)
        |-  ^-  tape
        ?~  groups  rep
        $(groups t.groups, rep ['.' ((x-co 4) i.groups)])

      ::  A decimal float, such as 3.14 or 1e-9.
      ++  r-co
        |=  a=dn
        =/  text=tape  (weld (decimal-text a) rep)
        ?.  ?=([%d %| *] a)  text
        ['-' `tape`(slag 1 text)]
      --
  |_  lot=coin
  ::  The coin as a tape.
  ++  rend
    ^-  tape
    (rear rep)

  ::  The coin as a knot.
  ++  rent
    ^-  @ta
    (rap 3 (coin-text lot) rep)

  ::  The coin as a tape, with rom after it.
  ++  rear
    |=  rom=tape
    ^-  tape
    (weld (trip (coin-text lot)) rom)
  --
--
