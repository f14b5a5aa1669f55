::  Imports, and what is built from a desk's files.
|%
::  $taut: One name in an import, and the face that it gets.
+$  taut  [face=(unit term) pax=term]
::  $cable: One name in an import, in an older form.
+$  cable  [face=(unit term) file-path=term]
::  $pile: A Hoon file: its imports by rune, and its code.
+$  pile
  $:  sur=(list taut)
      lib=(list taut)
      raw=(list [face=term =path])
      raz=(list [face=term =spec =path])
      maz=(list [face=term =mark])
      caz=(list [face=term =mars])
      bar=(list [face=term =mark =path])
      =hoon
  ==
::  The paths that a name in an import may stand for: each - may be a /.
++  segments
  |=  suffix=@tas
  ^-  (list path)
  =/  words=(list @)
    (fall (rush suffix (most hep (cook crip (plus ;~(pose low nud))))) ~[suffix])
  |-  ^-  (list path)
  ?.  ?=([* ^] words)  ~[words]
  =/  rests  $(words t.words)
  |-  ^-  (list path)
  ?~  rests  ~
  ?>  ?=(^ i.rests)
  :+  [(rap 3 ~[i.words '-' i.i.rests]) t.i.rests]
    [i.words i.rests]
  $(rests t.rests)
::  The first Hoon file in the folder pre of a desk that a name may stand for.
++  get-fit
  |=  [bek=beak pre=@tas pax=@tas]
  ^-  (unit path)
  =/  options  (segments pax)
  |-  ^-  (unit path)
  ?~  options  ~
  =/  file=path  (weld `path`[pre i.options] /hoon)
  ?:  =(~ fil:.^(arch %cy (en-beam bek file)))  $(options t.options)
  `file
::  A gate that builds the file at a path.
+$  open  $-(path vase)
::  Something to build.
+$  mist
  $%  [%file =path]
      [%nave =mark]
      [%dais =mark]
      [%cast =mars]
      [%tube =mars]
      [%vale =path]
      [%arch =path]
  ==
::  $pour: Something to build, with the versions of the files that it reads.
+$  pour
  $%  [%file =path]
      [%nave =mark]
      [%dais =mark]
      [%cast =mars]
      [%tube =mars]
      [%vale =path =lobe]
      [%arch =path =(map path lobe)]
  ==
::  $leak: A build with all those that it depends on.
+$  leak
  $~  [*pour ~]
  [=pour deps=(set leak)]
::  $soak: The product of a build.
+$  soak
  $%  [%cage =cage]
      [%vase =vase]
      [%arch dir=(map @ta vase)]
      [%dais =dais]
      [%tube =tube]
  ==
::  $flow: The builds that all desks share.
+$  flow  (map leak [refs=@ud =soak])
::  $flue: The builds of one desk.
+$  flue  [spill=(set leak) sprig=(map mist [=leak =soak])]
--
