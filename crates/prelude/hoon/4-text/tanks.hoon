::  Tanks as lines of text.
|%
::  Lay out a tank from column tab, keeping within edg columns where it can.
++  wash
  |=  [[tab=@ edg=@] tac=tank]
  ^-  wall
  ~>(%native.'wash' !!)

::  Render a tank.
++  re
  =>  |%
      ::  A tank on one line.
      ++  flat
        |=  tac=tank
        ^-  tape
        ~>(%native.'flat:re' !!)
      --
  |_  tac=tank
  ::  The tank on one line, however long.
  ++  ram
    ^-  tape
    (flat tac)

  ::  The tank's lines, from column tab and within edg columns.
  ++  win
    |=  [tab=@ud edg=@ud]
    ^-  wall
    (wash [tab edg] tac)
  --

::  A tank from a cord, or from a style and a noun, such as [%d 1.000]. Prefer +sell.
++  show
  |=  vem=*
  |^  ^-  tank
      ?@  vem  (escaped vem)
      =/  [style=* body=*]  vem
      ?+  style  !!
        ~           [%leaf (zing `wall`~["'" (mesc ;;(tape body)) "'"])]
        %a          (escaped ;;(@ body))
        %k          ;;(tank body)
        %h          (smyt ;;(path body))
        %l          [%rose ["." "" ""] (turn (items body) limb)]
        %b          (atoms body |=(a=@ ~(rub at a)))
        %d          (atoms body |=(a=@ ~(rud at a)))
        %p          (atoms body |=(a=@ ~(rup at a)))
        %q          (atoms body |=(a=@ ~(r at a)))
        %t          (atoms body |=(a=@ ~(rt at a)))
        %v          (atoms body |=(a=@ ~(ruv at a)))
        %x          (atoms body |=(a=@ ~(rux at a)))
        %r          (group ' ' '{' '}' body)
        %z          (group '' '' '' body)
        [%r @]      (group ' ' (end 3 +.style) (cut 3 [1 1] +.style) body)
        [%r @ @ @]  (group +<.style +>-.style +>+.style body)
        [%c @]      [%palm ["." "-" "" ""] ~[(escaped +.style) (show body)]]
        [%m @]      [%leaf (fill (trip +.style) (items body))]
      ::
          %o
        =/  place  ;;(spot body)
        =/  parts  ~[p.place p.p.q.place q.p.q.place p.q.q.place q.q.q.place]
        [%leaf (fill "%h::[%d %d].[%d %d]>" parts)]
      ==

  ::  A cord, with its unprintable bytes escaped.
  ++  escaped
    |=  text=@
    ^-  tank
    [%leaf (mesc (trip text))]

  ::  The heads along a noun's spine.
  ++  items
    |=  spine=*
    ^-  (list)
    ?@(spine ~ [-.spine $(spine +.spine)])

  ::  Several things to show, with marks between and around them.
  ++  group
    |=  [between=@ open=@ close=@ parts=*]
    ^-  tank
    =/  mark  |=(a=@ (mesc (trip a)))
    [%rose [(mark between) (mark open) (mark close)] (turn (items parts) show)]

  ::  A noun, with each atom in one format.
  ++  atoms
    |=  [whole=* format=$-(@ tape)]
    ^-  tank
    ?@  whole  [%leaf (format whole)]
    =/  rest=*  whole
    :+  %rose  [" " "[" "]"]
    |-  ^-  (list tank)
    ?@  rest  ~[(atoms rest format)]
    [(atoms -.rest format) $(rest +.rest)]

  ::  A template, in which % and a style take the next value.
  ++  fill
    |=  [template=tape values=(list)]
    ^-  tape
    ?~  template  ~
    ?.  =('%' i.template)  (weld (mesc ~[i.template]) $(template t.template))
    =/  [style=@ rest=tape]  ?~(t.template [0 ~] t.template)
    ?~  values  (weld "\\#" $(template rest))
    (weld ~(ram re (show style i.values)) $(template rest, values t.values))

  ::  One limb of a wing.
  ++  limb
    |=  step=*
    ^-  tank
    :-  %leaf
    ?+  step  "#"
      ~           "$"
      @           (mesc (trip step))
      [%& %1]     "."
      [%& @]      ['+' ~(rud at +.step)]
      [%| @ ~]    ","
      [%| @ ~ @]  (runt [+<.step '^'] (trip ?:(=(0 +>+.step) '$' +>+.step)))
    ==
  --
--
