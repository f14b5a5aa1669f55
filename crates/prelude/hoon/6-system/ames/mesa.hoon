::  Mesa, the protocol in which every message is read from its sender's namespace.
|%
::  The mold of a message: an answer, a read or a command.
++  mess
  =>  |%
      ::  A signature, or a code made with a shared key.
      +$  auth  (each @uxJ @uxH)
      ::  What is at a path: nothing, or a page.
      +$  gage  $@(~ page)
      ::  A path on a ship, and what is there.
      +$  sage  (pair spar gage)
      --
  $%([%page (trel spar auth @)] [%peek spar] [%poke (pair spar sage)])
::  The molds of a packet.
++  pact
  |%
  ::  A fragment's number.
  +$  frag  @udG
  ::  A ship, in at most 128 bits.
  +$  ship  @pH
  ::  A count of resets, in at most 32 bits.
  +$  rift  @udF
  ::  The size of the fragments, as a power of two.
  +$  bloq  @D
  ::  Which fragment of which path on which ship.
  +$  name  [[her=ship rif=rift] [boq=bloq wan=$@(~ [typ=?(%auth %data) fag=frag])] pat=path]
  ::  The proof of a whole message, or two hashes of its tree.
  +$  auth  (each auth:mess (unit (pair @uxI @uxI)))
  ::  A fragment, with its proof and the size of its message.
  +$  data  [tob=@ud aut=auth dat=@]
  ::  A galaxy, or an IP address and a port.
  +$  lane  $@(@ux $%([%if p=@ifF q=@udE] [%is p=@isH q=@udE]))
  ::  Shorter ways to the sender.
  +$  next  (list lane)
  ::  A packet, and how many relays it has passed.
  +$  pact
    $:  hop=@ud
        $%([%page =name =data =next] [%poke ack=name pok=name =data] [%peek =name])
    ==
  --
::  Who may read a path: anyone, the holders of a key, or one ship.
+$  space
  $~  none/~
  $%  [%none ~]
      [%publ =life]
      [%shut kid=@ key=@uxI]
      [%chum =server=life client=ship =client=life key=@]
  ==
::  $load: What a path in a flow holds.
+$  load  ?(%poke %ack %naxp %cork)
::  $dire: A flow's direction: responses go back, and requests forward.
+$  dire  ?(%bak %for)
::  One direction of a flow.
+$  side  [=bone =dire]
::  $ints: What a reader wants to hear of: the answer in either form, or its progress.
+$  ints  ?(%sage %tune [%rate boq=@ud feq=@ud])
::  How far a read has come.
+$  rate  $@(~ [boq=@ud fag=@ud tot=@ud])
::  A request or a response.
+$  mesa-message
  $~  [%plea *plea]
  $>(?(%plea %boon) message)
::  A ship's keys and sponsor.
+$  azimuth-state  [=symmetric-key =life =rift =public-key sponsor=ship]
::  A ship that speaks Mesa, after or before its keys are known.
+$  chum-state
  $+  chum-state
  $%([%known fren-state] [%alien ovni-state])
::  What waits for such a ship's keys.
+$  ovni-state
  $+  ovni-state
  $:  pokes=(list [=duct message=mesa-message])
      peeks=(jug [path ints] duct)
      chums=(jug [path ints] duct)
  ==
::  Such a ship with its keys and its flows.
+$  fren-state
  $:  azimuth-state
      lane=(unit [hop=@ =lane:pact])
      =qos
      corked=(set side)
      =ossuary
      flows=(map side flow-state)
      pit=(map path request-state)
      =client=chain
      tip=(jug =user=path [duct =ames=path])
      weir=(jug side [tag=term data=*])
  ==
::  A read that has had no whole answer yet.
+$  request-state  [for=(jug duct ints) pay=(unit path) ps=(unit pact-state)]
::  The fragments that have come, and the hashes that will check the rest.
++  pact-state
  $:  los=[leaves=@ud counter=@ud pairs=(map @ud [l=@ux r=@ux])]
      fags=(list @)
  ==
::  The messages of one flow, going out and coming in.
+$  flow-state
  $:  closing=?(%.y %.n)
      line=@ud
      halt=?(%.y %.n)
      $=  snd
      $:  %outbound
          loads=((mop ,@ud mesa-message) lte)
          next=_1
          send-window-max=_1
          send-window=_1
          acks=((mop ,@ud ack) lte)
      ==
      rcv=[%incoming last-acked=@ud pending-ack=_`?`%.n nax=(map seq=@ud error)]
  ==
--
