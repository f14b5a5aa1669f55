::  Wraps an agent so that :name +dbug prints its state: %-(agent:dbug your-agent).
|%
::  What to print.
+$  poke
  $%  [%bowl ~]
      [%state grab=cord]
      [%incoming =about]
      [%outgoing =about]
  ==
::  Which subscriptions to print.
+$  about
  $@  ~
  $%  [%ship =ship]
      [%path =path]
      [%wire =wire]
      [%term =term]
  ==
::  The agent, with the %dbug poke and the /dbug reads added.
++  agent
  |=  inner=agent:gall
  ^-  agent:gall
  !.
  |_  =bowl:gall
  +*  app  ~(. inner bowl)
  ++  on-init   (rewrap on-init:app)
  ++  on-save   ^-(vase on-save:app)
  ++  on-load   |=(old=vase (rewrap (on-load:app old)))
  ++  on-watch  |=(=path (rewrap (on-watch:app path)))
  ++  on-leave  |=(=path (rewrap (on-leave:app path)))
  ++  on-agent  |=(news=[wire sign:agent:gall] (rewrap (on-agent:app news)))
  ++  on-arvo   |=(news=[wire sign-arvo] (rewrap (on-arvo:app news)))
  ++  on-fail   |=(error=[term tang] (rewrap (on-fail:app error)))
  ++  on-poke
    |=  [=mark =vase]
    ^-  step:agent:gall
    ?.  =(%dbug mark)  (rewrap (on-poke:app mark vase))
    =/  shout  slog
    ((shout(pri 1) (inspect inner bowl !<(poke vase))) (rewrap ~ inner))
  ++  on-peek
    |=  =path
    ^-  (unit (unit cage))
    ?.  ?=([@ %dbug *] path)  (on-peek:app path)
    :-  ~
    ?+  [i.path t.t.path]  ~
      [%x %subscriptions ~]  `[%noun !>([wex.bowl sup.bowl])]
      [%x %state ~]          `[%noun !>(on-save:app)]
      [%u ~]                 `[%noun !>(&)]
    ==
  --
::  A step of the inner agent as a step of the wrapped one.
++  rewrap
  |=  [cards=(list card:agent:gall) next=agent:gall]
  ^-  step:agent:gall
  [cards (agent next)]
::  The lines that answer a request.
++  inspect
  |=  [inner=agent:gall =bowl:gall request=poke]
  ^-  tang
  ?-  -.request
    %state     ~[(sell (query ~(. inner bowl) bowl grab.request))]
    %bowl      ~[>bowl<]
    %outgoing  (or-none (subscriptions wex.bowl about.request))
    %incoming  (or-none (subscribers sup.bowl about.request))
  ==
::  Run Hoon on the state. An agent may answer /x/dbug/state with what to show in its place.
++  query
  |=  [app=agent:gall =bowl:gall source=cord]
  ^-  vase
  =/  offer  (mule |.((on-peek:app /x/dbug/state)))
  =/  state=vase  ?:(?=([%& ~ ~ *] offer) q.u.u.p.offer on-save:app)
  ?:  =('' source)  state
  (slap (slop state !>([bowl=bowl ..zuse])) (ream source))
::  A line for each subscriber that matches, by path.
++  subscribers
  |=  [all=bitt:gall =about]
  ^-  tang
  =/  rows=(list [=path from=ship =duct])
    (turn ~(tap by all) |=([=duct from=ship =path] [path from duct]))
  =-  (turn (sort - aor) |=(row=[path=path from=ship duct=duct] >row<))
  %+  skim  rows
  |=  [on=path from=ship =duct]
  ^-  ?
  ?-  about
    ~          &
    [%term *]  ~|('a subscriber has no name; ask by %ship, %path or %wire' !!)
    [%ship *]  =(from ship.about)
    [%wire *]  (lien duct (curr contains wire.about))
    [%path *]  (contains on path.about)
  ==
::  A line for each subscription that matches, by wire.
++  subscriptions
  |=  [all=boat:gall =about]
  ^-  tang
  =/  row  ,[wire=wire agnt=[ship term] path=path ackd=?]
  =/  rows=(list row)
    %+  turn  ~(tap by all)
    |=([[=wire =dock] acked=? =path] [wire dock path acked])
  =-  (turn (sort - aor) |=(=row >row<))
  %+  skim  rows
  |=  row
  ^-  ?
  ?-  about
    ~          &
    [%term *]  =(+.agnt term.about)
    [%ship *]  =(-.agnt ship.about)
    [%wire *]  (contains wire wire.about)
    [%path *]  (contains path path.about)
  ==
::  Is one path a stretch of another?
++  contains
  |=  [whole=path part=path]
  ^-  ?
  !=(~ (find part whole))
::  The lines, or a line that says there are none.
++  or-none
  |=  lines=tang
  ^-  tang
  ?.(=(~ lines) lines ~['no matching subscriptions'])
--
