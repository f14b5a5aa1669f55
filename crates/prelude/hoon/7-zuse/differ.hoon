::  Differences between lists.
|%
::  Find, apply and reverse the differences between two lists.
++  differ
  ^?
  |%
  ::  A longest subsequence that two lists have in common.
  ++  loss
    |*  [hel=(list) hev=(list)]
    ^+  hev
    ?:  =(~ hel)  ~
    ~>(%native.'loss:differ' !!)
  ::  The diff from hel to hev, given a common subsequence; changed runs are reversed.
  ++  lusk
    |*  [hel=(list) hev=(list) lcs=(list)]
    ^+  (flop *(list $%([%& p=@ud] [%| p=_lcs q=_lcs])))
    ?:  &(=(~ lcs) !=([~ ~] [hel hev]))  ~[[%| (flop hel) (flop hev)]]
    ~>(%native.'lusk:differ' !!)
  ::  Apply a diff to a list; crash if it does not fit.
  ++  lurk
    |*  [hel=(list) rug=(urge:clay)]
    ^+  hel
    |-  ^+  hel
    ?~  rug  ~
    =/  used  ?-(-.i.rug %& p.i.rug, %| (lent p.i.rug))
    =/  rest  $(rug t.rug, hel (slag used hel))
    ?:  ?=(%& -.i.rug)  (weld (scag used hel) rest)
    ?>  =((flop p.i.rug) (scag used hel))
    (weld (flop q.i.rug) rest)
  ::  The diff that undoes a diff.
  ++  berk
    |*  bur=(urge:clay)
    |-  ^+  bur
    ?~  bur  ~
    =/  rest  $(bur t.bur)
    ?:  ?=(%& -.i.bur)  [i.bur rest]
    [[%| q.i.bur p.i.bur] rest]
  --
--
