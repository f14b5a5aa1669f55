::  JSON to Hoon values, with a crash on a mismatch.
|%
::  Parse a JSON number into the parts of a float.
++  json-rn
  %+  knee  *rn
  |.
  =/  whole     ;~(plug ;~(pose (cold | hep) (easy &)) dim:ag)
  =/  decimals  (cook |=(digits=tape [(lent digits) (scan digits dum:ag)]) (plus nud))
  =/  fraction  ;~(pose ;~(pfix dot decimals) (easy [0 0]))
  =/  sign      ;~(pose (cold & lus) (cold | hep) (easy &))
  =/  power     ;~(pose ;~(pfix (plus (just '0')) dim:ag) dim:ag)
  =/  exponent  ;~(pose ;~(pfix (mask "Ee") ;~(plug sign power)) (easy [& 0]))
  %+  cook
    |=([[plus=? units=@] rest=[[@ @] ? @]] `rn`[%d plus units rest])
  ;~(plug whole fraction exponent)
::  Decoders: gates from JSON to a value, which crash if the JSON does not fit.
++  dejs
  =>  |%
      ::  What a decoder produces.
      +$  grub  *
      ::  A decoder.
      +$  fist  $-(json grub)
      --
  |%
  ::  Null.
  ++  ul  |=(jon=json ?>(=(~ jon) ~))
  ::  A boolean.
  ++  bo  |=(jon=json ?.(?=([%b *] jon) !! p.jon))
  ::  A boolean, negated.
  ++  bu  |=(jon=json !(bo jon))
  ::  A number, as its text.
  ++  no  |=(jon=json ?.(?=([%n *] jon) !! p.jon))
  ::  A whole number that is not negative.
  ++  ni  |=(jon=json (rash (no jon) dem))
  ::  A whole number, as a signed atom.
  ++  ns
    |=  jon=json
    ^-  @s
    =/  [minus=(unit) size=@]  (rash (no jon) ;~(plug (punt hep) dem))
    (new:si =(~ minus) size)
  ::  A number, as a double-precision float.
  ++  ne
    |=  jon=json
    ^-  @rd
    (ryld (royl-cell:^so (rash (no jon) json-rn)))
  ::  A date, from seconds since 1970.
  ++  du  |=(jon=json (from-unix:chrono:userlib (ni jon)))
  ::  A date, from milliseconds since 1970.
  ++  di  |=(jon=json (from-unix-ms:chrono:userlib (ni jon)))
  ::  A string, as a cord.
  ++  so  |=(jon=json ?.(?=([%s *] jon) !! p.jon))
  ::  A string, as a tape.
  ++  sa  |=(jon=json (trip (so jon)))
  ::  A string of hexadecimal digits, as a number.
  ++  nu  |=(jon=json (rash (so jon) hex))
  ::  A string that holds a @ud, as a date.
  ++  sd  |=(jon=json `@da`(rash (so jon) dem:ag))
  ::  A string, as an atom written in an aura.
  ++  se
    |=  aur=@tas
    |=(jon=json (slav aur (so jon)))
  ::  A string, parsed with a rule.
  ++  su
    |*  sab=rule
    |=  jon=json
    ^+  (wonk *sab)
    (rash (so jon) sab)
  ::  A string, as a path.
  ++  pa  (su stap)
  ::  An array, as a list.
  ++  ar
    |*  wit=fist
    |=  jon=json
    ^-  (list _(wit *json))
    ?.(?=([%a *] jon) !! (turn p.jon wit))
  ::  An array, as a set.
  ++  as
    |*  a=fist
    =|  empty=(set _$:a)
    (cu ~(gas in empty) (ar a))
  ::  An array, as a tuple with one decoder for each item.
  ++  at
    |*  wil=(pole fist)
    |=  jon=json
    ?.(?=([%a *] jon) !! ((at-raw wil) p.jon))
  ::  A list of JSON values, as a tuple with one decoder for each.
  ++  at-raw
    |*  wil=(pole fist)
    |=  jol=(list json)
    ?>  ?=(^ jol)
    ?>  ?=(^ wil)
    ?~  +.wil  ?>(=(~ t.jol) (-.wil i.jol))
    [(-.wil i.jol) ((at-raw +.wil) t.jol)]
  ::  An object, as a map.
  ++  om
    |*  wit=fist
    |=  jon=json
    ?.(?=([%o *] jon) !! (~(run by p.jon) wit))
  ::  An object of arrays, as a jug.
  ++  oj
    |*  =fist
    ^-  $-(json (jug cord _(fist *json)))
    (om (as fist))
  ::  An object, as a map whose keys are parsed with a rule.
  ++  op
    |*  [fel=rule wit=fist]
    |=  jon=json
    =|  parsed=(map _(wonk *fel) _*wit)
    ^+  parsed
    =/  entries  ~(tap by ((om wit) jon))
    |-  ^+  parsed
    ?~  entries  parsed
    =/  key  (rash p.i.entries fel)
    $(entries t.entries, parsed (~(put by parsed) key q.i.entries))
  ::  An object, as a tuple with one decoder for each key.
  ++  ot
    |*  wer=(pole [cord fist])
    |=  jon=json
    ?.(?=([%o *] jon) !! ((ot-raw wer) p.jon))
  ::  A map of JSON values, as a tuple with one decoder for each key.
  ++  ot-raw
    |*  wer=(pole [cord fist])
    |=  jom=(map @t json)
    ?>  ?=(^ wer)
    =/  name=@t  -<.wer
    =/  value  ~|([%key name] (->.wer (~(got by jom) name)))
    ?~  +.wer  value
    [value ((ot-raw +.wer) jom)]
  ::  Like +ot, where keys may be missing: each decoder comes from +un or +uf.
  ++  ou
    |*  wer=(pole [cord fist])
    |=  jon=json
    ?.(?=([%o *] jon) !! ((ou-raw wer) p.jon))
  ::  Like +ot-raw, where keys may be missing.
  ++  ou-raw
    |*  wer=(pole [cord fist])
    |=  jom=(map @t json)
    ?>  ?=(^ wer)
    =/  name=@t  -<.wer
    =/  value  ~|([%key name] (->.wer (~(get by jom) name)))
    ?~  +.wer  value
    [value ((ou-raw +.wer) jom)]
  ::  For +ou: a key that must be there.
  ++  un
    |*  wit=fist
    |=  jon=(unit json)
    ?~(jon !! (wit u.jon))
  ::  For +ou: a key with a default.
  ++  uf
    |*  [def=* wit=fist]
    |=  jon=(unit json)
    ?^(jon (wit u.jon) def)
  ::  An object with one key, which chooses the decoder and tags the result.
  ++  of
    |*  wer=(pole [cord fist])
    |=  jon=json
    ?>  ?=([%o ^ ~ ~] jon)
    ?>  ?=([[tag=@t *] *] wer)
    =/  [name=@t value=json]  n.p.jon
    ?.  =(name tag.wer)
      ?~(+.wer ~|([%bad-key name] !!) ((of +.wer) jon))
    [tag.wer ~|([%key name] (->.wer value))]
  ::  Null as ~, and anything else as a unit.
  ++  mu
    |*  wit=fist
    |=  jon=json
    ?~  jon  ~
    (some (wit jon))
  ::  Decode, then apply a gate.
  ++  cu
    |*  [poq=gate wit=fist]
    |=(jon=json (poq (wit jon)))
  ::  Decode, then apply a gate whose unit must be full.
  ++  ci
    |*  [poq=gate wit=fist]
    |=(jon=json (need (poq (wit jon))))
  ::  Decode, and put a tag in front.
  ++  pe
    |*  [pre=* wit=fist]
    |=(jon=json [pre (wit jon)])
  ::  Is every unit of a null-terminated tuple full?
  ++  za
    |*  pod=(pole (unit))
    ?~  pod  &
    ?~(-.pod | (za +.pod))
  ::  The values of a null-terminated tuple of full units.
  ++  zp
    |*  but=(pole (unit))
    ?<  ?=(~ but)
    =/  value  u:->.but
    ?~(+.but value [value (zp +.but)])
  ::  The values of a list of units, or ~ if one is empty.
  ++  zl  drop-list:unity
  ::  The values of a map of units, or ~ if one is empty.
  ++  zm  drop-map:unity
  --
--
