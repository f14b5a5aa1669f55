::  What an agent does in the arms that it leaves out: ~(. (default-agent this %|) bowl).
::  An arm that only crashes declares no product, so that its call fits any type.
/+  skeleton
|*  [agent=* help=*]
?.  ?=(%& help)
  |_  =bowl:gall
  ::  Start with the state as it is.
  ++  on-init  ^-([~ _agent] [~ agent])
  ::  Save nothing.
  ++  on-save  ^-(vase !>(~))
  ::  Forget the old state.
  ++  on-load  |=(old-state=vase ^-([~ _agent] [~ agent]))
  ::  Let a subscriber go.
  ++  on-leave  |=(path ^-([~ _agent] [~ agent]))
  ::  Print an error, and go on.
  ++  on-fail
    |=  [=term =tang]
    ^-  [~ _agent]
    ((slog [%leaf "error in {<dap.bowl>}"] (sell !>(term)) tang) [~ agent])
  ::  Refuse a command.
  ++  on-poke
    |=  =cage
    ~|("unexpected poke to {<dap.bowl>} with mark {<p.cage>}" !!)
  ::  Refuse a read.
  ++  on-peek
    |=  =path
    ~|("unexpected scry into {<dap.bowl>} on path {<path>}" !!)
  ::  Refuse a subscriber.
  ++  on-watch
    |=  =path
    ~|("unexpected subscription to {<dap.bowl>} on path {<path>}" !!)
  ::  Print a refusal, ignore an acceptance or a kick, and crash on a fact.
  ++  on-agent
    |=  [=wire =sign:agent:gall]
    ^-  (quip card:agent:gall _agent)
    =*  place  "{<dap.bowl>} on wire {<wire>}"
    ?:  ?=(%fact -.sign)
      ~|  (weld "unexpected subscription update to " place)
      ~|("with mark {<p.cage.sign>}" !!)
    ?.  ?=([?(%poke-ack %watch-ack) ^] sign)  [~ agent]
    =/  request=tape  ?:(?=(%poke-ack -.sign) "poke" "subscribe")
    ((slog [%leaf "{request} failed from {place}"] u.p.sign) [~ agent])
  ::  Crash on a vane's response.
  ++  on-arvo
    |=  [=wire =sign-arvo]
    =/  vane  -.sign-arvo
    ~|("unexpected system response {<vane>} to {<dap.bowl>} on wire {<wire>}" !!)
  --
~|(%default-agent-helpfully-crashing skeleton)
