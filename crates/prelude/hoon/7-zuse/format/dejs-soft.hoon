::  JSON to Hoon values, with ~ on a mismatch.
|%
::  Decoders that produce a unit, which is ~ if the JSON does not fit.
++  dejs-soft
  =>  |%
      ::  What a decoder produces.
      +$  grub  (unit *)
      ::  A decoder.
      +$  fist  $-(json grub)
      --
  |%
  ::  Null.
  ++  ul  |=(jon=json ?^(jon ~ (some ~)))
  ::  A boolean.
  ++  bo  |=(jon=json ?:(?=([%b *] jon) (some p.jon) ~))
  ::  A boolean, negated.
  ++  bu  |=(jon=json ?:(?=([%b *] jon) (some !p.jon) ~))
  ::  A number, as its text.
  ++  no  |=(jon=json ?:(?=([%n *] jon) (some p.jon) ~))
  ::  A whole number that is not negative.
  ++  ni  |=(jon=json ?:(?=([%n *] jon) (rush p.jon dem) ~))
  ::  A number, as a double-precision float.
  ++  ne
    |=  jon=json
    ^-  (unit @rd)
    =/  parts=(unit rn)  ?:(?=([%n *] jon) (rush p.jon json-rn) ~)
    ?~(parts ~ `(ryld (royl-cell:^so u.parts)))
  ::  A date, from milliseconds since 1970.
  ++  di  (cu from-unix-ms:chrono:userlib ni)
  ::  A string, as a cord.
  ++  so  |=(jon=json ?:(?=([%s *] jon) (some p.jon) ~))
  ::  A string, as a tape.
  ++  sa  |=(jon=json ?:(?=([%s *] jon) (some (trip p.jon)) ~))
  ::  A string, parsed with a rule.
  ++  su
    |*  sab=rule
    |=(jon=json ?:(?=([%s *] jon) (rush p.jon sab) ~))
  ::  A date, from a string such as 'Thu, 09 Sep 2021 05:58:52'.
  ++  da  (cu year (ci stud:chrono:userlib so))
  ::  An array, as a list.
  ++  ar
    |*  wit=fist
    |=  jon=json
    ?.  ?=([%a *] jon)  ~
    =/  items  p.jon
    (zl |-(?~(items ~ [i=(wit i.items) t=$(items t.items)])))
  ::  An array, as a tuple with one decoder for each item.
  ++  at
    |*  wil=(pole fist)
    |=  jon=json
    ?.  &(?=([%a *] jon) =((lent p.jon) (lent wil)))  ~
    =/  results  ((at-raw wil) p.jon)
    ?:((za results) (some (zp results)) ~)
  ::  The unit that each decoder makes of its item in a list of JSON values.
  ++  at-raw
    |*  wil=(pole fist)
    |=  jol=(list json)
    ?~  wil  ~
    =/  rest=(list json)  (slag 1 jol)
    [?^(jol (-.wil i.jol) ~) ((at-raw +.wil) rest)]
  ::  An object, as a map.
  ++  om
    |*  wit=fist
    |=  jon=json
    ?:(?=([%o *] jon) (zm (~(run by p.jon) wit)) ~)
  ::  An object, as a map whose keys are parsed with a rule.
  ++  op
    |*  [fel=rule wit=fist]
    |=  jon=json
    =|  parsed=(map _(wonk *fel) _(need *wit))
    ^-  (unit _parsed)
    ?.  ?=([%o *] jon)  ~
    =/  entries  ~(tap by p.jon)
    |-  ^-  (unit _parsed)
    ?~  entries  `parsed
    =/  key    (rush p.i.entries fel)
    =/  value  (wit q.i.entries)
    ?~  key    ~
    ?~  value  ~
    $(entries t.entries, parsed (~(put by parsed) +.key +.value))
  ::  An object, as a tuple with one decoder for each key.
  ++  ot
    |*  wer=(pole [cord fist])
    |=  jon=json
    ?.  ?=([%o *] jon)  ~
    =/  results  ((ot-raw wer) p.jon)
    ?:((za results) (some (zp results)) ~)
  ::  The unit that each decoder makes of its key in a map of JSON values.
  ++  ot-raw
    |*  wer=(pole [cord fist])
    |=  jom=(map @t json)
    ?~  wer  ~
    =/  found  (~(get by jom) -<.wer)
    :_  ((ot-raw +.wer) jom)
    ?^(found (->.wer u.found) ~)
  ::  An object with one key, which chooses the decoder and tags the result.
  ++  of
    |*  wer=(pole [cord fist])
    |=  jon=json
    ?.  ?=([%o ^ ~ ~] jon)  ~
    ?~  wer  ~
    =/  [name=@t value=json]  n.p.jon
    ?.  =(name -<.wer)  ((of +.wer) jon)
    ((pe -<.wer ->.wer) value)
  ::  Null as a full unit of ~, and anything else as a unit of a unit.
  ++  mu
    |*  wit=fist
    |=  jon=json
    ?~  jon  (some ~)
    (bind (wit jon) some)
  ::  Decode, then apply a gate.
  ++  cu
    |*  [poq=gate wit=fist]
    |=(jon=json (bind (wit jon) poq))
  ::  Decode, then apply a gate that produces a unit.
  ++  ci
    |*  [poq=gate wit=fist]
    |=(jon=json (biff (wit jon) poq))
  ::  Decode, and put a tag in front.
  ++  pe
    |*  [pre=* wit=fist]
    (cu |*(* [pre +<]) wit)
  ::  A decoder that may refer to itself: an example of its value, and a trap.
  ++  re
    |*  [gar=* sef=_|.(fist)]
    |=(jon=json `(unit _gar)`((sef) jon))
  ::  A tank, from an object with the key leaf, palm or rose.
  ++  dank
    ^-  $-(json (unit tank))
    |=  jon=json
    ^-  (unit tank)
    =/  lines  lines+(ar dank)
    =/  palm   style+(ot ~[mid+sa cap+sa open+sa close+sa])
    =/  rose   style+(ot ~[mid+sa open+sa close+sa])
    ((of ~[leaf+sa palm+(ot ~[palm lines]) rose+(ot ~[rose lines])]) jon)
  ::  Is every unit of a null-terminated tuple full?
  ++  za  za:dejs
  ::  The values of a null-terminated tuple of full units.
  ++  zp  zp:dejs
  ::  The values of a list of units, or ~ if one is empty.
  ++  zl  drop-list:unity
  ::  The values of a map of units, or ~ if one is empty.
  ++  zm  drop-map:unity
  --
--
