::  Reading HTTP requests and answering them, for an agent that serves a URL.
=,  eyre
|%
::  A URL's extension, path and query.
+$  request-line
  $:  [ext=(unit @ta) site=(list @t)]
      args=(list [key=@t value=@t])
  ==
::  The parts of a URL, which are empty if it cannot be read.
++  parse-request-line
  |=  url=@t
  ^-  request-line
  =,  de-purl:html
  ?~(parts=(rush url ;~(plug apat yque)) *request-line u.parts)
::  JSON as the body of a response.
++  json-to-octs  |=(jon=json ^-(octs (as-octs:mimes:html (en:json:html jon))))
::  HTML as the body of a response.
++  manx-to-octs  |=(man=manx ^-(octs (as-octs:mimes:html (crip (en-xml:html man)))))
::  Answering a request.
++  app
  |%
  ::  The cards that send a whole response.
  ++  give-simple-payload
    |=  [eyre-id=@ta =simple-payload:http]
    ^-  (list card:agent:gall)
    =/  paths=(list path)  ~[[%http-response eyre-id ~]]
    =,  simple-payload
    :~  [%give %fact paths %http-response-header !>(response-header)]
        [%give %fact paths %http-response-data !>(data)]
        [%give %kick paths ~]
    ==
  ::  The handler's response, or the login page for a stranger.
  ++  require-authorization
    |=  [=inbound-request:eyre handler=$-(inbound-request:eyre simple-payload:http)]
    ^-  simple-payload:http
    ?.  authenticated.inbound-request  (login-redirect:gen request.inbound-request)
    (handler inbound-request)
  ::  The response, or the login page for a stranger.
  ++  require-authorization-simple
    |=  [=inbound-request:eyre =simple-payload:http]
    ^-  simple-payload:http
    (require-authorization inbound-request |=(* simple-payload))
  --
::  Responses. Where there is a .cache, it says whether a browser may keep the response.
++  gen
  |%
  ::  The header that lets a browser keep a response for a day.
  ++  max-1-da  ^-([@t @t] ['cache-control' 'max-age=86400'])
  ::  The header that lets a browser keep a response for a week.
  ++  max-1-wk  ^-([@t @t] ['cache-control' 'max-age=604800'])
  ::  A body of some type, with one more header if it is to be kept.
  ++  typed-response
    |=  [type=@t cache=? lifetime=[@t @t] body=octs]
    ^-  simple-payload:http
    [[200 ['content-type' type] ?.(cache ~ ~[lifetime])] ~ body]
  ::  A gate from a body to a response that is kept for a week.
  ++  file-response
    |=  type=@t
    =|  cache=?
    |=(=octs ^-(simple-payload:http (typed-response type cache max-1-wk octs)))
  ++  html-response   (file-response 'text/html')
  ++  css-response    (file-response 'text/css')
  ++  js-response     (file-response 'text/javascript')
  ++  png-response    (file-response 'image/png')
  ++  svg-response    (file-response 'image/svg+xml')
  ++  ico-response    (file-response 'image/x-icon')
  ++  woff2-response  (file-response 'font/woff2')
  ::  JSON.
  ++  json-response
    =/  cache=?  |
    |=  =json
    ^-  simple-payload:http
    (typed-response 'application/json' cache max-1-da (json-to-octs json))
  ::  A page.
  ++  manx-response
    =/  cache=?  |
    |=  man=manx
    ^-  simple-payload:http
    (typed-response 'text/html' cache max-1-da (manx-to-octs man))
  ::  There is no such page.
  ++  not-found  ^-(simple-payload:http [[404 ~] ~])
  ::  Go to another URL.
  ++  redirect  |=(redirect=cord ^-(simple-payload:http [[307 ~[['location' redirect]]] ~]))
  ::  Log in, and then come back.
  ++  login-redirect
    |=  =request:http
    ^-  simple-payload:http
    (redirect (rap 3 '/~/login?redirect=' url.request ~))
  --
--
