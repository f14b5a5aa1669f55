::  The molds of the web server, and of URLs.
|%
::  The molds of the web server and of URLs.
++  eyre
  ^?
  |%
  ::  A domain name or an IPv4 address.
  +$  host  (each turf @if)
  ::  A host that is this machine.
  +$  hoke  (each [%localhost ~] ?(%.0.0.0.0 %.127.0.0.1))
  ::  The start of a URL: whether it is secure, its port and its host.
  +$  hart  [p=? q=(unit @ud) r=host]
  ::  A URL's file extension and path.
  +$  pork  [p=(unit @ta) q=(list @t)]
  ::  A URL's query.
  +$  quay  (list [p=@t q=@t])
  ::  A whole URL.
  +$  purl  [p=hart q=pork r=quay]
  ::  A URL with its fragment.
  +$  purf  (pair purl (unit @t))
  ::  $quri: A URL, whole or relative.
  +$  quri  $%([%& p=purl] [%| p=pork q=quay])
  ::  The user's name in a URL.
  +$  user  knot
  ::  $meth: A request's verb, in the older form.
  +$  meth  ?(%conn %delt %get %head %opts %post %put %trac)
  ::  Headers by name.
  +$  math  (map @t (list @t))
  ::  Headers in order.
  +$  mess  (list [p=@t q=@t])
  ::  A request's verb, headers and body.
  +$  moth  [p=meth q=math r=(unit octs)]
  ::  A request to a parsed URL.
  +$  hiss  [p=purl q=moth]
  ::  $httq: A request to a URL as text.
  +$  httq  [p=meth q=@t r=(list [p=@t q=@t]) s=(unit octs)]
  ::  A response's status, headers and body.
  +$  httr  [p=@ud q=mess r=(unit octs)]
  ::  $address: A client's IP address.
  +$  address  $%([%ipv4 @if] [%ipv6 @is])
  ::  $inbound-request: A request as an agent receives it.
  +$  inbound-request  [authenticated=? secure=? =address =request:http]
  ::  $binding: The site and path that a handler serves.
  +$  binding  [site=(unit @t) path=(list @t)]
  ::  $generator: A generator that serves requests.
  +$  generator  [=desk path=(list @t) args=*]
  ::  $origin: The site that a cross-origin request comes from.
  +$  origin  @torigin
  ::  A stored response.
  +$  cache-entry  [auth=? body=$%([%payload =simple-payload:http])]
  ::  A request to Eyre.
  +$  task
    $~  [%vega ~]
    $%  [%request secure=? =address =request:http]
        [%request-local secure=? =address =request:http]
        [%cancel-request ~]
        [%connect =binding app=term]
        [%serve =binding =generator]
        [%disconnect =binding]
        [%approve-origin =origin]
        [%reject-origin =origin]
        [%set-response url=@t entry=(unit cache-entry)]
        [%vega ~]
    ==
  ::  A response from Eyre.
  +$  gift
    $%([%response =http-event:http] [%bound accepted=? =binding] [%grow =path])
  ::  Is an IPv4 address one that is not routed on the public internet?
  ++  reserved
    |=  a=@if
    ^-  ?
    ?:  |((lth a .1.0.0.0) (gte a .224.0.0.0))  &
    =/  blocks=(list [start=@if bits=@ud])
      :~  [.10.0.0.0 8]     [.100.64.0.0 10]  [.127.0.0.0 8]     [.169.254.0.0 16]
          [.172.16.0.0 12]  [.192.0.0.0 24]   [.192.0.2.0 24]    [.192.18.0.0 15]
          [.192.51.100.0 24]  [.192.88.99.0 24]  [.192.168.0.0 16]  [.203.0.113.0 24]
      ==
    (lien blocks |=([start=@if bits=@ud] (lth (mix a start) (bex (sub 32 bits)))))
  ::  Parse an IPv4 address.
  ++  ip4
    =/  number  (ape:ag ted:ab)
    (bass 256 ;~(plug number (stun [3 3] ;~(pfix dot number))))
  ::  Parse an IPv6 address.
  ++  ip6
    =/  groups  (more col (bass 16 (stun [1 4] six:ab)))
    %+  sear
      |=  [front=(list @) back=(unit (list @))]
      ^-  (unit @)
      =/  rest=(list @)  (fall back ~)
      =/  given  (add (lent front) (lent rest))
      ?.  ?~(back =(8 given) (lth given 7))  ~
      `(con (lsh [4 (sub 8 (lent front))] (rep 4 (flop front))) (rep 4 (flop rest)))
    ;~(plug groups (punt ;~(pfix col col groups)))
  ::  Parse an IP address of either kind.
  ++  ipa  ;~(pose (stag %ipv4 ip4) (stag %ipv6 ip6))
  --
--
