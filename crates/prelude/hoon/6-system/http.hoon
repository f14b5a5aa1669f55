::  HTTP messages and their headers.
|%
::  HTTP requests, responses and headers.
++  http
  ^?
  |%
  ::  $header-list: Headers in order; a name may repeat.
  +$  header-list  (list [key=@t value=@t])
  ::  $method: A request's verb.
  +$  method
    ?(%'CONNECT' %'DELETE' %'GET' %'HEAD' %'OPTIONS' %'PATCH' %'POST' %'PUT' %'TRACE')
  ::  $request: A whole request.
  +$  request  [method=method url=@t =header-list body=(unit octs)]
  ::  $response-header: A response's status and headers.
  +$  response-header  [status-code=@ud headers=header-list]
  ::  $simple-payload: A whole response.
  +$  simple-payload  [=response-header data=(unit octs)]
  ::  $http-event: One part of a response that is sent in parts.
  +$  http-event
    $%  [%start =response-header data=(unit octs) complete=?]
        [%continue data=(unit octs) complete=?]
        [%cancel ~]
    ==
  ::  The value of the first header of a name, if any.
  ++  get-header
    |=  [header=@t =header-list]
    ^-  (unit @t)
    =/  named  (skim header-list |=([key=@t @t] =(key header)))
    ?~(named ~ `value.i.named)
  ::  Replace the first header of a name, or add it at the end.
  ++  set-header
    |=  [header=@t value=@t =header-list]
    ^-  ^header-list
    =*  rest  header-list
    ?~  rest  ~[[header value]]
    ?.  =(header key.i.rest)  [i.rest $(header-list t.rest)]
    [[header value] t.rest]
  ::  Remove the first header of a name.
  ++  delete-header
    |=  [header=@t =header-list]
    ^-  ^header-list
    =*  rest  header-list
    ?~  rest  ~
    ?.  =(header key.i.rest)  [i.rest $(header-list t.rest)]
    t.rest
  ::  Split a header's value at commas, and each part into its lowercase parameters.
  ++  unpack-header
    |=  value=@t
    ^-  (unit (list (map @t @t)))
    =/  tab     (just '\09')
    =/  blanks  (star ;~(pose ace tab))
    =/  token   (cook crip (plus ;~(pose aln (mask "!#$%&'*+-.^_`|~"))))
    =/  quoted
      =/  escaped  ;~(pfix bas ;~(pose tab prn))
      =/  plain    ;~(pose tab ;~(less doq bas prn))
      (cook crip (ifix [doq doq] (star ;~(pose escaped plain))))
    =/  parameter
      ;~(plug token ;~(pose ;~(pfix tis ;~(pose token quoted)) (easy '')))
    =/  part
      %+  cook  |=(all=(list [@t @t]) (~(gas by *(map @t @t)) all))
      (most ;~(plug (star ace) mic (star ace)) parameter)
    (rust (cass (trip value)) (more ;~(plug blanks com blanks) part))
  --
--
