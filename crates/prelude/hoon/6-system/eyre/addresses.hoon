::  IP addresses.
|%
::  $address: A client's IP address.
+$  address  $%([%ipv4 @if] [%ipv6 @is])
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
