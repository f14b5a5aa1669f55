::  Tallying and printing the samples of a profiler.
|%
::  Count a hit on a named point.
++  pi-heck
  |=  [nam=@tas day=doss]
  ^-  doss
  day(hit (~(put by hit.day) nam +((~(gut by hit.day) nam 0))))

::  Count a sample under one part of the runtime, such as %noc.
++  pi-mope
  |=  [mot=term mon=moan]
  ^-  moan
  =/  count  |=([part=term so-far=@ud] ?:(=(mot part) +(so-far) so-far))
  :*  (count %fun fun.mon)  (count %noc noc.mon)  (count %glu glu.mon)
      (count %mal mal.mon)  (count %far far.mon)  (count %coy coy.mon)
      (count %euq euq.mon)
  ==

::  Count a sample against each label of a call stack, innermost first.
++  pi-noon
  |=  [mot=term paz=(list path) day=doss]
  ^-  doss
  =/  tally
    |=  [counts=(map path @ud) labels=(list path)]
    ^+  counts
    ?~(labels counts (~(put by counts) i.labels +((~(gut by counts) i.labels 0))))
  =|  callees=(list path)
  =.  mon.day  (pi-mope mot mon.day)
  |-  ^-  doss
  ?~  paz  day
  =/  old=hump  (~(gut by cut.day) i.paz *hump)
  =/  new=hump  [(pi-mope mot mon.old) (tally out.old callees) (tally inn.old t.paz)]
  $(paz t.paz, callees [i.paz callees], cut.day (~(put by cut.day) i.paz new))

::  How many samples there are in all.
++  pi-moth
  |=  mon=moan
  ^-  @ud
  (roll `(list @)`~[fun.mon noc.mon glu.mon mal.mon far.mon coy.mon euq.mon] add)

::  Each part's share of the samples, as a percentage and a letter.
++  pi-mumm
  |=  mon=moan
  ^-  tape
  =/  parts=(list [letter=char count=@ud])
    =,  mon
    ~[['n' noc] ['c' fun] ['g' glu] ['m' mal] ['f' far] ['y' coy] ['e' euq]]
  %+  reel  parts
  |=  [[letter=char count=@ud] rest=tape]
  ^-  tape
  ?:  =(0 count)  rest
  "{(scow %ud (div (mul 100 count) (pi-moth mon)))}{(trip letter)} {rest}"

::  A profile as lines of text.
++  pi-tell
  |=  day=doss
  ^-  (list tape)
  ?:  =(day *doss)  ~
  =/  calls
    |=  [heading=tape counts=(map path @ud)]
    ^-  wall
    ?:  =(~ counts)  ~
    :-  heading
    %+  turn  (sort ~(tap by counts) |=([[* one=@] * two=@] (gth one two)))
    |=([label=path count=@ud] "  {(spud label)}: {(scow %ud count)}")
  =/  hits=wall
    %+  turn  (sort ~(tap by hit.day) |=([[* one=@] * two=@] (lth one two)))
    |=([name=term count=@ud] "{(trip name)}: {(scow %ud count)}")
  =/  costliest
    %+  sort  ~(tap by cut.day)
    |=([[* one=hump] * two=hump] (gth (pi-moth mon.one) (pi-moth mon.two)))
  =/  sections=wall
    %+  reel  costliest
    |=  [[label=path node=hump] later=wall]
    ^-  wall
    :^    "label: {(spud label)}"
        "price: {(scow %ud (div (mul 100 (pi-moth mon.node)) (pi-moth mon.day)))}"
      "shape: {(pi-mumm mon.node)}"
    :(weld (calls "into:" out.node) (calls "from:" inn.node) `wall`["" later])
  ["events: {(pi-mumm mon.day)}" (weld hits `wall`["" sections])]
--
