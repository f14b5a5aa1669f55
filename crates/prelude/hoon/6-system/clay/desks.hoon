::  The state of desks, and the kernels that they run on.
|%
::  Whether a desk's agents run.
+$  zest  $~(%dead ?(%dead %live %held))
::  Agents that are forced on or off.
+$  rein  (map dude:gall ?)
::  $waft: The kernel versions that a desk runs on.
+$  waft  $^([[%1 ~] p=(set weft)] weft)
::  Read the text of a sys.kelvin file.
++  cord-to-waft
  |=  =cord
  ^-  waft
  =/  line  (cook |=(=hoon !<(weft (slap !>(~) hoon))) tall:vast)
  =/  all=(list weft)  (rash cord (star (ifix [gay gay] line)))
  ?.  =(1 (lent all))  [[%1 ~] (silt all)]
  (snag 0 all)
::  The kernel versions of a waft, as a set.
++  waft-to-wefts
  |=  kal=waft
  ^-  (set weft)
  ?@(-.kal [kal ~ ~] p.kal)
::  $domo: A desk's commits and labels.
+$  domo  [let=@ud hit=(map @ud tako) lab=(map @tas @ud)]
::  The whole state of a desk.
+$  dome
  $:  let=aeon
      hit=(map aeon tako)
      lab=(map @tas aeon)
      tom=(map tako norm)
      nor=norm
      mim=(map path mime)
      fod=flue
      wic=(map weft yoki)
      liv=zest
      ren=rein
  ==
::  The state of every desk.
+$  cone  (map [ship desk] dome)
::  A range of revisions of a desk on a ship, with its state.
+$  saba  [p=ship q=@tas r=moar s=dome]
::  Following which desks run, and which wait for a kernel.
++  tire
  |%
  ::  Whether each desk runs, and the kernels that its updates wait for.
  +$  rock  (map desk [=zest wic=(set weft)])
  ::  One change to that.
  +$  wave  $%([%wait =desk =weft] [%warp =desk =weft] [%zest =desk =zest])
  ::  Make a change.
  ++  wash
    |=  [=rock =wave]
    ^+  rock
    =/  was=[=zest wic=(set weft)]  (~(gut by rock) desk.wave %dead ~)
    ?:  ?=([%zest @ %dead] wave)  (~(del by rock) desk.wave)
    ?:  ?=(%warp -.wave)
      (~(run by rock) |=(one=_was one(wic (~(del in wic.one) weft.wave))))
    %+  ~(put by rock)  desk.wave
    ?:  ?=(%zest -.wave)  [zest.wave wic.was]
    [zest.was (~(put in wic.was) weft.wave)]
  ::  The changes from a to b: for the new desks, the dropped ones, and then the rest.
  ++  walk
    |=  [a=rock b=rock]
    ^-  (list wave)
    =/  over
      |=  [some=rock changes=$-(desk (list wave))]
      ^-  (list wave)
      (zing (turn ~(tap by some) |=([name=desk *] (changes name))))
    =/  changes
      |=  name=desk
      ^-  (list wave)
      =/  [old=(unit [=zest wic=(set weft)]) new=(unit [=zest wic=(set weft)])]
        [(~(get by a) name) (~(get by b) name)]
      ?~  new  ~[[%zest name %dead]]
      =/  waited=(set weft)  ?~(old ~ wic.u.old)
      =/  kernels=(list wave)
        %+  weld
          (turn ~(tap in (~(dif in wic.u.new) waited)) |=(=weft `wave`[%wait name weft]))
        (turn ~(tap in (~(dif in waited) wic.u.new)) |=(=weft `wave`[%warp name weft]))
      ?:  &(?=(^ old) =(zest.u.old zest.u.new))  kernels
      [[%zest name zest.u.new] kernels]
    %+  weld  (over (~(dif by b) a) changes)
    (weld (over (~(dif by a) b) changes) (over (~(int by a) b) changes))
  --
--
