"""Prints the `compile` program: a core of 1,200 arms."""

HEAD = """\
::  the compiler: 1.200 arms that use molds, wet gates and narrowing
|^  [(rate-7 [%span 3 9]) (tally-150 ~[[%none ~] [%span 1 4]]) (index-299 ~[1 2 3])]
"""

FOUR_ARMS = """\
+$  shape-{n}
  $%  [%none ~]
      [%span from=@ud to=@ud]
      [%note-{n} text=@t tags=(set @tas)]
  ==
++  rate-{n}
  |=  s=shape-{n}
  ^-  @ud
  ?-  -.s
    %none  {n}
    %span  (sub to.s from.s)
    %note-{n}  (add (met 3 text.s) ~(wyt in tags.s))
  ==
++  tally-{n}
  |=  all=(list shape-{n})
  ^-  @ud
  (roll (turn all rate-{n}) add)
++  index-{n}
  |=  keys=(list @ud)
  ^-  (unit shape-{n})
  =/  table=(map @ud shape-{n})
    (malt (turn keys |=(k=@ud [k `shape-{n}`[%span k (add k {n})]])))
  (~(get by table) 2)
"""

print(HEAD + "".join(FOUR_ARMS.format(n=n) for n in range(300)) + "--")
