::  Molds for markup, ships and time.
|%
::  The name of an XML tag or attribute, perhaps with a namespace.
+$  mane  $@(@tas [@tas @tas])

::  An XML node: a tag and its children.
+$  manx  $~([[%$ ~] ~] [g=marx c=marl])

::  A list of XML nodes.
+$  marl  (list manx)

::  An XML node that is only text.
+$  mars  [t=[n=%$ a=[i=[n=%$ v=tape] t=~]] c=~]

::  The attributes of an XML tag.
+$  mart  (list [n=mane v=tape])

::  An XML tag: its name and attributes.
+$  marx  $~([%$ ~] [n=mane a=mart])

::  A MIME type, such as /text/plain.
+$  mite  (list @ta)

::  A public key.
+$  pass  @

::  A private key.
+$  ring  @

::  An identity on the network.
+$  ship  @p

::  A ship or a domain name.
+$  shop  (each ship (list @ta))

::  A path within a desk.
+$  spur  path

::  A moment in time.
+$  time  @da
--
