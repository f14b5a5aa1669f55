::  Messages, and the packets that carry them.
|%
::  The version of the packets' format.
++  protocol-version  `?(%0 %1 %2 %3 %4 %5 %6 %7)`%0
::  $blob: A packet as bytes.
+$  blob  @uxblob
::  The number of a message flow.
+$  bone  @udbone
::  A request, a response, or the reason for a refusal.
+$  message  $%([%plea plea] [%boon payload=*] [%naxplanation =message-num =error])
::  A message's place in its flow.
+$  message-num  @udmessagenum
::  A message as bytes.
+$  message-blob  @udmessageblob
::  The part of a message that fits in one packet.
+$  fragment  @uwfragment
::  A fragment's place in its message.
+$  fragment-num  @udfragmentnum
::  $ack: Whether a message was accepted.
+$  ack  $%([%ok ~] [%nack ~] [%naxplanation =error])
::  $dyad: A sender and a receiver.
+$  dyad  [sndr=ship rcvr=ship]
::  $shot: A packet, with its header read.
+$  shot
  $:  dyad
      req=?
      sam=?
      sndr-tick=@ubC
      rcvr-tick=@ubC
      origin=(unit @uxaddress)
      content=@uxcontent
  ==
::  $rank: The code for the width of a ship's name in a packet.
+$  rank  ?(%0b0 %0b1 %0b10 %0b11)
::  $hoot: A request for part of a remote read, as bytes.
+$  hoot  @uxhoot
::  $yowl: The answer to such a request, as bytes.
+$  yowl  @uxyowl
::  $hunk: A run of fragments: its start and its length.
+$  hunk  [lop=@ len=@]
::  $peep: A request for one fragment of a remote read.
+$  peep  [=path num=@ud]
::  $wail: Such a request with its version.
+$  wail  $%([%0 peep])
::  $meow: One signed fragment of the answer to a remote read.
+$  meow  [sig=@ux num=@ud dat=@ux]
::  $purr: A request for a fragment, with its answer.
+$  purr  [peep meow]
--
