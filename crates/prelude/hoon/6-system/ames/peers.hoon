::  What Ames knows of other ships.
|%
::  $qos: How the link to a ship stands, and when it last answered.
+$  qos
  $~  [%unborn *@da]
  [?(%live %dead %unborn) last-contact=@da]
::  $ship-state: Another ship, before or after its keys are known.
+$  ship-state
  $+  ship-state
  $%([%alien alien-agenda] [%known peer-state])
::  $alien-agenda: What waits for a ship's keys.
+$  alien-agenda
  $+  alien-agenda
  $:  messages=(list [=duct =plea])
      packets=(set =blob)
      keens=(jug [path ints] duct)
      chums=(jug [path ints] duct)
  ==
::  $peer-state: A ship whose keys are known, with its flows.
+$  peer-state
  $+  peer-state
  $:  [=symmetric-key =life =rift =public-key sponsor=ship]
      route=(unit [direct=? =lane])
      =qos
      =ossuary
      snd=(map bone message-pump-state)
      rcv=(map bone message-sink-state)
      nax=(set [=bone =message-num])
      closing=(set bone)
      corked=(set bone)
      keens=(map path keen-state)
      =chain
      tip=(jug =user=path [duct =ames=path])
      halt=(set bone)
  ==
::  $ossuary: Which duct each flow belongs to.
+$  ossuary  [=next=bone by-duct=(map duct bone) by-bone=(map bone duct)]
::  $message-pump-state: The sending end of a flow.
+$  message-pump-state
  $+  message-pump-state
  $:  current=_`message-num`1
      next=_`message-num`1
      unsent-messages=(qeu message)
      unsent-fragments=(list static-fragment)
      queued-message-acks=(map message-num ack)
      =packet-pump-state
  ==
::  A fragment that is ready to be sent.
+$  static-fragment  [=message-num num-fragments=fragment-num =fragment-num =fragment]
::  $packet-pump-state: The packets of a flow that have had no answer yet.
+$  packet-pump-state
  $+  packet-pump-state
  $:  next-wake=(unit @da)
      live=((mop live-packet-key live-packet-val) lte-packets)
      metrics=pump-metrics
  ==
::  Was packet a sent no later than packet b?
++  lte-packets
  |=  [a=live-packet-key b=live-packet-key]
  ^-  ?
  ?:(=(-.a -.b) (lte +.a +.b) (lth -.a -.b))
::  $pump-metrics: The measures by which a flow paces its packets.
+$  pump-metrics  [rto=_~s1 rtt=_~s1 rttvar=_~s1 ssthresh=_10.000 cwnd=_1 counter=@ud]
::  A packet in flight.
+$  live-packet  [key=live-packet-key val=live-packet-val]
::  Which fragment of which message a packet holds.
+$  live-packet-key  [=message-num =fragment-num]
::  A packet's contents, and how its sending has gone.
+$  live-packet-val  [packet-state num-fragments=fragment-num =fragment]
::  When and how often a packet was sent, and how often a later one overtook it.
+$  packet-state  [last-sent=@da tries=_1 skips=@ud]
::  $message-sink-state: The receiving end of a flow.
+$  message-sink-state
  $+  message-sink-state
  $:  last-acked=message-num
      last-heard=message-num
      pending-vane-ack=(qeu [=message-num message=*])
      live-messages=(map message-num partial-rcv-message)
      nax=(set message-num)
  ==
::  $partial-rcv-message: A message of which only some fragments have come.
+$  partial-rcv-message
  [num-fragments=fragment-num num-received=fragment-num fragments=(map fragment-num fragment)]
::  A remote read in progress.
+$  keen-state
  $+  keen-state
  $:  wan=((mop @ud want) lte)
      nex=(list want)
      hav=(list have)
      num-fragments=@ud
      num-received=@ud
      next-wake=(unit @da)
      listeners=(jug duct ints)
      metrics=pump-metrics
  ==
::  A fragment that a remote read still needs.
+$  want  [fra=@ud =hoot packet-state]
::  A fragment that a remote read has.
+$  have  [fra=@ud meow]
::  The one timer that retries all that has had no answer for long.
+$  dead-timer  [=duct =wire date=@da]
::  $axle: The whole state of Ames.
+$  axle
  $:  peers=(map ship ship-state)
      =unix=duct
      =life
      =rift
      =bug
      snub=[form=?(%allow %deny) ships=(set ship)]
      cong=[msg=_5 mem=_100.000]
      $=  dead
      $:  flow=[%flow (unit dead-timer)]
          chum=[%chum (unit dead-timer)]
          cork=[%cork (unit dead-timer)]
          rots=[%rots (unit dead-timer)]
      ==
      =server=chain
      priv=private-key
      chums=(map ship chum-state)
      core=_`?(%ames %mesa)`%ames
  ==
--
