::  Says when a plant needs water, in the log and to the subscribers of /thirsty.
/+  default-agent, dbug
|%
+$  card     card:agent:gall
+$  plant    [every=@dr thirsty=?]
+$  state-0  [%0 plants=(map term plant)]
+$  action   $%([%add name=term every=@dr] [%water name=term])
--
=|  state-0
=*  state  -
%-  agent:dbug
^-  agent:gall
|_  =bowl:gall
+*  this  .
    def   ~(. (default-agent this %|) bowl)
++  on-init  on-init:def
++  on-save  !>(state)
++  on-load  |=(old=vase ^-((quip card _this) `this(state !<(state-0 old))))
++  on-poke
  |=  [=mark =vase]
  ^-  (quip card _this)
  ?.  =(%noun mark)  (on-poke:def mark vase)
  =/  act  !<(action vase)
  =/  [name=term every=@dr]
    ?-  -.act
      %add    +.act
      %water  =/  old=plant  ~|([%no-plant name.act] (~(got by plants) name.act))
              ?>  thirsty.old
              [name.act every.old]
    ==
  :-  [%pass /dry/[name] %arvo %b %wait (add now.bowl every)]~
  this(plants (~(put by plants) name [every |]))
++  on-arvo
  |=  [=wire sign=sign-arvo]
  ^-  (quip card _this)
  ?.  ?=([%dry @ ~] wire)  (on-arvo:def wire sign)
  =/  name=term  i.t.wire
  ~&  [%thirsty name]
  :-  [%give %fact ~[/thirsty] %noun !>(name)]~
  this(plants (~(jab by plants) name |=(old=plant old(thirsty &))))
++  on-watch
  |=  =path
  ^-  (quip card _this)
  ?:(=(/thirsty path) `this (on-watch:def path))
++  on-peek
  |=  =path
  ^-  (unit (unit cage))
  ?.  =(/x/thirsty path)  (on-peek:def path)
  =/  names=(list term)
    (murn ~(tap by plants) |=([name=term plant] ?.(thirsty ~ `name)))
  ``noun+!>(`(list term)`(sort names aor))
++  on-leave  on-leave:def
++  on-agent  on-agent:def
++  on-fail   on-fail:def
--
