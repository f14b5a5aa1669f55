::  URLs, and the older form of HTTP messages.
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
::  A URL's query, as a chain of triples.
++  quer  |-($@(~ [p=@t q=@t t=$]))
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
::  A request to a parsed URL, with the ship that makes it.
+$  hate  [p=purl q=@p r=moth]
::  $httq: A request to a URL as text.
+$  httq  [p=meth q=@t r=(list [p=@t q=@t]) s=(unit octs)]
::  A response's status, headers and body.
+$  httr  [p=@ud q=mess r=(unit octs)]
::  A token against forged requests.
+$  oryx  @t
::  $cred: What is known of a client.
+$  cred
  $:  hut=hart
      aut=(jug @tas @t)
      orx=oryx
      acl=(unit @t)
      cip=(each @if @is)
      cum=(map @tas *)
  ==
::  $epic: A query, with its client and the file that answers it.
+$  epic  [qix=(map @t @t) ced=cred bem=beam]
::  Hosts and a path, with the token and the path that they lead to.
+$  rout  [p=(list host) q=path r=oryx s=path]
::  A notice of a proxy: its port, whether it is secure, and a nonce.
+$  prox  [por=@ud sek=? non=@uvJ]
--
