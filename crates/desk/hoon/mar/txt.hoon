::  Plain text, as its lines.  Changes are taken and merged line by line.
=>  |%
    +$  step  (unce:clay cord)
    +$  steps  (urge:clay cord)
    ::  Lines that two changes both touch, and what each makes of them.
    +$  clash  [base=wain one=wain two=wain]
    ::  How many of the old lines a step covers.
    ++  span
      |=  =step
      ^-  @ud
      ?:(?=(%& -.step) p.step (lent p.step))
    ::  Turn round the lines of each edit, which Clay keeps last first.
    ++  upturn
      |=  all=steps
      ^-  steps
      (turn all |=(one=step `step`?:(?=(%& -.one) one [%| (flop p.one) (flop q.one)])))
    ::  Join neighbouring steps of one kind.
    ++  tidy
      |=  all=steps
      ^-  steps
      %+  reel  all
      |=  [next=step rest=steps]
      ^-  steps
      ?~  rest  ~[next]
      ?:  &(?=(%& -.next) ?=(%& -.i.rest))  [[%& (add p.next p.i.rest)] t.rest]
      ?.  &(?=(%| -.next) ?=(%| -.i.rest))  [next rest]
      [[%| (weld p.next p.i.rest) (weld q.next q.i.rest)] t.rest]
    ::  What is left of some steps once the first has covered so many lines.
    ++  after
      |=  [lines=@ud first=step rest=steps]
      ^-  steps
      ?:  =(lines (span first))  rest
      ?:  ?=(%& -.first)  [[%& (sub p.first lines)] rest]
      [[%| (slag lines p.first) ~] rest]
    ::  Whether a step keeps all the lines that another covers.
    ++  spares
      |=  [kept=step other=step]
      ^-  ?
      &(?=(%& -.kept) (gte p.kept (span other)))
    ::  The clash at the start of two changes, and the rest of each.
    ++  overlap
      |=  [one=steps two=steps]
      =|  sum=clash
      |-  ^-  [clash steps steps]
      ?.  &(?=(^ one) ?=(^ two))  [sum one two]
      =/  lines  (min (span i.one) (span i.two))
      =/  base=wain  (scag lines ?:(?=(%| -.i.one) p.i.one ?>(?=(%| -.i.two) p.i.two)))
      =/  made  |=(=step `wain`?:(?=(%| -.step) q.step base))
      =/  goes-on  |=(=step `?`&(?=(%| -.step) (gth (span step) lines)))
      =.  sum  [(weld base.sum base) (weld one.sum (made i.one)) (weld two.sum (made i.two))]
      =/  rest  [(after lines one) (after lines two)]
      ?.  |((goes-on i.one) (goes-on i.two))  [sum rest]
      $(one -.rest, two +.rest)
    ::  Two changes to one text as one.  `settle` gives the lines for a clash, if it can.
    ++  merge
      |=  [one=steps two=steps settle=$-(clash (unit wain))]
      =.  one  (tidy (upturn one))
      =.  two  (tidy (upturn two))
      =|  done=steps
      |-  ^-  (unit steps)
      ?.  &(?=(^ one) ?=(^ two))  `(upturn :(weld (flop done) `steps`one `steps`two))
      ?:  |((spares i.one i.two) (spares i.two i.one))
        =/  next=step  ?:((spares i.one i.two) i.two i.one)
        $(done [next done], one (after (span next) one), two (after (span next) two))
      =/  [met=clash rest=[steps steps]]  (overlap one two)
      %+  biff  (settle met)
      |=(lines=wain ^$(done [[%| base.met lines] done], one -.rest, two +.rest))
    --
|_  txt=wain
++  grab
  |%
  ++  noun  wain
  ++  mime  |=([* file=octs] (to-wain:format q.file))
  --
++  grow
  |%
  ++  mime  [/text/plain (as-octs:mimes:html (of-wain:format txt))]
  --
++  grad
  |%
  ++  form  %txt-diff
  ++  pact  |=(change=(urge:clay cord) `wain`(lurk:differ txt change))
  ++  diff  |=(new=wain `(urge:clay cord)`(lusk:differ txt new (loss:differ txt new)))
  ++  join
    |=  [one=steps two=steps]
    ^-  (unit (urge:clay cord))
    (merge one two |=(met=clash ?:(=(one.met two.met) `one.met ~)))
  ::  A clash is left in the text, between markers that name each side.
  ++  mash
    |=  [one=[=ship =desk =steps] two=[=ship =desk =steps]]
    ^-  (urge:clay cord)
    =/  marker
      |=  [bar=@t =ship =desk *]
      `@t`(rap 3 bar ' ' (scot %p ship) '/' desk ~)
    %-  need
    %^  merge  steps.one  steps.two
    |=  met=clash
    %-  some
    ^-  wain
    ;:  weld
      `wain`[(marker '<<<<<<<<<<<<' two) two.met]
      `wain`['------------' base.met]
      `wain`['++++++++++++' one.met]
      `wain`~[(marker '>>>>>>>>>>>>' one)]
    ==
  --
--
