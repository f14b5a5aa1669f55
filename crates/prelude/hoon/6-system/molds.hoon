::  The molds that all of Urbit shares: identities, data, events and versions.
|%
::  The version of Arvo that this library follows.
++  arvo  %235
::  The version of the vanes' interfaces that this library follows.
++  lull  %321
::  A landmark in Arvo: libraries name it in jet hints, as in ~%  %name  ..part  ~.
++  part  ~
::  The molds of Ethereum.
++  ethereum-types
  |%
  ::  An account or a contract.
  ++  address  @ux
  ::  Where an event is in the chain.
  +$  event-id  [block=@ud log=@ud]
  ::  Some events, by their places.
  ++  events  (set event-id)
  --
::  $weft: A kernel component and its version.
+$  weft  [lal=@tas num=@ud]
::  $wynn: The versions of a kernel's components.
+$  wynn  (list weft)
::  $ship: An identity on the network.
+$  ship  @p
::  The revision of a ship's keys.
+$  life  @ud
::  How often a ship has been reset.
+$  rift  @ud
::  $bone: The number of a message flow.
+$  bone  @ud
::  $dock: An agent on a ship.
+$  dock  (pair @p term)
::  $gang: Some ships, or ~ for everyone.
+$  gang  (unit (set ship))
::  A sender and a receiver.
+$  sock  (pair ship ship)
::  A sender, a receiver and the origin of the message.
+$  sack  (trel ship ship path)
::  $sink: A subscription: its flow, subscriber and path.
+$  sink  (trel bone ship path)
::  $mien: An identity, a time and some entropy.
+$  mien  [our=ship now=@da eny=@uvJ]
::  A domain name, top level first.
+$  turf  (list @t)
::  $mark: The name of a data type.
+$  mark  @tas
::  A value labelled with its mark.
++  cask  |$([a] (pair mark a))
::  $cage: A vase labelled with its mark.
+$  cage  (cask vase)
::  $page: An untyped noun labelled with its mark.
+$  page  (cask)
::  A value with its type.
++  hypo  |$([a] (pair type a))
::  $meta: A vase as an untyped pair.
+$  meta  (pair)
::  $maze: A vase, typed or not.
+$  maze  (each vase meta)
::  A size in bytes and the bytes, first byte lowest.
+$  octs  (pair @ud @)
::  Bytes with their MIME type.
+$  mime  (pair mite octs)
::  $json: A JSON value; ~ is null, and a number keeps its text.
+$  json
  $@  ~                     ::  null
  $%  [%a p=(list json)]    ::  array
      [%b p=?]              ::  boolean
      [%o p=(map @t json)]  ::  object
      [%n p=@ta]            ::  number
      [%s p=@t]             ::  string
  ==
::  $wire: The label on a request, which comes back with its response.
+$  wire  path
::  $duct: The chain of requests that caused an event.
+$  duct  (list wire)
::  $card: A tagged event or effect.
+$  card  (cask)
::  $ovum: An event and where it came from.
+$  ovum  [=wire =card]
::  $goof: The kind of a failure, and its trace.
+$  goof  [mote=term =tang]
::  $mass: A labelled noun, or a group of them, for a memory report.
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
