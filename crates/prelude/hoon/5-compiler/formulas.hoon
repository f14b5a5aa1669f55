::  Building Nock formulas, simplified as the compiler would.
|%
::  A formula for the cell of two products.
++  cons
  |=  [vur=nock sed=nock]
  ^-  nock
  ?.  &(?=([%1 *] vur) ?=([%1 *] sed))  [vur sed]
  [%1 p.vur p.sed]

::  A formula that runs buz on the product of mal.
++  comb
  |=  [mal=nock buz=nock]
  ^-  nock
  ?:  ?=([^ %0 %1] mal)  [%8 p.mal buz]
  ?.  &(?=([%0 *] mal) !=(0 p.mal))
    ?:(=([%0 1] buz) mal [%7 mal buz])
  =/  within  |=(axe=@ [%0 (peg p.mal axe)])
  ?+  buz  [%7 mal buz]
    [%0 *]             ?:(=(0 p.buz) [%7 mal buz] (within p.buz))
    [%2 [%0 *] %0 *]   [%2 (within p.p.buz) (within p.q.buz)]
  ==

::  A formula that chooses between two others.
++  cond
  |=  [pex=nock yom=nock woq=nock]
  ^-  nock
  ?+  pex  [%6 pex yom woq]
    [%1 %0]  yom
    [%1 %1]  woq
    [%0 %0]  pex
  ==

::  A formula for the negation of a test.
++  flip
  |=  dyr=nock
  ^-  nock
  (cond dyr [%1 |] [%1 &])

::  A formula for the conjunction of two tests.
++  flan
  |=  [bos=nock nif=nock]
  ^-  nock
  (join-tests | bos nif)

::  A formula for the disjunction of two tests.
++  flor
  |=  [bos=nock nif=nock]
  ^-  nock
  (join-tests & bos nif)

::  A formula for two tests, of which the first settles it if it gives the answer decisive.
++  join-tests
  |=  [decisive=? first=nock second=nock]
  ^-  nock
  =/  settles  |=(test=nock |(=([%1 decisive] test) =([%0 0] test)))
  ?:  |(=(first second) (settles first) =([%1 !decisive] second))  first
  ?:  |((settles second) =([%1 !decisive] first))  second
  ?:(decisive [%6 first [%1 &] second] [%6 first second [%1 |]])

::  The axis that a formula reads; crashes if it does more.
++  cove
  |=  nug=nock
  ^-  @
  ?:  ?=([%11 *] nug)  $(nug q.nug)
  ?.  ?=([%0 *] nug)  ~>(%mean.'cove' !!)
  p.nug

::  A formula that edits the noun at axis a; an earlier edit hides later ones within it.
++  hike
  |=  [a=axis pac=(list (pair axis nock))]
  ^-  nock
  =/  inside
    |=  [inner=axis outer=axis]
    ^-  ?
    ?:((lte inner outer) =(inner outer) $(inner (div inner 2)))
  =|  edits=(list (pair axis nock))
  |-  ^-  nock
  ?~  pac
    %+  roll  (sort edits |=([[one=@ *] two=@ *] (lth one two)))
    |:  [edit=*(pair axis nock) target=`nock`[%0 a]]
    `nock`[%10 edit target]
  =/  [where=axis value=nock]  i.pac
  ?:  (lien edits |=([old=@ *] &(!=(1 old) (inside where old))))
    $(pac t.pac)
  =.  edits  (skip edits |=([old=@ *] (inside old where)))
  ::  Edits of a head and its tail become one edit of the cell.
  =/  sibling  (skid edits |=([old=@ *] =(old (mix 1 where))))
  ?~  p.sibling  $(pac t.pac, edits [i.pac edits])
  =/  whole  ?:(=(0 (mod where 2)) (cons value q.i.p.sibling) (cons q.i.p.sibling value))
  $(pac [[(div where 2) whole] t.pac], edits q.sibling)

::  The axis and expression of an arm within one chapter's battery.
++  look
  |=  [cog=term dab=(map term hoon)]
  ^-  (unit [p=axis q=hoon])
  %+  bind  (~(get by dab) cog)
  |=(arm=hoon [(battery-axis cog dab) arm])

::  The axis and expression of an arm within a core's battery.
++  loot
  |=  [cog=term dom=(map term tome)]
  ^-  (unit [p=axis q=hoon])
  ?~  dom  ~
  =/  holder=(unit [name=term =tome])
    |-  ^-  (unit [term tome])
    ?:  (~(has by q.q.n.dom) cog)  `n.dom
    =/  left  ?~(l.dom ~ $(dom l.dom))
    ?^(left left ?~(r.dom ~ $(dom r.dom)))
  ?~  holder  ~
  =/  arm  (need (look cog q.tome.u.holder))
  `[(peg (battery-axis name.u.holder dom) p.arm) q.arm]

::  Where a map's key lands in a battery, which has the map's shape without its empty branches.
++  battery-axis
  |=  [key=term names=(tree [p=term q=*])]
  ^-  axis
  ?~  names  !!
  ?:  =(key p.n.names)  ?:(&(=(~ l.names) =(~ r.names)) 1 2)
  =/  forked  &(!=(~ l.names) !=(~ r.names))
  ?:  (gor key p.n.names)  (peg ?:(forked 6 3) $(names l.names))
  (peg ?:(forked 7 3) $(names r.names))
--
