::  What the web server remembers. It serves nothing, since no request reaches it.
|%
+$  server
  $:  bindings=(list [=binding:eyre =duct =action:eyre])
      cache=(map url=@t [aeon=@ud val=(unit cache-entry:eyre)])
  ==
::  Carry out a task.
++  take
  |=  [=server =duct =task:eyre]
  ^-  [(list sign-arvo) ^server]
  ?+    -.task  [~ server]
      %connect  (attach server binding.task duct [%app app.task])
      %serve    (attach server binding.task duct [%gen generator.task])
      %disconnect
    =/  is-mine  |=([=binding:eyre owner=^duct *] =([binding owner] [binding.task duct]))
    [~ server(bindings (skip bindings.server is-mine))]
  ::
      %set-response
    =/  last=@ud  aeon:(~(gut by cache.server) url.task [aeon=0 val=~])
    [~ server(cache (~(put by cache.server) url.task [+(last) entry.task]))]
  ==
::  Bind a path. A ship says that it accepts even one of its own, which it does not bind.
++  attach
  |=  [=server new=[=binding:eyre =duct =action:eyre]]
  ^-  [(list sign-arvo) ^server]
  :-  [%eyre %bound & binding.new]~
  ?:  ?=([?(%'~' %'~_~' %'_~_') *] path.binding.new)  server
  =/  others  (skip bindings.server |=([=binding:eyre *] =(binding binding.new)))
  server(bindings [new others])
::  Answer a read.
++  read
  |=  [=server view=term name=term =path]
  ^-  (unit vase)
  ?+  [view name path]  ~
    [%e %bindings *]        `!>(bindings.server)
    [%e %cache *]           `!>(cache.server)
    [%e %domains *]         `!>(*(set turf))
    [%e %ports *]           `!>([insecure=80 secure=*(unit @ud)])
    [%e %host *]            `!>(`hart:eyre`[| ~ %& /localhost])
    [%ex %$ %eauth %url ~]  `!>(*(unit @t))
  ==
--
