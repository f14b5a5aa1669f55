::  Rule builders that match another rule many times.
|%
::  Match a rule any number of times, folding the products from the right onto rud.
++  stir
  |*  [rud=* raq=_=>(~ |*([a=* b=*] [a b])) fel=rule]
  |=  tub=nail
  ^-  (like _rud)
  =/  behind  `(list _(wonk (fel tub)))`~
  =/  farthest  p.tub
  =^  matches  tub
    |-  ^+  [[behind=behind farthest=farthest] tub]
    =/  tried  (fel tub)
    =.  farthest  (last p.tried farthest)
    ?~  q.tried  [[behind farthest] tub]
    $(behind [p.u.q.tried behind], tub q.u.q.tried)
  =.  behind  behind.matches
  =/  folded  rud
  |-  ^-  (like _rud)
  ?~  behind  [farthest.matches ~ folded tub]
  $(behind t.behind, folded (raq i.behind folded))

::  Match a rule any number of times, giving a list.
++  star
  |*  fel=rule
  =/  none  `(list _(wonk *fel))`~
  (stir none |*([a=* b=*] [a b]) fel)

::  Match a rule at least once.
++  plus
  |*  fel=rule
  ;~(plug fel (star fel))

::  Match a rule a number of times within the range lig.
++  stun
  |*  [lig=[@ @] fel=rule]
  =/  count  0
  |=  tub=nail
  ^-  (like (list _(wonk (fel))))
  ?:  =(count +.lig)  [p.tub ~ ~ tub]
  =/  tried  (fel tub)
  ?~  q.tried
    ?:((lth count -.lig) tried [p.tried ~ ~ tub])
  =/  later  $(count +(count), tub q.u.q.tried)
  ?~  q.later  later
  [p.later ~ [p.u.q.tried p.u.q.later] q.u.q.later]

::  Match the rule fel at least once, with the rule bus between.
++  most
  |*  [bus=rule fel=rule]
  ;~(plug fel (star ;~(pfix bus fel)))

::  Match the rule fel any number of times, with the rule bus between.
++  more
  |*  [bus=rule fel=rule]
  ;~(pose (most bus fel) (easy ~))

::  Make a builder like +most that folds the products from the right with a gate.
++  slug
  |*  raq=_=>(~ |*([a=* b=*] [a b]))
  |*  [bus=rule fel=rule]
  =/  others  (stir +<+.raq raq ;~(pfix bus fel))
  ;~((comp raq) fel others)

::  Read a rule's list of digits as a number in base wuc, highest digit first.
++  bass
  |*  [wuc=@ tyd=rule]
  =/  to-number
    |=  waq=(list @)
    (roll waq |=([digit=@ high=@] (add digit (mul wuc high))))
  (cook to-number tyd)

::  Read a rule's list of digits as a number in base wuc, lowest digit first.
++  boss
  |*  [wuc=@ tyd=rule]
  =/  to-number
    |=  waq=(list @)
    (reel waq |=([digit=@ high=@] (add digit (mul wuc high))))
  (cook to-number tyd)
--
