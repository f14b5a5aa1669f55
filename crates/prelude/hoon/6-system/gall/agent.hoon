::  The shape of an agent, and what it knows of the world.
|%
::  An agent's name.
+$  dude  term
::  An agent on a ship.
+$  gill  (pair ship term)
::  An agent in a desk.
+$  well  (pair desk term)
::  An agent's subscribers.
+$  bitt  (map duct (pair ship path))
::  An agent's subscriptions.
+$  boat  (map [=wire =ship =term] [acked=? =path])
::  The nonces of an agent's subscriptions.
+$  boar  (map [=wire =ship =term] nonce=@)
::  The revisions that an agent has published at a path.
+$  fans  ((mop @ud (pair @da (each page @uvI))) lte)
::  A published path that only some may read.
+$  coop  spur
::  $bowl: What an agent knows of the world during an event.
+$  bowl
  $+  gall-agent-bowl
  $:  [our=ship src=ship dap=term sap=path]
      [wex=boat sup=bitt sky=(map path fans)]
      [act=@ud eny=@uvJ now=@da byk=beak]
  ==
::  The mold of an agent: a door on a bowl, with ten arms.
++  agent
  =<  form
  |%
  ::  Effects, and the agent's next state.
  +$  step  (quip card form)
  ::  An effect of an agent.
  +$  card  $+(gall-agent-card (wind note gift))
  ::  A request that an agent passes on.
  +$  note
    $+  gall-agent-note
    $%  [%agent [=ship name=term] =task]
        [%arvo note-arvo]
        [%pyre =tang]
        [%grow =spur =page]
        [%tomb =case =spur]
        [%cull =case =spur]
        [%tend =coop =path =page]
        [%germ =coop]
        [%snip =coop]
        [%keen secret=? spar:ames]
    ==
  ::  $task: A request to another agent.
  +$  task
    $+  gall-agent-task
    $%  [%watch =path]
        [%watch-as =mark =path]
        [%leave ~]
        [%poke =cage]
        [%poke-as =mark =cage]
    ==
  ::  $gift: A response that an agent gives.
  +$  gift
    $+  gall-agent-gift
    $%  [%fact paths=(list path) =cage]
        [%kick paths=(list path) ship=(unit ship)]
        [%watch-ack p=(unit tang)]
        [%poke-ack p=(unit tang)]
    ==
  ::  A response from another agent.
  +$  sign
    $+  gall-agent-sign
    $%  [%poke-ack p=(unit tang)]
        [%watch-ack p=(unit tang)]
        [%fact =cage]
        [%kick ~]
    ==
  ::  The ten arms of an agent.
  +$  form
    $_  ^|
    |_  bowl
    ::  Start for the first time.
    ++  on-init   *(quip card _^|(..on-init))
    ::  Hand over the state before an upgrade.
    ++  on-save   *vase
    ::  Take up the state after an upgrade.
    ++  on-load   |~(old-state=vase *(quip card _^|(..on-init)))
    ::  Handle a command.
    ++  on-poke   |~([mark vase] *(quip card _^|(..on-init)))
    ::  Accept a subscriber.
    ++  on-watch  |~(path *(quip card _^|(..on-init)))
    ::  Lose a subscriber.
    ++  on-leave  |~(path *(quip card _^|(..on-init)))
    ::  Answer a read.
    ++  on-peek   |~(path *(unit (unit cage)))
    ::  Handle a response from an agent.
    ++  on-agent  |~([wire sign] *(quip card _^|(..on-init)))
    ::  Handle a response from a vane.
    ++  on-arvo   |~([wire sign-arvo] *(quip card _^|(..on-init)))
    ::  Handle a crash.
    ++  on-fail   |~([term tang] *(quip card _^|(..on-init)))
    --
  --
--
