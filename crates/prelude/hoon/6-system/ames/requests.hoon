::  What other vanes ask of the network, and hear from it.
|%
::  $spar: A path on a ship.
+$  spar  [=ship =path]
::  $error: Why a request was refused.
+$  error  [tag=@tas =tang]
::  $plea: A request to a vane on another ship.
+$  plea  [vane=@tas =path payload=*]
::  $address: A runtime's address for a ship.
+$  address  @uxaddress
::  $lane: The way to a ship: a galaxy, or an address.
+$  lane  (each @pC address)
::  $roar: A signed answer to a remote read.
+$  roar  (tale:pki:jael (pair path (unit (cask))))
::  $task: A request to Ames.
+$  task
  $%  [%hear =lane =blob]
      [%dear =ship =lane]
      [%cork =ship]
      [%tame =ship]
      [%kroc bones=(list [ship bone])]
      $>(%plea vane-task)
      [%deep =deep]
      [%stun =stun]
      [%keen sec=(unit [idx=@ key=@]) spar]
      [%chum spar]
      [%yawn spar]
      [%wham spar]
      [%plug =path]
      $>(%born vane-task)
      $>(%init vane-task)
      [%prod ships=(list ship)]
      [%sift ships=(list ship)]
      [%snub form=?(%allow %deny) ships=(list ship)]
      [%spew veb=(list verb)]
      [%cong msg=@ud mem=@ud]
      [%stir arg=@t]
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%mate (unit ship) dry=?]
      [%rege (unit ship) dry=?]
      [%load ?(%mesa %ames)]
      [%heer =lane:pact p=@]
      [%mess =mess]
      [%moke =space =spar =path]
      [%meek =space =spar]
      [%mage =space =spar]
      [%rate =spar rate]
      [%prog =spar task=$@(~ ?([%chum ~] [%keen kid=(unit @)])) feq=@ud]
      [%whey =spar boq=@ud]
      [%gulp path]
      $>(%halt deep)
      [%goad =ship]
  ==
::  $gift: A response from Ames.
+$  gift
  $~  lost/~
  $%  [%boon payload=*]
      [%noon id=* payload=*]
      [%done error=(unit error)]
      [%lost ~]
      [%send =lane =blob]
      [%nail =ship lanes=(list lane)]
      [%stub num=@ud key=@]
      [%near spar dat=(unit (unit page))]
      [%tune spar roar=(unit roar)]
      [%turf turfs=(list turf)]
      [%saxo sponsors=(list ship)]
      [%push p=(list lane:pact) q=@]
      [%sage =sage:mess]
      $>(%page mess)
      $>(%rate task)
  ==
::  $deep: Work that Ames puts off by sending it to itself.
+$  deep
  $%  [%nack =ship =nack=bone =message]
      [%sink =ship =target=bone naxplanation=[=message-num =error]]
      [%drop =ship =nack=bone =message-num]
      [%cork =ship =bone]
      [%kill =ship =bone]
      [%ahoy =ship =bone]
      [%prun =ship =user=path =duct =ames=path]
      [%halt =ship agent=term =bone]
  ==
::  $stun: The runtime's news of how a sponsor sees this ship's address.
+$  stun  $%([%stop =ship =lane] [%fail =ship =lane] [%once =ship =lane])
::  $verb: A topic that Ames can log.
+$  verb  ?(%snd %rcv %odd %msg %ges %for %rot %kay %fin %sun)
::  A flag for each topic, off by default.
+$  veb-all-off
  $:  snd=_`?`%.n  rcv=_`?`%.n  odd=_`?`%.n  msg=_`?`%.n  ges=_`?`%.n
      for=_`?`%.n  rot=_`?`%.n  kay=_`?`%.n  fin=_`?`%.n  sun=_`?`%.n
  ==
::  $bug: What to log, and for which ships.
+$  bug  [veb=veb-all-off ships=(set ship)]
--
