::  Short ways for an agent to write its cards: ~(. agentio bowl).
=>  |%
    +$  card  card:agent:gall
    --
|_  =bowl:gall
::  The path that reads from a desk or an agent of this ship, now.
++  scry
  |=  [desk=@tas =path]
  ^-  ^path
  [(scot %p our.bowl) desk (scot %da now.bowl) path]
::  An update for the subscribers of some paths.
++  fact
  |=  [=cage paths=(list path)]
  ^-  card
  [%give %fact paths cage]
::  An update for the subscriber that is arriving.
++  fact-init  |=(=cage ^-(card (fact cage ~)))
::  An update for every subscriber, if there are any.
++  fact-all
  |=  =cage
  ^-  (unit card)
  ?:  =(~ sup.bowl)  ~
  =/  watched=(list path)  (turn ~(val by sup.bowl) tail)
  (some (fact cage ~(tap in (silt watched))))
::  End the subscriptions on some paths.
++  kick  |=(paths=(list path) ^-(card [%give %kick paths ~]))
::  End one ship's subscriptions on some paths.
++  kick-only  |=([=ship paths=(list path)] ^-(card [%give %kick paths ~ ship]))
::  A last update for the subscribers of a path.
++  fact-kick  |=([=path =cage] ^-((list card) ~[(fact cage path ~) (kick path ~)]))
::  The only update for the subscriber that is arriving.
++  fact-init-kick  |=(=cage ^-((list card) ~[(fact-init cage) (kick ~)]))
::  Requests on a wire.
++  pass
  |_  =wire
  ::  Ask something of a vane.
  ++  arvo  |=(=note-arvo ^-(card [%pass wire %arvo note-arvo]))
  ::  Set a timer.
  ++  wait  |=(p=@da ^-(card (arvo [%b %wait p])))
  ::  Cancel a timer.
  ++  rest  |=(p=@da ^-(card (arvo [%b %rest p])))
  ::  Serve a URL with an agent.
  ++  connect  |=([=binding:eyre app=term] ^-(card (arvo [%e %connect binding app])))
  ::  Follow which desks are live.
  ++  tire  ^-(card (arvo [%c %tire ~ ~]))
  ::  Read from a ship's files.
  ++  warp  |=([wer=ship =riff:clay] ^-(card (arvo [%c %warp wer riff])))
  ::  Read from this ship's files.
  ++  warp-our  |=(=riff:clay ^-(card (warp our.bowl riff)))
  ::  Read from the agent's own desk: as it is, or when it next changes.
  ++  warp-slim
    |=  [genre=?(%sing %next) =care:clay =path]
    ^-  card
    =/  [* =desk =case]  byk.bowl
    ?-  genre
      %sing  (warp-our desk ~ %sing care case path)
      %next  (warp-our desk ~ %next care case path)
    ==
  ::  Command an agent.
  ++  poke  |=([=dock =cage] ^-(card [%pass wire %agent dock [%poke cage]]))
  ::  Command an agent of this ship.
  ++  poke-our  |=([app=term =cage] ^-(card (poke [our.bowl app] cage)))
  ::  Command this agent.
  ++  poke-self  |=(=cage ^-(card (poke [our dap]:bowl cage)))
  ::  The wire, or one made from the path if it is empty.
  ++  watch-wire  |=(=path ^-(^path ?:(=(/ wire) [%agentio-watch path] wire)))
  ::  Subscribe to an agent.
  ++  watch
    |=  [=dock =path]
    ^-  card
    [%pass (watch-wire path) %agent dock [%watch path]]
  ::  Subscribe to an agent of this ship.
  ++  watch-our  |=([app=term =path] ^-(card (watch [our.bowl app] path)))
  ::  End the subscription on the wire.
  ++  leave  |=(=dock ^-(card [%pass wire %agent dock [%leave ~]]))
  ::  End the subscription on the wire to an agent of this ship.
  ++  leave-our  |=(app=term ^-(card (leave [our.bowl app])))
  ::  End the subscription that +watch made for a path.
  ++  leave-path  |=([=dock =path] ^-(card (~(leave pass (watch-wire path)) dock)))
  --
--
