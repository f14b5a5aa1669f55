::  URLs as text.
|%
::  Percent-encode a tape.
++  en-urlt
  |=  tep=tape
  ^-  tape
  ?~  tep  ~
  =/  rest  $(tep t.tep)
  ?^  (rust ~[i.tep] ;~(pose aln (mask "-._~")))  [i.tep rest]
  ['%' (weld (cuss ((x-co:co 2) i.tep)) rest)]
::  Decode a percent-encoded tape; an escape is two digits as @ux writes them.
++  de-urlt
  |=  tep=tape
  ^-  (unit tape)
  =|  decoded=tape
  |-  ^-  (unit tape)
  ?~  tep  `(flop decoded)
  ?.  =('%' i.tep)  $(tep t.tep, decoded [i.tep decoded])
  ?.  ?=([* * *] t.tep)  ~
  =/  byte  (rush (cat 3 i.t.tep i.t.t.tep) hex:ag)
  ?~(byte ~ $(tep t.t.t.tep, decoded [`@`u.byte decoded]))
::  Write a domain name.
++  en-turf
  |=  =turf
  ^-  @t
  ?~  turf  ''
  ?:(=(~ t.turf) i.turf (rap 3 ~[$(turf t.turf) '.' i.turf]))
::  Parse a domain name; ~ if it is not one.
++  de-turf
  |=  host=@t
  ^-  (unit turf)
  =/  parsed=(unit host:eyre)  (rush host thos:de-purl)
  ?.(?=([~ %& *] parsed) ~ `p.u.parsed)
::  Write a URL as a tape.
++  en-purl
  =<  |=(pul=purl:eyre `tape`(apex %& pul))
  |%
  ::  Write a URL, whole or relative.
  ++  apex
    |=  qur=quri:eyre
    ^-  tape
    ?:  ?=(%| -.qur)  "/{(body p.qur)}{(tail q.qur)}"
    "{(head p.p.qur)}/{(body q.p.qur)}{(tail r.p.qur)}"
  ::  Write a URL with its fragment.
  ++  apix
    |=  purf:eyre
    ^-  tape
    ?~(q (apex %& p) "{(apex %& p)}#{(trip u.q)}")
  ::  Write the scheme, host and port; this machine is always reached by http.
  ++  head
    |=  har=hart:eyre
    ^-  tape
    =/  scheme=tape  ?:(|(!p.har ?=(hoke:eyre r.har)) "http" "https")
    =/  port=tape    ?~(q.har ~ [':' ((d-co:co 1) u.q.har)])
    =/  host=tape
      ?:  ?=(%& -.r.har)  (trip (en-turf p.r.har))
      (slag 1 (scow %if p.r.har))
    "{scheme}://{host}{port}"
  ::  Write the path and its extension.
  ++  body
    |=  pok=pork:eyre
    ^-  tape
    ?~  q.pok  ~
    %+  weld  (en-urlt (trip i.q.pok))
    ^-  tape
    ?^  t.q.pok  ['/' $(pok [p.pok t.q.pok])]
    ?~(p.pok ~ ['.' (trip u.p.pok)])
  ::  Write the query.
  ++  tail
    |=  kay=quay:eyre
    ^-  tape
    =/  lead=@t  '?'
    |-  ^-  tape
    ?~  kay  ~
    =/  value=tape  ?:(=('' q.i.kay) ~ ['=' (en-urlt (trip q.i.kay))])
    [lead :(weld (en-urlt (trip p.i.kay)) value $(kay t.kay, lead '&'))]
  --
::  Parse an http or https URL; ~ if it is malformed.
++  de-purl
  =<  |=(a=cord `(unit purl:eyre)`(rush a auri))
  |%
  ::  Parse a whole URL.
  ++  auri
    =/  path  ;~(pose apat (easy *pork:eyre))
    ;~(plug ;~(plug htts thor) ;~(plug path yque))
  ::  Parse a whole URL with its fragment.
  ++  aurf
    =/  fragment  ;~(pfix hax (cook crip (star pque)))
    (cook |=(url=purf:eyre url) ;~(plug auri (punt fragment)))
  ::  Parse a whole URL that may name a user.
  ++  auru
    %+  cook
      |=  [secure=? who=(unit user:eyre) at=[(unit @ud) host:eyre] rest=[pork:eyre quay:eyre]]
      ^-  (pair (unit user:eyre) purl:eyre)
      [who [secure at] rest]
    ;~(plug htts (punt ;~(sfix urt:ab pat)) thor ;~(pose apat (easy *pork:eyre)) yque)
  ::  Parse a URL, whole or relative.
  ++  zest
    =/  whole  (cook |=(url=purl:eyre url) auri)
    ;~(pose (stag %& whole) (stag %| ;~(plug apat yque)))
  ::  Parse a scheme, in lower case.
  ++  scem
    (cook crip (cook cass ;~(plug alf (star ;~(pose aln (mask "+-."))))))
  ::  Parse http:// or https:// into whether it is secure.
  ++  htts
    =-  (sear - ;~(sfix scem (jest '://')))
    |=  scheme=@t
    ^-  (unit q=?)
    ?+(scheme ~ %http `|, %https `&)
  ::  Parse a host and its port; the port comes first in the result.
  ++  thor
    %+  cook  |*([* *] [+<+ +<-])
    ;~(plug thos (punt ;~(pfix col dim:ag)))
  ::  Parse a domain name or an IPv4 address.
  ++  thos
    =-  ;~(pose (stag %& (sear - (most dot dlab))) (stag %| ip4:eyre))
    |=  labels=(list @t)
    =/  initial  (end 3 (rear labels))
    ?:  |((lth initial 'a') (gth initial 'z'))  ~
    =/  name  (flop labels)
    ?~(name ~ (some name))
  ::  Parse one label of a domain name, in lower case.
  ++  dlab
    =-  (sear - ;~(plug aln (star alp)))
    |=  label=tape
    ^-  (unit @ta)
    ?:(=('-' (rear label)) ~ [~ `@`(crip (cass label))])
  ::  Parse a path and its extension.
  ++  apat  (cook deft ;~(pfix fas (more fas smeg)))
  ::  Parse one segment of a path.
  ++  smeg  (cook crip (star pcar))
  ::  Split the extension from the last segment of a path.
  ++  deft
    |=  rax=(list @t)
    ^-  pork:eyre
    ?:  =(~ rax)  [~ ~]
    =/  split=(unit [extension=tape stem=tape])
      (rust (flop (trip (rear rax))) ;~(plug (star ;~(pose low nud)) ;~(pfix dot (star next))))
    ?~  split  [~ rax]
    :-  [~ `@`(crip (flop extension.u.split))]
    (snoc `(list @t)`(snip rax) (crip (flop stem.u.split)))
  ::  Parse a query with its ?, or nothing.
  ++  yque  ;~(pose ;~(pfix wut yquy) (easy ~))
  ::  Parse the keys and values of a query.
  ++  yquy
    =/  value  ;~(pose ;~(pfix tis fquu) (easy ''))
    (more (mask "&;") ;~(plug fque value))
  ::  Parse a key of a query.
  ++  fque  (cook crip (plus pquo))
  ::  Parse a value of a query.
  ++  fquu  (cook crip (star pquo))
  ::  Parse a character that needs no escape.
  ++  pure  ;~(pose aln (mask "-_.!~*'()"))
  ::  Parse a delimiter that a path may hold.
  ++  psub  (mask "!$&'()*+,;=")
  ::  Parse a percent escape.
  ++  pesc  ;~(pfix cen mes)
  ::  Parse a + as a space.
  ++  pold  (cold ' ' lus)
  ::  Parse a character of a path.
  ++  pcar  ;~(pose pure psub (mask ":@") pesc)
  ::  Parse a character of a fragment.
  ++  pque  ;~(pose pcar (mask "/?"))
  ::  Parse a character of a query's key or value.
  ++  pquo  ;~(pose pure pold (mask "/?:,") pesc)
  ::  Parse a Cookie header into names and values.
  ++  cock  (most (jest '; ') ;~(plug toke ;~(pfix tis tosk)))
  ::  Parse a cookie's name.
  ++  toke  (cook crip (plus ptok))
  ::  Parse a character of a cookie's name.
  ++  ptok  ;~(pose aln (mask "!#$%&'*+-.^_`|~"))
  ::  Parse a cookie's value, quoted or not.
  ++  tosk  ;~(pose (ifix [doq doq] tock) tock)
  ::  Parse a cookie's bare value.
  ++  tock  (cook crip (plus pcok))
  ::  Parse a character of a cookie's value.
  ++  pcok  ;~(less (mask "\\;,\"") prn)
  --
::  A request in the older form of hiss:eyre, as a request:http.
++  hiss-to-request
  |=  =hiss:eyre
  ^-  request:http
  =/  [verb=meth:eyre headers=math:eyre body=(unit octs)]  q.hiss
  =/  =method:http
    ?-  verb
      %get   %'GET'      %put   %'PUT'      %post  %'POST'     %head  %'HEAD'
      %delt  %'DELETE'   %opts  %'OPTIONS'  %trac  %'TRACE'    %conn  %'CONNECT'
    ==
  =/  firsts  (turn ~(tap by headers) |=([name=@t all=(list @t)] [name (snag 0 all)]))
  [method (crip (en-purl p.hiss)) firsts body]
--
