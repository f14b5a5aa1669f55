::  The molds that all of Urbit shares: identities, data, events and versions.
|%
::  The version of Arvo that this library follows.
++  arvo  %235
::  The version of the vanes' interfaces that this library follows.
++  lull  %321
::  A kernel component and its version.
+$  weft  [lal=@tas num=@ud]
::  The versions of a kernel's components.
+$  wynn  (list weft)
::  An identity on the network.
+$  ship  @p
::  The revision of a ship's keys.
+$  life  @ud
::  How often a ship has been reset.
+$  rift  @ud
::  The number of a message flow.
+$  bone  @ud
::  An agent on a ship.
+$  dock  (pair @p term)
::  Some ships, or ~ for everyone.
+$  gang  (unit (set ship))
::  A sender and a receiver.
+$  sock  (pair ship ship)
::  A sender, a receiver and the origin of the message.
+$  sack  (trel ship ship path)
::  A subscription: its flow, subscriber and path.
+$  sink  (trel bone ship path)
::  An identity, a time and some entropy.
+$  mien  [our=ship now=@da eny=@uvJ]
::  A domain name, top level first.
+$  turf  (list @t)
::  The name of a data type.
+$  mark  @tas
::  A value labelled with its mark.
++  cask  |$([a] (pair mark a))
::  A vase labelled with its mark.
+$  cage  (cask vase)
::  An untyped noun labelled with its mark.
+$  page  (cask)
::  A value with its type.
++  hypo  |$([a] (pair type a))
::  A vase as an untyped pair.
+$  meta  (pair)
::  A vase, typed or not.
+$  maze  (each vase meta)
::  A size in bytes and the bytes, first byte lowest.
+$  octs  (pair @ud @)
::  Bytes with their MIME type.
+$  mime  (pair mite octs)
::  A JSON value; ~ is null, and a number keeps its text.
+$  json
  $@  ~
  $%  [%a p=(list json)]
      [%b p=?]
      [%o p=(map @t json)]
      [%n p=@ta]
      [%s p=@t]
  ==
::  The label on a request, which comes back with its response.
+$  wire  path
::  The chain of requests that caused an event.
+$  duct  (list wire)
::  A tagged event or effect.
+$  card  (cask)
::  An event and where it came from.
+$  ovum  [=wire =card]
::  The kind of a failure, and its trace.
+$  goof  [mote=term =tang]
::  A labelled noun, or a group of them, for a memory report.
+$  mass  $~($+|+~ (pair cord (each * (list mass))))
::  An effect: pass on the request a, or give back the response b.
++  wind
  |$  [a b]
  $%  [%pass p=path q=a]
      [%slip p=a]
      [%give p=b]
  ==
::  A task, or a noun that has yet to be checked as one.
++  hobo  |$([a] $?($%([%soft p=*]) a))
--
