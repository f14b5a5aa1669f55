::  What others ask about keys, and hear.
|%
::  Signatures.
++  pki
  ^?
  |%
  ::  A key's fingerprint.
  +$  hand  @uvH
  ::  A ship at one revision of its keys.
  +$  mind  [who=ship lyf=life]
  ::  A name in ASCII and in Unicode.
  +$  name  (pair @ta @t)
  ::  A signature.
  +$  oath  @
  ::  A value, and the ships that signed it.
  ++  tale  |$([typ] [dat=typ syg=(map ship (pair life oath))])
  --
::  What a ship boots from.
+$  seed  [who=ship lyf=life key=ring sig=(unit oath:pki)]
::  $feed: The contents of a key file, in any of its formats.
+$  feed
  $^  $%  [[%1 ~] who=ship kyz=(list [lyf=life key=ring])]
          [[%2 ~] who=ship ryf=rift kyz=(list [lyf=life key=ring])]
      ==
  seed
::  What a ship is told of itself and the network as it first boots.
+$  dawn-event
  $:  =feed
      spon=(list [=ship point:azimuth-types])
      czar=(map ship [=rift =life =pass])
      turf=(list turf)
      bloq=@ud
      node=(unit purl:eyre)
  ==
::  News of ships' public keys.
+$  public-keys-result
  $%([%full points=(map ship point)] [%diff who=ship =diff:point] [%breach who=ship])
::  $task: A request to Jael.
+$  task
  $~  [%vega ~]
  $%  [%dawn dawn-event]
      [%fake =ship]
      [%listen whos=(set ship) =source]
      [%meet =ship =life =pass]
      [%moon =ship =udiff:point]
      [%nuke whos=(set ship)]
      [%private-keys ~]
      [%public-keys ships=(set ship)]
      [%rekey =life =ring]
      [%resend ~]
      [%ruin ships=(set ship)]
      $>(%trim vane-task)
      [%turf ~]
      $>(%vega vane-task)
      $>(%plea vane-task)
      [%step ~]
  ==
::  $gift: A response from Jael.
+$  gift
  $%  [%done error=(unit error:ames)]
      [%boon payload=*]
      [%private-keys =life vein=(map life ring)]
      [%public-keys =public-keys-result]
      [%turf turf=(list turf)]
  ==
--
