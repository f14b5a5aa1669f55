::  What others ask of the web server, and hear from it.
|%
::  $inbound-request: A request as an agent receives it.
+$  inbound-request  [authenticated=? secure=? =address =request:http]
::  $binding: The site and path that a handler serves.
+$  binding  [site=(unit @t) path=(list @t)]
::  $generator: A generator that serves requests.
+$  generator  [=desk path=(list @t) args=*]
::  $action: What answers the requests to a binding.
+$  action
  $%  [%gen =generator]
      [%app app=term]
      [%authentication ~]
      [%eauth ~]
      [%logout ~]
      [%channel ~]
      [%scry ~]
      [%name ~]
      [%host ~]
      [%ip ~]
      [%boot ~]
      [%sponsor ~]
      [%four-oh-four ~]
  ==
::  $origin: The site that a cross-origin request comes from.
+$  origin  @torigin
::  A stored response.
+$  cache-entry  [auth=? body=$%([%payload =simple-payload:http])]
::  The server's settings.
+$  http-config  [secure=(unit [key=wain cert=wain]) proxy=_| log=? redirect=?]
::  A change to the server's certificate or domains.
+$  http-rule
  $%  [%cert cert=(unit [key=wain cert=wain])]
      [%turf action=$%([%put =turf] [%del =turf] [%new turfs=(set turf)])]
  ==
::  What a sponsor tells a ship that is about to boot.
+$  boot
  [%1 sponsor=ship =rift =life bone=(unit @udbone) last-acked=(unit @udmessagenum)]
::  A request to Eyre.
+$  task
  $~  [%vega ~]
  $%  $>(%init vane-task)
      $>(%born vane-task)
      $>(%plea vane-task)
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%live insecure=@ud secure=(unit @ud)]
      [%rule =http-rule]
      [%eauth-host host=(unit @t)]
      [%request secure=? =address =request:http]
      [%request-local secure=? =address =request:http]
      [%cancel-request ~]
      [%connect =binding app=term]
      [%serve =binding =generator]
      [%disconnect =binding]
      [%code-changed ~]
      [%approve-origin =origin]
      [%reject-origin =origin]
      [%spew veb=@]
      [%set-response url=@t entry=(unit cache-entry)]
  ==
::  A response from Eyre.
+$  gift
  $%  $>(?(%boon %done) gift:ames)
      [%set-config =http-config]
      [%sessions ses=(set @t)]
      [%response =http-event:http]
      [%bound accepted=? =binding]
      [%grow =path]
  ==
--
